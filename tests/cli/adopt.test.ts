import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { describe, expect, onTestFinished, test } from 'vitest'
import { folderWith, outputOf, run } from '../support.js'
import { testAdoptions } from './adoptions.js'
import { STORED_BESIDE_UNMATCHED, TARBALL } from './format-1.js'
import { berry, install, npm, pathWith } from './managers.js'
import { startRegistry } from './registry.js'
import {
  at,
  bin,
  dropInFiles,
  json,
  packageOf,
  read,
  real,
  snapshotOf,
  standIn,
  tarballOf,
  wareInProcess,
} from './support.js'

// .ci/adoptions.test.ts runs the same on the other package managers.
describe('with npm', () => {
  const quietly = (args, folder, env) => wareInProcess(args, folder, { ...env, npm_config_loglevel: 'silent' })
  testAdoptions(npm, quietly)

  test.each([
    ['a lockfile of version 1', 'lockfile-version=1'],
    ['a lockfile of version 2', 'lockfile-version=2'],
    ['no lockfile', 'package-lock=false'],
  ])('a nested copy goes too, in a project with %s', async (_case, setting) => {
    const users = [1, 2].map((major) => packageOf(`uses-${major}`, '1.0.0', { trough: `${major}` }))
    const { url } = await startRegistry([real.trough1, real.trough2, ...users])
    const files = { 'package.json': json({ dependencies: { 'uses-1': '1', 'uses-2': '1' } }), '.npmrc': setting }
    const { folder, env } = await install(npm, url, files)
    await outputOf(quietly(['adopt'], folder, env))
    expect(await outputOf(quietly(['check'], folder, env))).toContain('uses-1 1.0.0, uses-2 1.0.0\n')
  })

  test('an install for production still has the drop-in', async () => {
    const { url } = await startRegistry([real.trough1, packageOf('user', '1.0.0', { trough: '1' })])
    const { folder, env } = await install(npm, url, { 'package.json': json({ dependencies: { user: '1' } }) })
    await outputOf(quietly(['adopt'], folder, env))
    await outputOf(run('npm', ['ci', '--omit=dev'], folder, env))
    expect(JSON.parse(read(folder, 'node_modules/trough/package.json'))).toHaveProperty('ware')
  })
})

test("ware check reads a tree that is installed for Plug'n'Play", async () => {
  const { url } = await startRegistry([real.trough1, packageOf('user', '1.0.0', { trough: '1' })])
  const { folder } = await install(berry, url, { 'package.json': json({ dependencies: { user: '1' } }) })
  const { status, stdout } = await wareInProcess(['check'], folder)
  expect([status, stdout]).toEqual([1, expect.stringMatching(/trough 1.0.5 .*\.zip.*\n +needed by user 1.0.0\n/)])
})

describe('with a script in the place of the package manager', () => {
  const FILE = `file:./vendor/${tarballOf('trough')}`
  const installed = {
    ...at('node_modules/user', packageOf('user', '1.0.0', { trough: '2' })),
    ...at('node_modules/trough', standIn('trough', '2.2.0')),
  }
  const swap = `cp '${join(folderWith(dropInFiles()), 'node_modules/trough/package.json')}' node_modules/trough/`
  const managerThat = (command, version, script) => ({
    PATH: pathWith(command, `if [ "$1" = --version ]; then echo ${version}; else ${script}; fi`),
  })
  const projectWith = (files, fields = {}) =>
    folderWith({ ...installed, 'package.json': json({ dependencies: { user: '1' }, ...fields }), ...files })

  test('a dry run shows each line that would change', async () => {
    const folder = projectWith({})
    expect(await wareInProcess(['adopt', '--dry-run'], folder, managerThat('npm', '11.0.0', 'exit 1'))).toEqual({
      status: 0,
      stderr: '',
      stdout: `  trough 2.2.0  original  node_modules/trough
    needed by user 1.0.0
With npm 11.0.0, in ${folder}:
  add vendor/${tarballOf('trough')}
  change package.json
          "user": "1"
    +   },
    +   "devDependencies": {
    +     "trough": "${FILE}"
    +   },
    +   "overrides": {
    +     "trough": "$trough"
        }
  run npm install
ware adopt: this was a dry run. Nothing changed.
`,
    })
  })

  test.each([
    ['pnpm@10.4.0', {}, { pnpm: { overrides: { trough: FILE } } }],
    ['pnpm@10.20.0', { pnpm: { overrides: { other: '1' } } }, { pnpm: { overrides: { other: '1', trough: FILE } } }],
    ['bun@1.3.0', { overrides: { other: '1' } }, { overrides: { other: '1', trough: FILE } }],
    ['bun@1.3.0', {}, { resolutions: { trough: FILE } }],
    ['yarn@1.22.22', { resolutions: { other: '1' } }, { resolutions: { other: '1', trough: FILE } }],
    ['yarn@4.0.0', {}, { resolutions: { trough: FILE } }],
  ])('under %s with %j, the override joins those that are in force', async (packageManager, fields, expected) => {
    const folder = projectWith({}, { packageManager, ...fields })
    await outputOf(wareInProcess(['adopt'], folder, managerThat(...packageManager.split('@'), swap)))
    expect(read(folder, 'package.json')).toBe(json({ dependencies: { user: '1' }, packageManager, ...expected }))
  })

  test.each([
    [
      'a byte-order mark, tabs and CRLF',
      (text) => Buffer.from(`\uFEFF${text.replaceAll('  ', '\t').replaceAll('\n', '\r\n')}`),
    ],
    ['a legacy code page', (text) => Buffer.from(text, 'latin1')],
  ])('a manifest with %s stays so, also if the manager lays it out anew', async (_case, save) => {
    const manifest = { author: 'Zoë', dependencies: { user: '1' } }
    const folder = projectWith({ 'package.json': save(json(manifest)), 'bun.lock': '{}' })
    await outputOf(wareInProcess(['adopt'], folder, managerThat('bun', '1.3.0', `${swap}; echo {} > package.json`)))
    expect(readFileSync(join(folder, 'package.json'))).toEqual(
      save(json({ ...manifest, resolutions: { trough: FILE } })),
    )
  })

  test.each([
    ['pnpm', '10.20.0', 'pnpm-lock.yaml', "packages:\n  '@scope/other@1.0.0(peer@2.0.0)': {}\n"],
    ['yarn', '1.22.22', 'yarn.lock', '"@scope/other@^1", "@scope/other@*":\n  version "1.0.0"\n'],
    ['yarn', '4.0.0', 'yarn.lock', '__metadata:\n  version: 8\n\n"@scope/other@npm:^1":\r\n  version: 1.0.0\r\n'],
    ['bun', '1.3.0', 'bun.lock', '{ "packages": { "@scope/other": ["@scope/other@1.0.0", ""], } }'],
    ['npm', '11.0.0', 'package-lock.json', '{ "packages": { "node_modules/@scope/other": { "version": "1.0.0" } } }'],
    [
      'npm',
      '11.0.0',
      'package-lock.json',
      '{ "dependencies": { "a": { "version": "3", "dependencies": { "@scope/other": { "version": "1.0.0" } } } } }',
    ],
  ])('a version that %s %s moves in %s is noticed, and all is put back', async (command, version, name, lockfile) => {
    const folder = projectWith({ [name]: lockfile })
    const before = snapshotOf(folder, /^node_modules/)
    const script = `${swap}; sed s/1.0.0/1.1.0/ ${name} > moved; mv moved ${name}`
    const { status, stderr } = await wareInProcess(['adopt'], folder, managerThat(command, version, script))
    expect([status, stderr]).toEqual([2, expect.stringContaining('would also have moved to @scope/other 1.1.0.')])
    expect(snapshotOf(folder, /^node_modules/)).toEqual(before)
  })

  test.each([
    ['leaves an original', 'echo {} > package-lock.json', 'user 1.0.0, is still installed at node_modules/trough.'],
    ['is killed', 'kill -9 $$', 'npm install was ended by SIGKILL.'],
  ])('when the install %s, all is put back', async (_case, script, message) => {
    const folder = projectWith({})
    const before = snapshotOf(folder)
    const { status, stderr } = await wareInProcess(['adopt'], folder, managerThat('npm', '11.0.0', script))
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)])
    expect([snapshotOf(folder), existsSync(join(folder, 'vendor'))]).toEqual([before, false])
  })

  test.each([
    ['pnpm', 'pnpm@10.20.0'],
    ['Yarn 1', 'yarn@1.22.22'],
    ['Yarn Berry', 'yarn@4.0.0'],
    ['Bun', 'bun@1.3.0'],
  ])('beside a version that is left alone, %s gets the keys of format 1', async (name, packageManager) => {
    const files = {
      ...at('node_modules/uses-trough', packageOf('uses-trough', '1.0.0', { trough: '2' })),
      ...at('node_modules/other', packageOf('other', '1.0.0', { trough: '9' })),
      ...at('node_modules/other/node_modules/trough', standIn('trough', '9.0.0')),
    }
    const folder = projectWith(files, { packageManager, dependencies: { 'uses-trough': '1', other: '1', trough: '2' } })
    await outputOf(wareInProcess(['adopt'], folder, managerThat(...packageManager.split('@'), swap)))
    const stored = JSON.stringify(STORED_BESIDE_UNMATCHED[name]).replaceAll(TARBALL, tarballOf('trough'))
    const { manifest, yaml } = JSON.parse(stored)
    expect(JSON.parse(read(folder, 'package.json'))).toMatchObject({ dependencies: { trough: FILE }, ...manifest })
    expect(snapshotOf(folder)['pnpm-workspace.yaml']).toBe(yaml)
  })

  test('when the install replaces a version that must be left alone, it fails', async () => {
    const other = {
      ...at('node_modules/other', packageOf('other', '1.0.0', { trough: '9' })),
      ...at('node_modules/other/node_modules/trough', standIn('trough', '9.0.0')),
    }
    const folder = projectWith({ ...other, 'bun.lock': '{}' }, { dependencies: { user: '1', other: '1' } })
    const env = managerThat('bun', '1.3.0', `${swap}; rm -rf node_modules/other/node_modules`)
    expect((await wareInProcess(['adopt'], folder, env)).stderr).toContain(
      'trough 9.0.0, needed by other 1.0.0, must be left alone',
    )
  })

  test('after Ctrl-C all is put back, and it ends by that signal', async () => {
    const folder = projectWith({})
    const before = snapshotOf(folder)
    const env = { ...process.env, ...managerThat('npm', '11.0.0', 'echo installing; exec cat') }
    const child = spawn(process.execPath, [bin, 'adopt'], { cwd: folder, env, detached: true })
    onTestFinished(() => void child.kill())
    await once(child.stderr, 'readable')
    process.kill(-child.pid, 'SIGINT')
    const [stderr, ending] = await Promise.all([text(child.stderr), once(child, 'exit')])
    expect([stderr, ending]).toEqual([expect.stringContaining('as they were. Run npm install'), [null, 'SIGINT']])
    expect(snapshotOf(folder)).toEqual(before)
  })

  test.each(['INT', 'TERM', 'HUP'])(
    'when SIG%s reaches the install first, it ends by that signal too',
    async (name) => {
      const folder = projectWith({})
      const before = snapshotOf(folder)
      const { status } = await wareInProcess(['adopt'], folder, managerThat('npm', '11.0.0', `kill -${name} $$`))
      expect([status, snapshotOf(folder)]).toEqual([`SIG${name}`, before])
    },
  )

  test('it warns of tarballs that git ignores, and of a published package that needs them', async () => {
    const folder = projectWith({ '.gitignore': '*.tgz' }, { dependencies: { trough: '2' } })
    await outputOf(run('git', ['init'], folder))
    const output = await outputOf(wareInProcess(['adopt'], folder, managerThat('npm', '11.0.0', swap)))
    expect(output).toContain('Note: git ignores the tarballs')
    expect(output).toContain('Note: package.json now depends on vendor/.')
  })
})
