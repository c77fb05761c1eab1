import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { folderWith, manifests } from '../support.js'
import { pathWith } from './managers.js'
import { allFive, at, json, packageOf, snapshotOf, standIn, ware, wareInProcess } from './support.js'

const withManifest = (text) => ({ ...allFive, 'package.json': text })

async function expectMistake(args, files, message, env = {}, status = 2) {
  const folder = folderWith(files)
  const before = snapshotOf(folder)
  const outcome = await wareInProcess(args, folder, env)
  expect(outcome).toMatchObject({ status, stderr: expect.stringMatching(/^ware: .*\n$/) })
  expect(outcome.stderr).toContain(message)
  expect(snapshotOf(folder)).toEqual(before)
}

describe.each(['adopt', 'check'])('ware %s gives one line for', (command) => {
  test.each([
    ['no package.json', {}, 'There is no package.json in'],
    ['nothing installed', { 'package.json': allFive['package.json'] }, 'Nothing is installed in'],
    [
      'a malformed manifest',
      withManifest('{\n  "a": 1\n  "b": 2\n}'),
      'package.json is malformed at line 3: comma expected',
    ],
    ['an empty manifest', withManifest(''), 'package.json is malformed at line 1'],
    ['a manifest that is a list', withManifest('[]'), 'expected an object with keys'],
    ['a manifest in UTF-16', withManifest(Buffer.from('\uFEFF{}', 'utf16le')), 'Save it as UTF-8'],
    ['a manifest that is a folder', { 'package.json/file': '' }, 'package.json (EISDIR)'],
    [
      "a dependency's malformed manifest",
      { ...allFive, 'node_modules/trough/package.json': '{' },
      'trough/package.json is malformed',
    ],
    [
      'malformed YAML',
      { ...allFive, 'pnpm-workspace.yaml': 'a: 1\nb: [' },
      'pnpm-workspace.yaml is malformed at line 2',
    ],
    [
      'YAML with an alias of nothing',
      { ...allFive, 'pnpm-workspace.yaml': 'packages: *none' },
      'pnpm-workspace.yaml is malformed',
    ],
    [
      "a broken loader of Plug'n'Play",
      { ...allFive, '.pnp.cjs': 'throw new Error("Broken")' },
      'Install the project again',
    ],
  ])('%s', (_case, files, message) => expectMistake([command], files, message))
})

describe('ware adopt gives one line for', () => {
  const declaring = (packageManager) => withManifest(json({ packageManager, dependencies: { trough: '2' } }))
  const yarn = (version) => ({ PATH: pathWith('yarn', `echo ${version}`) })
  const npm = { PATH: pathWith('npm', 'echo 11.0.0') }
  const rootNeedsUnmatched = {
    'package.json': json({ dependencies: { trough: '9', user: '1' } }),
    ...at('node_modules/trough', standIn('trough', '9.0.0')),
    ...at('node_modules/user', packageOf('user', '1.0.0', { trough: '2' })),
    ...at('node_modules/user/node_modules/trough', standIn('trough', '2.2.0')),
  }

  test.each([
    ['nothing to swap', { 'package.json': '{}' }, 'There is nothing to swap'],
    [
      'only a version that is left alone',
      { ...rootNeedsUnmatched, 'package.json': json({ dependencies: { trough: '9' } }) },
      'There is nothing to swap',
    ],
    ['a root that needs such a version, under npm', rootNeedsUnmatched, 'Move that one first'],
    [
      'the lockfiles of two managers',
      { ...allFive, 'yarn.lock': '', 'package-lock.json': '{}' },
      'Expected the files of one package manager',
    ],
    [
      'a manager that it does not know',
      declaring('deno@2.0.0'),
      'Expected npm, pnpm, Yarn or Bun as the package manager, not deno',
    ],
    [
      'a manager that does not run',
      declaring('bun@1.2.0'),
      '`bun --version` fails. Put it on PATH.',
      { PATH: pathWith('bun', 'exit 1') },
    ],
    [
      "a manager that refuses the project's settings",
      declaring('pnpm@10.0.0'),
      '`pnpm --version` fails. It says: ERROR Missing or empty package',
      { PATH: pathWith('pnpm', 'echo; echo " ERROR Missing or empty package"; echo For help; exit 1') },
    ],
    [
      "Berry's lockfile under Yarn 1",
      { ...allFive, 'yarn.lock': '__metadata:\n' },
      'yarn.lock is from Yarn Berry',
      yarn('1.22.22'),
    ],
    ["Yarn 1's lockfile under Berry", { ...allFive, 'yarn.lock': '# v1\n' }, 'yarn.lock is from Yarn 1', yarn('4.0.0')],
    [
      'a malformed lockfile',
      { ...allFive, 'package-lock.json': '<<<<<<< HEAD' },
      'package-lock.json is malformed at line 1',
    ],
    [
      'a tarball of a later release',
      { ...allFive, 'vendor/ware-trough-99.0.0-0123abcd.tgz': '' },
      'is from a later release',
    ],
    ['a file in the place of vendor/', { ...allFive, vendor: '' }, 'Expected a folder at'],
  ])('%s', (_case, files, message, env = npm) => expectMistake(['adopt'], files, message, env))
})

test.each([
  [['adapt'], "unknown command 'adapt' (Did you mean adopt?). See ware --help."],
  [['check', '--fix'], "unknown option '--fix'"],
  [['check', 'folder'], 'too many arguments'],
  [['try'], "missing required argument 'command'"],
  [['profile', '--trace'], 'argument missing'],
  [['check', '--cwd', join(folderWith({}), 'missing')], 'Expected a folder as --cwd'],
  [['try', '--', 'npm test'], 'Cannot run "npm test" (ENOENT)', 127],
  [['profile', '--', './package.json'], 'Cannot run "./package.json" (EACCES)', 126],
])('ware %j gives one line', (args, message, status = 2) => expectMistake(args, allFive, message, {}, status))

test('--version, --help and no command at all', async () => {
  expect(await ware(['--version'])).toEqual({ status: 0, stdout: `${manifests[0].version}\n`, stderr: '' })
  const help = await wareInProcess(['--help'], '.', { FORCE_COLOR: '1' })
  expect(help.status).toBe(0)
  expect(help.stdout.match(/^ {2}[a-z]+/gm)).toEqual(['  try', '  adopt', '  remove', '  check', '  profile', '  help'])
  expect(help.stdout).not.toContain('\x1b')
  expect(await ware([])).toEqual({ status: 2, stdout: '', stderr: help.stdout })
})
