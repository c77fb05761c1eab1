import { readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { folderWith, outputOf } from '../support.js'
import { committed, SHAPES, storedInFormat1 } from './adoptions.js'
import { STORED, STORED_BESIDE_UNMATCHED, TARBALL } from './format-1.js'
import { adoptIn, FILE, managerThat, manifestIn, projectWith, removeIn, swap, unswap } from './scripted.js'
import { at, json, packageOf, read, snapshotOf, tarballOf, wareInProcess } from './support.js'

const filesOf = (folder) => committed({ folder })
const PNPM = { packageManager: 'pnpm@12.0.0' }

test.each([
  [
    'a range and an override of its own',
    {},
    { dependencies: { trough: '~2.2.0' }, overrides: { trough: '$trough', a: '1' } },
  ],
  ['an override that is an object', {}, { overrides: { trough: { '.': '2.1.0' }, user: { trough: '2' } } }],
  ['empty fields', {}, { devDependencies: {}, overrides: null }],
  [
    'a mark, CRLF and an escape',
    { 'package.json': '\uFEFF{\r\n\t"dependencies" : {"trough":"\\u005e2"},"overrides":{ }\r\n}' },
  ],
  ['no pnpm-workspace.yaml', {}, PNPM],
  ['an empty pnpm-workspace.yaml', { 'pnpm-workspace.yaml': '' }, PNPM],
  [
    'YAML with a quoted override',
    { 'pnpm-workspace.yaml': "overrides:\n  trough: '2.2.0' # Why\n  'user@>=1>trough': 2" },
    PNPM,
  ],
  ['YAML with an alias', { 'pnpm-workspace.yaml': 'pins: &pins\n  a: 1\noverrides: *pins\n' }, PNPM],
  ['the overrides of pnpm 10', {}, { packageManager: 'pnpm@10.4.0', pnpm: {} }],
])('after adopt and remove, a project with %s is as it was', async (_case, files, fields = {}) => {
  const folder = projectWith(files, fields)
  const before = filesOf(folder)
  await outputOf(adoptIn(folder))
  expect(await outputOf(adoptIn(folder))).toContain('Nothing changed')
  expect(await outputOf(removeIn(folder))).not.toContain('Assumed')
  expect(filesOf(folder)).toEqual(before)
  expect(await outputOf(removeIn(folder))).toContain('has no drop-ins')
})

test('what the user has changed since stays', async () => {
  const folder = projectWith({}, { dependencies: { trough: '^2.1.0' }, overrides: {} })
  await outputOf(adoptIn(folder))
  const { dependencies, overrides } = manifestIn(folder)
  writeFileSync(
    join(folder, 'package.json'),
    json({ dependencies: { ...dependencies, user: '1' }, overrides: { ...overrides, z: '1' } }),
  )
  await outputOf(removeIn(folder))
  expect(read(folder, 'package.json')).toBe(
    json({ dependencies: { trough: '^2.1.0', user: '1' }, overrides: { z: '1' } }),
  )
})

test('a dry run shows each line that would change, and the copies that would then fail', async () => {
  const folder = projectWith(
    { Dockerfile: 'FROM node\nCOPY vendor/ ./vendor/\n' },
    { dependencies: { trough: '^2.1.0' } },
  )
  await outputOf(adoptIn(folder))
  const before = snapshotOf(folder)
  expect(await outputOf(removeIn(folder, '--dry-run'))).toBe(`With npm 11.0.0, in ${folder}:
  remove vendor/ware-adoption.json
  remove vendor/${tarballOf('trough')}
  change package.json
        "dependencies": {
    -     "trough": "${FILE}"
    -   },
    -   "overrides": {
    -     "trough": "$trough"
    +     "trough": "^2.1.0"
        }
  run npm update --no-save trough
  run npm install --save
Note: Dockerfile:2 copies vendor/, which will be gone. Take that copy out.
ware remove: this was a dry run. Nothing changed.
`)
  expect(snapshotOf(folder)).toEqual(before)
})

test.each([
  ['fails', `${unswap}; [ $1 = update ]`, 'npm install failed with exit code 1.'],
  ['fails to update', 'exit 1', 'npm update failed with exit code 1.'],
  ['leaves a drop-in', swap, 'is still installed at node_modules/trough.'],
  [
    'leaves one in the lockfile',
    `${unswap}; echo '{ "has": "${FILE}" }' > package-lock.json`,
    'package-lock.json still has ware-trough-',
  ],
])('when the install %s, the adoption is put back', async (_case, script, message) => {
  const folder = projectWith({})
  await outputOf(adoptIn(folder))
  const before = filesOf(folder)
  const { status, stderr } = await wareInProcess(['remove'], folder, managerThat('npm', '11.0.0', script))
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)])
  expect(filesOf(folder)).toEqual(before)
})

test.each([
  ['by its name', { trough: '2' }, 'trough'],
  ['by an alias', { old: 'npm:trough@1' }, 'old'],
])('in a fresh clone, an install that loses what a package needs %s is noticed', async (_case, needs, name) => {
  const folder = projectWith({})
  await outputOf(adoptIn(folder))
  rmSync(join(folder, 'node_modules'), { recursive: true })
  const installed = folderWith(at('user', packageOf('user', '1.0.0', needs)))
  const manager = managerThat('npm', '11.0.0', `mkdir -p node_modules; cp -R '${installed}/user' node_modules/`)
  expect(await wareInProcess(['remove'], folder, manager)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`The install left user 1.0.0 without ${name}.`),
  })
})

test('a tarball that the user names elsewhere follows an upgrade, and stops a removal', async () => {
  const folder = projectWith({ [`vendor/${TARBALL}`]: '' }, { scripts: { list: `tar tf vendor/${TARBALL}` } })
  await outputOf(adoptIn(folder))
  expect(manifestIn(folder).scripts.list).toBe(`tar tf vendor/${tarballOf('trough')}`)
  expect((await removeIn(folder)).stderr).toContain('in a place that ware adopt did not write')
})

// Projects have committed files like this one, so never change it.
test.each([false, true])('an earlier adoption in format 2 is removed. Upgraded first: %s', async (isUpgraded) => {
  const record = `{ "format": 2, "files": { "package.json": { "entries": [
    { "keys": ["dependencies", "trough"], "was": "^2.1.0" }, { "keys": ["overrides", "trough"] }
  ], "layout": { "sha256": "99b0fbd1a12a000272d8ab9672acebc9dad21690539e24a04f099868d5f111bd", "start": 35, "end": 35, "text": ",\\"overrides\\":{}" } } } }`
  const manifest = `{"dependencies":{"trough":"file:./lib/${TARBALL}"},"overrides":{"trough":"$trough"}}`
  const folder = projectWith({ 'package.json': manifest, [`lib/${TARBALL}`]: '', 'lib/ware-adoption.json': record })
  if (isUpgraded) expect(await outputOf(adoptIn(folder))).toContain(`  add lib/${tarballOf('trough')}`)
  await outputOf(removeIn(folder))
  expect(filesOf(folder)).toEqual({ 'package.json': '{"dependencies":{"trough":"^2.1.0"},"overrides":{}}' })
})

describe('format 1', () => {
  const MANAGERS = {
    npm: 'npm@11.0.0',
    pnpm: 'pnpm@12.0.0',
    'Yarn 1': 'yarn@1.22.22',
    'Yarn Berry': 'yarn@4.0.0',
    Bun: 'bun@1.3.0',
  }
  const cases = Object.entries(MANAGERS).flatMap(([name, packageManager]) =>
    [STORED, STORED_BESIDE_UNMATCHED].map((stored) => ({ packageManager, ...stored[name] })),
  )

  test.each(cases)(
    'under $packageManager is removed, with or without an upgrade',
    async ({ packageManager, manifest, yaml }) => {
      for (const isUpgraded of [false, true]) {
        const files = { [`vendor/${TARBALL}`]: '', ...(yaml && { 'pnpm-workspace.yaml': yaml }) }
        const folder = projectWith(files, { packageManager, ...manifest })
        if (isUpgraded) {
          await outputOf(adoptIn(folder))
          expect(readdirSync(join(folder, 'vendor'))).toEqual(['ware-adoption.json', tarballOf('trough')])
        }
        await outputOf(removeIn(folder))
        expect(filesOf(folder)).toEqual({ 'package.json': json({ dependencies: { user: '1' }, packageManager }) })
      }
    },
  )

  test('stored no ranges, so remove says which it assumed', async () => {
    const file = `file:./vendor/${TARBALL}`
    const folder = projectWith({}, { dependencies: { trough: file, old: file }, overrides: { trough: '$trough' } })
    const output = await outputOf(removeIn(folder, '--dry-run'))
    expect(output.match(/^Assumed.*/gm)).toEqual([
      'Assumed: before ware, package.json had "^2.2.0" as dependencies.trough.',
      'Assumed: before ware, package.json had "npm:trough@^2.2.0" as dependencies.old.',
      'Assumed: before ware, package.json had no overrides.trough.',
    ])
  })

  test('gives a published package its range back in an upgrade', async () => {
    const dependencies = { user: '1', trough: `file:./vendor/${TARBALL}` }
    const folder = projectWith({}, { name: 'library', files: [], dependencies, overrides: { trough: '$trough' } })
    expect(await outputOf(adoptIn(folder))).toContain('Assumed: before ware, package.json had "^2.2.0"')
    expect(manifestIn(folder).dependencies.trough).toBe('^2.2.0')
  })

  test.each([
    ['npm12', 'npm', '12.0.0', 'package-lock.json', /"resolved": "file:/],
    ['pnpm12', 'pnpm', '12.0.0', 'pnpm-lock.yaml', /^ {6}trough: file:/m],
    ['yarn1', 'yarn', '1.22.22', 'yarn.lock', /ware-trough/],
  ])('as %s stored it, the drop-in is unlocked before the install', async (id, command, version, lockfile, locked) => {
    const stored = storedInFormat1(id, 'plain')
    const folder = folderWith(stored)
    const seen = join(folderWith({}), 'seen')
    await wareInProcess(
      ['remove'],
      folder,
      managerThat(command, version, `cp ${lockfile} ${seen}; cp package.json ${seen}.json; kill -9 $$`),
    )
    expect([stored[lockfile], read(seen)]).toEqual([expect.stringMatching(locked), expect.not.stringMatching(locked)])
    expect(read(seen)).toContain('bystander')
    expect(read(`${seen}.json`)).toBe(SHAPES.plain.filesFor()['package.json'])
  })
})
