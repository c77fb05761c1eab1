import { existsSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import {
  BEHIND_MEMBERS,
  committed,
  openRegistry,
  printing,
  projectOf,
  SHAPES,
  storedInFormat1,
  whose,
  withoutLockfile,
  workspaceOf,
} from '../tests/cli/adoptions.js'
import { INSTALLED, install, MANAGER_PACKAGES, managersIn, npm } from '../tests/cli/managers.js'
import { emptyCaches } from '../tests/cli/registry.js'
import { bin, filesIn, json, read, standIn, ware } from '../tests/cli/support.js'
import { folderWith, manifests, node, outputOf, root, run } from '../tests/support.js'
import { toolsFolder } from './tools.js'

const managers = managersIn(toolsFolder(MANAGER_PACKAGES))
const { npm10, npm12, pnpm10, pnpm12, yarn1, yarn4, bun } = managers
/** One version of each manager, for what does not differ between versions. */
const five = [npm10, pnpm12, yarn1, yarn4, bun]

const nextRelease = commandOfRelease('999.0.0')

/** The built command, as if it were from this release. Its drop-ins differ from today's in their version alone. */
function commandOfRelease(version) {
  const cli = join(root, 'packages/cli')
  const files = Object.entries(filesIn(join(cli, 'dist'))).map(([path, bytes]) => [
    `dist/${path.replace(`-${manifests[0].version}-`, `-${version}-`)}`,
    bytes,
  ])
  const folder = folderWith({
    ...Object.fromEntries(files),
    'package.json': read(cli, 'package.json'),
    'bin/ware.js': read(bin),
  })
  symlinkSync(join(cli, 'node_modules'), join(folder, 'node_modules'))
  return join(folder, 'bin/ware.js')
}

const wareIn = ({ folder, env }, ...args) => ware(args, folder, env)
const npmIn = ({ folder, env }, ...args) => outputOf(run('npm', args, folder, env))
const manifestOf = ({ folder }, path = '.') => JSON.parse(read(folder, path, 'package.json'))

async function expectAll(project, programs, word) {
  for (const program of programs) expect(await project.print(program)).toBe(`${word} ${word}\n`)
}

describe.concurrent.each(Object.entries(managers))('with %s', (id, manager) => {
  describe.each(Object.entries(SHAPES))('a %s project', (shape, { filesFor, programs }) => {
    test('is adopted, installed frozen, and removed to the byte, with no other locked version moved', async () => {
      const project = await projectOf(manager, filesFor(manager))
      project.registry.publish(standIn('bystander', '1.1.0'))
      const before = committed(project)
      expect(await wareIn(project, 'check')).toMatchObject({ status: 1 })

      await outputOf(wareIn(project, 'adopt'))
      const adopted = committed(project)
      expect(await outputOf(wareIn(project, 'adopt'))).toContain('Nothing changed')
      if (shape === 'workspace') expect(manifestOf(project, 'packages/one').dependencies.trough).toBe('^1.0.0')

      const clone = await project.clone()
      expect(committed(clone)).toEqual(adopted)
      await expectAll(clone, programs, 'ware')
      if (manager.command === 'npm') await npmIn(clone, 'ls', '--all')

      if (shape === 'plain') {
        const upgrade = await outputOf(node([nextRelease, 'adopt'], clone.folder, clone.env))
        expect(upgrade).toMatch(/trough 2\.2\.0\+ware\.999\.0\.0 +swapped/)
      }

      await outputOf(wareIn(clone, 'remove'))
      expect(withoutLockfile(committed(clone))).toEqual(withoutLockfile(before))
      expect(existsSync(join(clone.folder, 'vendor'))).toBe(false)
      expect(committed(clone)[manager.lockfile]).not.toMatch(/ware-|\b1\.1\.0/)
      await expectAll(clone, programs, 'original')
    })

    test('in format 1 is upgraded, installed frozen and removed', async () => {
      const { url } = await openRegistry()
      const stored = storedInFormat1(id, shape, url)
      // On npm 10, that workspace could not be installed frozen.
      const isFrozen = manager !== npm10 || shape === 'plain'
      const project = await install(manager, url, { ...filesFor(manager), ...stored }, { isFrozen })
      expect(await wareIn(project, 'check')).toMatchObject({ status: isFrozen ? 0 : 1 })

      await outputOf(wareIn(project, 'adopt'))
      const earlier = Object.keys(stored).at(-1).replace('vendor/', '')
      expect(JSON.stringify(committed(project))).not.toContain(earlier)
      const clone = await project.clone()
      await expectAll(clone, programs, 'ware')

      expect(await outputOf(wareIn(clone, 'remove'))).toContain('Assumed: ')
      expect(manifestOf(clone)).toEqual(JSON.parse(filesFor(manager)['package.json']))
      await expectAll(clone, programs, 'original')
    })
  })

  test("what only the dependencies of a workspace's members need comes back, also in a fresh clone", async () => {
    const project = await projectOf(manager, BEHIND_MEMBERS.filesFor(manager))
    await outputOf(wareIn(project, 'adopt'))
    const fresh = { ...project, folder: folderWith(filesIn(project.folder, INSTALLED)) }
    for (const { folder } of [project, fresh]) {
      await outputOf(wareIn({ ...project, folder }, 'remove'))
      const again = await install(manager, project.registry.url, filesIn(folder, INSTALLED), { isFrozen: true })
      await expectAll(again, BEHIND_MEMBERS.programs, 'original')
    }
  })
})

describe.concurrent.each(five)('with $name', (manager) => {
  test('a version that ware does not match is left alone, and the other libraries are swapped', async () => {
    const project = await projectOf(manager, {
      'package.json': json({
        private: true,
        dependencies: { 'uses-1': '1', 'uses-9': '1', doubler: '1', warewolf: '^2.0.0' },
      }),
      'main.js': `
        require('warewolf').default(require('doubler'))(21, console.log)
        ${printing("require('uses-1')", "require('uses-9')", "'ware' in require('warewolf/package.json')")}`,
    })
    expect(await outputOf(wareIn(project, 'adopt'))).toMatch(
      /trough 9.0.0 +left alone .*\n.*ware matches only trough 1.x \|\| 2.x/,
    )
    expect(await outputOf(wareIn(project, 'adopt'))).toContain('Nothing changed')
    expect(await (await project.clone()).print('main.js')).toBe('null 1 piece gave 42\nware stand-in 9.0.0 true\n')
  })

  test('from a member, an alias and two versions of one dependent are swapped, and --dir moves the drop-ins', async () => {
    const files = workspaceOf(manager, {
      'one two': { private: true, dependencies: { both: '1', old: 'npm:trough@1.0.5' } },
      other: { private: true, dependencies: { both: '2', trough: '^2.0.0' } },
    })
    const project = await projectOf(manager, files)
    await outputOf(wareIn({ ...project, folder: join(project.folder, 'packages/one two') }, 'adopt'))
    await outputOf(wareIn(project, 'adopt', '--dir', 'third-party/ware'))
    expect(existsSync(join(project.folder, 'vendor'))).toBe(false)
    await expectAll(await project.clone(), ['packages/one two/index.js', 'packages/other/index.js'], 'ware')
  })

  test('a published library keeps its dependencies, and its users can install it', async () => {
    const dependencies = { trough: '^2.2.0', 'uses-2': '1' }
    const project = await projectOf(manager, {
      'package.json': json({ name: 'library', version: '1.0.0', files: ['index.js'], dependencies }),
      'index.js': printing(whose('trough'), "require('uses-2')"),
    })
    await outputOf(wareIn(project, 'adopt'))
    expect(manifestOf(project).dependencies).toEqual(dependencies)
    const clone = await project.clone()
    if (manager === npm10) await npmIn(clone, 'ci', '--omit=dev')
    await expectAll(clone, ['index.js'], 'ware')

    project.registry.publish({
      'package.json': read(clone.folder, 'package.json'),
      'index.js': read(clone.folder, 'index.js'),
    })
    const user = await install(manager, project.registry.url, {
      'package.json': json({ dependencies: { library: '1' } }),
      'main.js': "require('library')",
    })
    await expectAll(user, ['main.js'], 'original')
  })

  test('when the install moves another locked version, all is as it was', async () => {
    const project = await projectOf(manager, {
      'package.json': json({ dependencies: { 'uses-1': '1', bystander: '1' } }),
    })
    project.registry.publish(standIn('bystander', '2.0.0'))
    writeFileSync(join(project.folder, 'package.json'), json({ dependencies: { 'uses-1': '1', bystander: '2' } }))
    const before = committed(project)
    // Its cache has the registry's earlier answer.
    const { status, stderr } = await wareIn({ ...project, env: { ...project.env, ...emptyCaches() } }, 'adopt')
    expect([status, stderr]).toEqual([2, expect.stringContaining('would also have moved to bystander 2.0.0')])
    expect(committed(project)).toEqual(before)
  })
})

describe.concurrent('with npm', () => {
  test('a workspace that is adopted with the newest is installed with the oldest, also for production', async () => {
    const files = workspaceOf(npm12, {
      one: { files: [], dependencies: { both: '1', trough: '^1.0.0' } },
      two: { files: [], dependencies: { both: '2', trough: '^2.0.0' } },
    })
    const project = await projectOf(npm12, files)
    await outputOf(wareIn(project, 'adopt'))
    await outputOf(wareIn(await project.clone(npm), 'check'))
    const clone = await project.clone(npm10)
    await npmIn(clone, 'ls', '--all')
    await npmIn(clone, 'install')
    await outputOf(wareIn(clone, 'check'))
    await npmIn(clone, 'ci', '--omit=dev')
    await expectAll(clone, SHAPES.workspace.programs, 'ware')
  })

  test.each(['save=false', 'lockfile-version=1', 'package-lock=false'])('%s is no obstacle', async (setting) => {
    const { filesFor, programs } = SHAPES.plain
    const isLate = setting === 'save=false'
    const project = await projectOf(npm10, { ...filesFor(), ...(!isLate && { '.npmrc': setting }) })
    writeFileSync(join(project.folder, '.npmrc'), setting)
    await outputOf(wareIn(project, 'adopt'))
    await expectAll(setting === 'package-lock=false' ? project : await project.clone(), programs, 'ware')
    await outputOf(wareIn(project, 'remove'))
    await expectAll(project, programs, 'original')
  })

  test.each([npm10, npm12])('$name gets back what a linked folder needs through another package', async (manager) => {
    const project = await projectOf(manager, {
      'package.json': json({ dependencies: { local: 'file:local' } }),
      'local/package.json': json({ name: 'local', dependencies: { 'uses-2': '1', 'uses-alias': '1' } }),
      'local/index.js': printing("require('uses-2')", "require('uses-alias')"),
    })
    await outputOf(wareIn(project, 'adopt'))
    await outputOf(wareIn(project, 'remove'))
    await expectAll(await project.clone(), ['local/index.js'], 'original')
  })

  test.each([npm10, npm12])(
    '$name with no lockfile gets it back after a failed adopt, and a remove',
    async (manager) => {
      const { filesFor, programs } = BEHIND_MEMBERS
      const project = await projectOf(manager, { ...filesFor(manager), '.npmrc': 'package-lock=false' })
      const postinstall = 'test -z "$FAIL"'
      writeFileSync(join(project.folder, 'package.json'), json({ ...manifestOf(project), scripts: { postinstall } }))
      expect(await wareIn({ ...project, env: { ...project.env, FAIL: '1' } }, 'adopt')).toMatchObject({ status: 2 })
      await expectAll(project, programs, 'original')

      await outputOf(wareIn(project, 'adopt'))
      await outputOf(wareIn(project, 'remove'))
      await expectAll(project, programs, 'original')
    },
  )
})

describe.concurrent.each([pnpm10, pnpm12])('with $name', (manager) => {
  test('strict peers on ^1 and ^2, in a workspace with no package.json at its root', async () => {
    const { 'package.json': _, ...files } = workspaceOf(manager, {
      one: { dependencies: { trough: '^1.0.0', 'uses-1': '1' }, devDependencies: { 'peer-1': '1' } },
      two: { dependencies: { trough: '^2.0.0', 'uses-2': '1' }, devDependencies: { 'peer-2': '1' } },
    })
    files['pnpm-workspace.yaml'] += 'strictPeerDependencies: true\n'
    const project = await projectOf(manager, files)
    await outputOf(wareIn(project, 'adopt'))
    expect(await outputOf(wareIn(project, 'adopt'))).toContain('Nothing changed')
    await expectAll(await project.clone(), SHAPES.workspace.programs, 'ware')
    await outputOf(wareIn(project, 'remove'))
    expect(withoutLockfile(committed(project))).toEqual(files)
  })

  test("its own Plug'n'Play is read and adopted", async () => {
    const files = SHAPES.workspace.filesFor(manager)
    files['pnpm-workspace.yaml'] += 'nodeLinker: pnp\nsymlink: false\n'
    const project = await projectOf(manager, files)
    expect((await wareIn(project, 'check')).stdout).toContain('2 originals are left')
    expect(await outputOf(wareIn(project, 'adopt'))).toMatch(
      /swapped .*\n +needed by .*packages\/two\/package.json.*uses-2/,
    )
  })
})

test.concurrent.each([pnpm12, bun])(
  'with $name, format 1 is removed from a fresh clone, with no upgrade',
  async (manager) => {
    const { filesFor, programs } = SHAPES.plain
    const project = await projectOf(manager, { 'package.json': '{}' })
    const id = manager === bun ? 'bun' : 'pnpm12'
    const folder = folderWith({ ...filesFor(), ...storedInFormat1(id, 'plain', project.registry.url) })
    expect(await outputOf(wareIn({ ...project, folder }, 'remove'))).toContain('Assumed: ')
    expect(withoutLockfile(committed({ folder }))).toEqual(filesFor())
    expect(await outputOf(node(programs, folder))).toBe('original original\n')
  },
)

const site = {
  'package.json': json({ private: true, dependencies: { awoo: '4', unified: '11', 'unified-9': 'npm:unified@9' } }),
  'main.mjs': `
    import awoo from 'awoo'
    import { unified } from 'unified'
    import unified9 from 'unified-9'
    const add = (word) => () => (tree) => void tree.words.push(word)
    const tree = unified9().use(add('nine')).runSync({ type: 'root', words: [] })
    await unified().use(add('eleven')).run(tree)
    const { files } = await awoo.integration(async (site) => void (await site.use(() => (files) => [...files, 'awoo'])), [])
    console.log(...tree.words, ...files)`,
}

test.concurrent.each(five)(
  'with $name, a project on awoo 4, unified 9 and unified 11 is tried, adopted, reinstalled and checked',
  async (manager) => {
    const printed = 'nine eleven awoo\n'
    const registry = (await outputOf(run('npm', ['config', 'get', 'registry']))).trim()
    const project = await install(manager, registry, site)
    const tryIn = (where) => wareIn(where, 'try', '--', ...manager.node, 'main.mjs')

    const before = committed(project)
    const tried = await tryIn(project)
    expect(tried).toMatchObject({ status: 0, stdout: printed, stderr: expect.stringContaining('which made 3 runs') })
    expect(committed(project)).toEqual(before)

    await outputOf(wareIn(project, 'adopt'))
    const clone = await project.clone()
    expect(await clone.print('main.mjs')).toBe(printed)
    const checked = await outputOf(wareIn(clone, 'check'))
    for (const dependent of ['awoo 4', 'unified 9', 'unified 11']) expect(checked).toContain(dependent)
    expect((await tryIn(clone)).stderr).toMatch(/\(ware's\) .* 3 runs\n/)
  },
)
