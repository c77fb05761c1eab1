import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, expect, test } from 'vitest'
import { entries, folderWith, here, node, outputOf, root, run, typeCheck } from '../tests/support.js'

const read = (...path) => readFileSync(join(...path), 'utf8')
const { packageManager, version } = JSON.parse(read(root, 'package.json'))
const tarballs = folderWith({})

beforeAll(() => outputOf(run('npm', ['run', 'pack', '--', tarballs], root)))

function newProject(files) {
  const folder = folderWith({ 'package.json': '{}', ...files })
  cpSync(tarballs, join(folder, 'vendor'), { recursive: true })
  return folder
}

async function expectAllToWork(...specifiers) {
  const folder = newProject({
    'every-package.cjs': read(here, 'programs/every-package.cjs'),
    'main.mjs': `
      import { createRequire } from 'node:module'
      import run from './every-package.cjs'
      const loaders = [(entry) => import(entry), createRequire(import.meta.url)]
      for (const load of loaders) console.log(await run(load))
      for (const entry of ${JSON.stringify(entries)}) {
        if (!/profile|opentelemetry/.test(entry)) for (const load of loaders) await load(entry)
      }`,
    'same.cts': read(here, 'types/same.cts'),
    'flavours.mts': read(here, 'types/flavours.mts'),
    'required.cts': read(here, 'types/required.cts'),
  })
  await outputOf(run('npm', ['install', ...specifiers], folder))
  expect(await outputOf(node(['main.mjs'], folder))).toBe('1 2 3 4 5 6\n'.repeat(2))
  expect(await outputOf(typeCheck(['flavours.mts', 'required.cts'], folder))).toBe('')
  await expectCommandToWork((args, cwd) => run(join(folder, 'node_modules/.bin/ware'), args, cwd))
}

/** `ware(args, cwd)` runs the command, however it was got, on a project with unified. */
async function expectCommandToWork(ware) {
  const folder = folderWith({
    'package.json': '{ "private": true, "dependencies": { "unified": "11" }, "scripts": { "test": "node main.mjs" } }',
    'main.mjs':
      "import { unified } from 'unified'; await unified().use(() => function seen() {}).run({ type: 'root' })",
  })
  await outputOf(run('npm', ['install'], folder))
  expect((await ware(['try', '--', 'npm', 'test'], folder)).stderr).toContain('swapped 1 copy, which made 1 run')
  expect((await ware(['profile', '--', 'npm', 'test'], folder)).stderr).toMatch(/^seen /m)
  expect(await ware(['check'], folder)).toMatchObject({ status: 1 })
  await outputOf(ware(['adopt'], folder))
  await outputOf(ware(['check'], folder))
}

/** A git repository with this checkout's files, where nothing is installed or built. */
async function newClone() {
  const repository = folderWith({})
  const skipped = ['.git', 'node_modules', 'dist', '.turbo']
  cpSync(root, repository, { recursive: true, filter: (path) => !skipped.includes(basename(path)) })
  const identity = ['-c', 'user.name=ci', '-c', 'user.email=ci@example.org']
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '--message=All']]) {
    await outputOf(run('git', args, repository))
  }
  return repository
}

test('pack lists the tarballs that it made, and not a drop-in beside them', async () => {
  const folder = folderWith({ 'ware-trough-1.0.0-0123abcd.tgz': '' })
  const listed = await outputOf(run('npm', ['run', '-s', 'pack', '--', folder], root))
  expect(listed.trimEnd().split('\n')).toEqual(readdirSync(tarballs).map((file) => join(folder, file)))
})

test('all packages install from their tarballs, with types and the command', async () => {
  await expectAllToWork(...readdirSync(tarballs).map((file) => `./vendor/${file}`))
})

test('all packages install from a git URL, with types and the command', async () => {
  await expectAllToWork(`git+${pathToFileURL(await newClone())}`)
})

test("the command's tarball needs none of the others", async () => {
  const folder = newProject({})
  const tarball = readdirSync(tarballs).find((file) => file.startsWith('ware-cli-'))
  await outputOf(run('npm', ['install', `./vendor/${tarball}`], folder))
  await expectCommandToWork((args, cwd) => run(join(folder, 'node_modules/.bin/ware'), args, cwd))
})

test('the command runs from a clone with no set-up', async () => {
  const clone = await newClone()
  await expectCommandToWork(([command, ...args], cwd) =>
    run('npm', ['run', '-s', 'ware', '--', command, '--cwd', cwd, ...args], clone),
  )
})

test("the README's command installs core and a flavour", async () => {
  const [command] = /^npm install \.\/vendor.*/m.exec(read(root, 'README.md'))
  const folder = newProject({
    'main.mjs': "import { trough } from '@ware/trough-compat'; trough().run(1, console.log)",
  })
  await outputOf(run('sh', ['-c', command], folder))
  expect(await outputOf(node(['main.mjs'], folder))).toBe('null 1\n')
})

const byHand = read(root, 'docs/guides/swap.md')
  .split(/^## .*by hand.*/m)[1]
  .replaceAll('VERSION', version)

test("the swap guide's command installs a flavour under the original's name", async () => {
  const [, args] = /^npm install (.* warewolf@.*)/m.exec(byHand)
  const folder = newProject({
    'main.cjs': "require('warewolf').default(function seen() { return 1 })().then(console.log)",
  })
  await outputOf(run('npm', ['install', ...args.split(' ')], folder))
  const { stdout, stderr } = await node(['--import', '@ware/core/profile', 'main.cjs'], folder)
  expect([stdout, stderr]).toEqual(['1\n', expect.stringMatching(/^seen /m)])
})

const snippet = (language) => byHand.split(`\`\`\`${language}\n`)[1].split('```')[0]

test.each([
  ['npm', ['npm', 'install']],
  ['pnpm', ['npx', '-y', packageManager, 'install', '--no-frozen-lockfile']],
])(
  "the swap guide's overrides for %s put ware under an installed unified 9 and 11",
  async (_name, [command, ...args]) => {
    const dependencies = { remark: '15', 'remark-13': 'npm:remark@13' }
    const folder = newProject({
      'package.json': JSON.stringify({ dependencies }),
      'main.mjs': `
      import { remark } from 'remark'
      import remark13 from 'remark-13'
      const named = (name) => () => Object.defineProperty(() => {}, 'name', { value: name })
      process.stdout.write(String(await remark().use(named('under unified 11')).process('_a_')))
      process.stdout.write(String(remark13().use(named('under unified 9')).processSync('_b_')))`,
    })
    await outputOf(run(command, args, folder))

    const manifest = JSON.parse(snippet('json'))
    Object.assign(manifest.dependencies, dependencies)
    writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest))
    writeFileSync(join(folder, 'pnpm-workspace.yaml'), snippet('yaml'))
    await outputOf(run(command, args, folder))

    const { stdout, stderr } = await node(['--import', '@ware/core/profile', 'main.mjs'], folder)
    expect(stdout).toBe('*a*\n*b*\n')
    expect(stderr.match(/^under unified \d+/gm).sort()).toEqual(['under unified 11', 'under unified 9'])
  },
)
