import { existsSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { outputOf } from '../support.js'
import { DROP_IN, STORED, STORED_BESIDE_UNMATCHED, TARBALL } from './format-1.js'
import { INSTALLED, install } from './managers.js'
import { emptyCaches, pack, startRegistry } from './registry.js'
import { at, json, packageOf, read, real, snapshotOf, standIn, tarballOf } from './support.js'

/** The source of an expression for whose code a loaded trough is. Only ours has itself as `default`. */
const whose = (name) =>
  `((it) => (typeof it === 'string' ? it : it.default === it ? 'ware' : 'original'))(require('${name}'))`
const user = (name, range) => packageOf(name, '1.0.0', { trough: range }, `module.exports = ${whose('trough')}`)
const printing = (...names) => `console.log(${names.map((name) => `require('${name}')`)})`

// As the real one does, it gives its callback the context before the data.
const processingPipe = `
  module.exports = function Pipe() {
    const pieces = []
    this.place = (piece) => pieces.push(piece)
    this.flood = (data, done) => {
      const context = { piecesPassed: 0 }
      const next = (value) => (context.piecesPassed < pieces.length ? pieces[context.piecesPassed++].call(context, next, value) : done(null, context, value))
      next(data)
    }
  }`

const doubler = `
  const pipe = new (require('processing-pipe'))()
  pipe.place(function double(next, count) { next(count * 2) })
  module.exports = (count, done) => pipe.flood(count, (error, context, doubled) => done(error, context.piecesPassed + ' piece gave ' + doubled))`

const published = [
  real.trough1,
  real.trough2,
  real.warewolf,
  standIn('trough', '9.0.0'),
  packageOf('processing-pipe', '0.1.2', {}, processingPipe),
  packageOf('doubler', '1.0.0', { 'processing-pipe': '^0.1.0' }, doubler),
  user('uses-trough', '^1.0.0'),
  packageOf('uses-trough-2', '1.0.0', { trough: '^2.0.0', bystander: '^1.0.0' }),
  user('uses-trough-9', '^9.0.0'),
  standIn('bystander', '1.0.0'),
]

/** Defines the tests of `ware adopt` that hold for every package manager, on the real one and a registry on loopback. */
export function testAdoptions(manager, ware) {
  async function projectOf(manifest, files = {}, more = []) {
    const registry = await startRegistry([...published, ...more])
    const project = await install(manager, registry.url, {
      'package.json': json({ private: true, ...manifest }),
      ...files,
    })
    return { ...project, registry }
  }
  const wareIn = ({ folder, env }, ...args) => ware(args, folder, env)
  const committed = ({ folder }) => snapshotOf(folder, INSTALLED)

  function filesFor(stored, manifest, tarball) {
    const { manifest: added, yaml } = JSON.parse(JSON.stringify(stored[manager.name]).replaceAll(TARBALL, tarball))
    return {
      'package.json': json({ private: true, ...manifest, ...added }),
      ...(yaml && { 'pnpm-workspace.yaml': yaml }),
    }
  }

  test('a dry run, adopting, a second run and a frozen install, with no other locked version moved', async () => {
    const manifest = { dependencies: { 'uses-trough': '1', 'uses-trough-2': '1' } }
    const project = await projectOf(manifest, { 'main.js': printing('uses-trough') })
    project.registry.publish(standIn('bystander', '1.1.0'))
    expect(await project.print('main.js')).toBe('original\n')
    const left = await wareIn(project, 'check')
    expect(left).toMatchObject({ status: 1, stdout: expect.stringContaining('2 originals are left') })
    expect(left.stdout).toMatch(
      /trough 1.0.5 .*\n +needed by uses-trough 1.0.0\n.*trough 2.2.0 .*\n +needed by uses-trough-2 1.0.0\n/,
    )

    const before = committed(project)
    expect(await outputOf(wareIn(project, 'adopt', '--dry-run'))).toContain(`  add vendor/${tarballOf('trough')}\n`)
    expect(committed(project)).toEqual(before)

    await outputOf(wareIn(project, 'adopt'))
    const after = committed(project)
    expect(after).toMatchObject(filesFor(STORED, manifest, tarballOf('trough')))
    expect(readdirSync(join(project.folder, 'vendor'))).toEqual([tarballOf('trough')])
    expect(after[manager.lockfile]).not.toMatch(/\b1\.1\.0/)
    expect(await project.print('main.js')).toBe('ware\n')

    expect(await outputOf(wareIn(project, 'adopt'))).toContain('Nothing changed')
    expect(committed(project)).toEqual(after)

    const clone = await project.clone()
    expect(await clone.print('main.js')).toBe('ware\n')
    expect(await outputOf(wareIn(clone, 'check'))).toContain('no original that ware matches is left')
  })

  test("warewolf as the project's own dependency, and processing-pipe as a dependency's", async () => {
    const project = await projectOf(
      { dependencies: { doubler: '1', warewolf: '^2.0.0' } },
      {
        'main.js': `
          const warewolf = require('warewolf').default
          warewolf(require('doubler'))(21, console.log)
          console.log(require('warewolf/package.json').version === '2.0.6' ? 'original' : 'ware')`,
      },
    )
    expect(await project.print('main.js')).toBe('null 1 piece gave 42\noriginal\n')
    const { stderr } = await wareIn(project, 'try', '--', ...manager.node, 'main.js')
    expect(stderr).toContain('swapped 2 copies, which made 2 runs')

    await outputOf(wareIn(project, 'adopt'))
    const clone = await project.clone()
    expect(await clone.print('main.js')).toBe('null 1 piece gave 42\nware\n')
    expect((await outputOf(wareIn(clone, 'check'))).match(/^ {2}\S+(?= \S+ +ware's)/gm)).toEqual([
      '  processing-pipe',
      '  warewolf',
    ])
  })

  test('a version that ware does not match is left alone, and named', async () => {
    const manifest = { dependencies: { 'uses-trough': '1', 'uses-trough-9': '1' } }
    const project = await projectOf(manifest, { 'main.js': printing('uses-trough', 'uses-trough-9') })
    expect(await outputOf(wareIn(project, 'adopt'))).toMatch(
      /trough 9.0.0 +left alone .*\n.*ware matches only trough 1.x \|\| 2.x/,
    )
    expect(committed(project)).toMatchObject(filesFor(STORED_BESIDE_UNMATCHED, manifest, tarballOf('trough')))
    expect(await outputOf(wareIn(project, 'adopt'))).toContain('Nothing changed')
    expect(await (await project.clone()).print('main.js')).toBe('ware stand-in 9.0.0\n')
  })

  test('from a member of a workspace, it works at the root, also for an alias', async () => {
    const project = await projectOf(
      { workspaces: ['packages/*'] },
      {
        ...(manager.name === 'pnpm' && { 'pnpm-workspace.yaml': '# Ours\npackages:\n  - packages/*\n' }),
        ...at('packages/one two', packageOf('one', '1.0.0', { 'uses-trough': '1' }, printing('uses-trough'))),
        ...at(
          'packages/direct',
          packageOf(
            'direct',
            '1.0.0',
            { trough: '^1.0.0', old: 'npm:trough@1.0.5' },
            `console.log(${whose('trough')}, ${whose('old')})`,
          ),
        ),
      },
    )
    await outputOf(wareIn({ ...project, folder: join(project.folder, 'packages/one two') }, 'adopt'))
    expect(readdirSync(join(project.folder, 'vendor'))).toEqual([tarballOf('trough')])
    expect(await outputOf(wareIn(project, 'adopt'))).toContain('Nothing changed')
    const clone = await project.clone()
    expect(await clone.print('packages/one two/index.js')).toBe('ware\n')
    expect(await clone.print('packages/direct/index.js')).toBe('ware ware\n')
  })

  test.each([
    ['', STORED, {}],
    [', beside a version that is left alone', STORED_BESIDE_UNMATCHED, { 'uses-trough-9': '1' }],
  ])('what an earlier release stored in format 1 is checked and upgraded%s', async (_case, stored, others) => {
    const manifest = { dependencies: { 'uses-trough': '1', ...others } }
    const project = await projectOf(manifest, {
      ...filesFor(stored, manifest, TARBALL),
      [`vendor/${TARBALL}`]: pack({ 'package.json': json(DROP_IN), 'index.js': "module.exports = 'earlier'" }),
      'vendor/theirs.tgz': 'Not ours',
      'main.js': printing('uses-trough'),
    })
    expect(await project.print('main.js')).toBe('earlier\n')
    await outputOf(wareIn(project, 'check'))

    await outputOf(wareIn(project, 'adopt'))
    expect(committed(project)).toMatchObject(filesFor(stored, manifest, tarballOf('trough')))
    expect(readdirSync(join(project.folder, 'vendor'))).toEqual(['theirs.tgz', tarballOf('trough')])
    expect(read(project.folder, manager.lockfile)).not.toContain(TARBALL)
    expect(await project.print('main.js')).toBe('ware\n')
    expect(await (await project.clone()).print('main.js')).toBe('ware\n')
  })

  test('when the install fails, all is as it was', async () => {
    const project = await projectOf({ dependencies: { 'uses-trough': '1' } }, { 'main.js': printing('uses-trough') })
    writeFileSync(
      join(project.folder, 'package.json'),
      json({ dependencies: { 'uses-trough': '1', unpublished: '1' } }),
    )
    const before = committed(project)
    const { status, stderr } = await wareIn(project, 'adopt')
    expect(status).toBe(2)
    expect(stderr).toMatch(
      /^ware: \w+ install failed with exit code \d+\. The manifests and the lockfile are as they were/m,
    )
    expect(committed(project)).toEqual(before)
    expect(existsSync(join(project.folder, 'vendor'))).toBe(false)
  })

  test('when the install moves another locked version, all is as it was', async () => {
    const project = await projectOf({ dependencies: { 'uses-trough': '1', bystander: '1' } })
    project.registry.publish(standIn('bystander', '2.0.0'))
    writeFileSync(join(project.folder, 'package.json'), json({ dependencies: { 'uses-trough': '1', bystander: '2' } }))
    const before = committed(project)
    // Its cache has the registry's earlier answer.
    const { status, stderr } = await wareIn({ ...project, env: { ...project.env, ...emptyCaches() } }, 'adopt')
    expect([status, stderr]).toEqual([2, expect.stringContaining('would also have moved to bystander 2.0.0')])
    expect(committed(project)).toEqual(before)
  })
}
