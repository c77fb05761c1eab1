import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { gunzipSync } from 'node:zlib'
import { parseTar } from 'nanotar'
import { describe, expect, onTestFinished, test } from 'vitest'
import { outputOf } from '../support.js'
import { projectOf } from './adoptions.js'
import { STORED_BESIDE_UNMATCHED, TARBALL } from './format-1.js'
import { berry } from './managers.js'
import { adoptIn, FILE, lock, managerThat, manifestIn, projectWith, swap, unswap, workspaceWith } from './scripted.js'
import { at, bin, json, packageOf, read, snapshotOf, standIn, tarballOf, wareInProcess } from './support.js'

test("ware check reads a tree that is installed for Plug'n'Play", async () => {
  const { folder } = await projectOf(berry, { 'package.json': json({ dependencies: { 'uses-1': '1' } }) })
  const { status, stdout } = await wareInProcess(['check'], folder)
  expect([status, stdout]).toEqual([1, expect.stringMatching(/trough 1.0.5 .*\.zip.*\n +needed by uses-1 1.0.0\n/)])
})

// .ci/adoptions.test.ts has the cases for each real package manager.
describe('with a script in the place of the package manager', () => {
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
  add vendor/ware-adoption.json
  run npm install --save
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
    const manifest = { author: 'Zoë', packageManager: 'bun@1.3.0', dependencies: { user: '1' } }
    const folder = projectWith({ 'package.json': save(json(manifest)) })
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
    ['leaves an original', unswap, 'user 1.0.0, is still installed at node_modules/trough.'],
    ['loses a copy', 'rm -rf node_modules/trough', 'The install left user 1.0.0 without trough.'],
    [
      'writes a lockfile without the drop-in',
      `${swap}; echo {} > package-lock.json`,
      'package-lock.json lacks ware-trough-',
    ],
    [
      'writes a lockfile that a frozen install rejects',
      `${swap}; ${lock}; [ $1 != ci ]`,
      'npm ci --dry-run --ignore-scripts, failed',
    ],
    ['is killed', 'kill -9 $$', 'npm install was ended by SIGKILL.'],
  ])('when the install %s, all is put back', async (_case, script, message) => {
    const folder = projectWith({})
    const before = snapshotOf(folder, /^node_modules/)
    const { status, stderr } = await wareInProcess(['adopt'], folder, managerThat('npm', '11.0.0', script))
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)])
    expect([snapshotOf(folder, /^node_modules/), existsSync(join(folder, 'vendor'))]).toEqual([before, false])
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
    const before = snapshotOf(folder, /^node_modules/)
    const env = { ...process.env, ...managerThat('npm', '11.0.0', 'echo installing; exec cat') }
    const child = spawn(process.execPath, [bin, 'adopt'], { cwd: folder, env, detached: true })
    onTestFinished(() => void child.kill())
    await once(child.stderr, 'readable')
    process.kill(-child.pid, 'SIGINT')
    const [stderr, ending] = await Promise.all([text(child.stderr), once(child, 'exit')])
    expect([stderr, ending]).toEqual([expect.stringContaining('as they were. Run npm install'), [null, 'SIGINT']])
    expect(snapshotOf(folder, /^node_modules/)).toEqual(before)
  })

  test.each(['INT', 'TERM', 'HUP'])(
    'when SIG%s reaches the install first, it ends by that signal too',
    async (name) => {
      const folder = projectWith({})
      const before = snapshotOf(folder, /^node_modules/)
      const { status } = await wareInProcess(['adopt'], folder, managerThat('npm', '11.0.0', `kill -${name} $$`))
      expect([status, snapshotOf(folder, /^node_modules/)]).toEqual([`SIG${name}`, before])
    },
  )

  test.each([
    [
      'npm@11.0.0',
      'overrides',
      { 'trough@1': '1.0.4', user: { trough: { '.': '2.0.0' } }, '@x/trough': '1' },
      { 'trough@1': '$trough', user: { trough: { '.': '$trough' } }, '@x/trough': '1' },
    ],
    [
      'yarn@1.22.22',
      'resolutions',
      { '**/user/trough': '2.0.0', 'trough/x': '1' },
      { '**/user/trough': FILE, 'trough/x': '1' },
    ],
  ])(
    "under %s, the user's narrower overrides lead to the drop-in too",
    async (packageManager, field, before, after) => {
      const folder = projectWith({}, { packageManager, [field]: before })
      await outputOf(adoptIn(folder))
      expect(manifestIn(folder)[field]).toMatchObject(after)
    },
  )

  test('under pnpm, peers on two versions get a drop-in each', async () => {
    const peer = (major) => json({ name: `peer-${major}`, peerDependencies: { trough: `^${major}` } })
    const files = { 'node_modules/peer-1/package.json': peer(1), 'node_modules/peer-2/package.json': peer(2) }
    const folder = projectWith(files, { packageManager: 'pnpm@12.0.0', dependencies: { 'peer-1': '1', 'peer-2': '1' } })
    await outputOf(adoptIn(folder))
    expect(read(folder, 'pnpm-workspace.yaml')).toMatch(
      /^overrides:\n {2}trough@1.0.5: file:(.*)\n {2}trough@2.2.0: file:(?!\1)/,
    )
  })

  test.each([
    ['fits', { dependencies: { trough: '^2.0.0' } }, {}],
    [
      'is private, and misses',
      { private: true, dependencies: { trough: '^1.0.0' } },
      { dependencies: { trough: FILE.replace('./', '../') } },
    ],
    [
      'is published, and misses',
      { files: [], dependencies: { trough: '^1.0.0' } },
      { devDependencies: { trough: FILE.replace('./', '../') } },
    ],
  ])("under npm, a member that %s the drop-in's version", async (_case, member, changed) => {
    const folder = workspaceWith({ a: { files: [], dependencies: { trough: '^2.1.0' } }, b: member })
    await outputOf(adoptIn(folder))
    expect(manifestIn(folder, 'b')).toEqual({ name: 'b', ...member, ...changed })
  })

  test('the drop-in has a version that an exact range allows', async () => {
    const folder = workspaceWith({ a: { dependencies: { trough: '2.0.1' } } })
    await outputOf(adoptIn(folder))
    const [{ text }] = parseTar(
      gunzipSync(readFileSync(join(folder, manifestIn(folder).devDependencies.trough.slice('file:'.length)))),
    )
    expect(JSON.parse(text).version).toMatch(/^2\.0\.1\+ware\./)
  })

  test.each(['pnpm@12.0.0', 'yarn@1.22.22', 'yarn@4.0.0', 'bun@1.3.0', 'npm@10.0.0'])(
    'under %s, a published package keeps its dependencies',
    async (packageManager) => {
      const dependencies = { user: '1', trough: '^2.2.0' }
      const folder = projectWith({ '.npmignore': '' }, { name: 'library', packageManager, dependencies })
      await outputOf(adoptIn(folder))
      expect(manifestIn(folder).dependencies).toEqual(dependencies)
    },
  )

  test('--rewrite-published rewrites them where nothing else works, and need not be given again', async () => {
    const folder = projectWith({}, { name: 'library', files: [], dependencies: { trough: '^2.2.0' } })
    expect(await outputOf(adoptIn(folder, '--rewrite-published'))).toContain(
      'Note: package.json now takes trough from vendor/',
    )
    expect(manifestIn(folder).dependencies).toEqual({ trough: FILE })
    expect(await outputOf(adoptIn(folder))).toContain('Nothing changed')
  })

  test.each(['go.mod', 'composer.json', 'Cargo.toml'])('beside a %s, the drop-ins get another folder', async (name) => {
    const folder = projectWith({ [name]: '' })
    expect(await outputOf(adoptIn(folder))).toContain('commit ware-vendor/')
    expect(existsSync(join(folder, 'vendor'))).toBe(false)
  })

  test("--dir moves the drop-ins and nothing of the user's, and later runs keep to it", async () => {
    const folder = projectWith({ 'vendor/theirs.tgz': 'Not ours' })
    await outputOf(adoptIn(folder))
    await outputOf(adoptIn(folder, '--dir', '.ware/drop-ins/'))
    expect(manifestIn(folder).devDependencies).toEqual({ trough: FILE.replace('vendor', '.ware/drop-ins') })
    expect(readdirSync(join(folder, 'vendor'))).toEqual(['theirs.tgz'])
    expect(await outputOf(adoptIn(folder))).toContain('Nothing changed')
  })
})
