import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from '../support.js'
import { allFive, at, dropInFiles, json, packageOf, standIn, ware, wareInProcess } from './support.js'

const check = (files, subfolder = '') => wareInProcess(['check'], join(folderWith(files), subfolder))

test('lists every copy with who depends on it, and fails while an original is left', async () => {
  const folder = folderWith({
    'package.json': json({
      dependencies: { user: '1', old: 'npm:trough@1', myddle: 'file:ours.tgz' },
      devDependencies: { absent: '1' },
    }),
    ...at('node_modules/old', standIn('trough', '1.0.5')),
    ...at('node_modules/myddle', standIn('@ware/myddle-compat', '0.0.0')),
    ...at('node_modules/user', packageOf('user', '1.0.0', { trough: '2', rippleware: '*', old: '*', user: '1' })),
    ...at('node_modules/user/node_modules/trough', standIn('trough', '2.2.0')),
    ...at('node_modules/rippleware', standIn('rippleware', '0.2.0-alpha.46')),
    ...at('node_modules/warewolf', standIn('warewolf', '2.0.6')),
  })
  expect(await ware(['check'], folder)).toEqual({
    status: 1,
    stderr: '',
    stdout: `  @ware/myddle-compat 0.0.0  swapped     node_modules/myddle
    needed by package.json
  rippleware 0.2.0-alpha.46  left alone  node_modules/rippleware
    needed by user 1.0.0; ware matches only rippleware ^0.2.0-alpha.47
  trough 1.0.5               original    node_modules/old
    needed by package.json, user 1.0.0
  trough 2.2.0               original    node_modules/user/node_modules/trough
    needed by user 1.0.0
  warewolf 2.0.6             original    node_modules/warewolf
    needed by nothing
Not installed, so not searched: absent.
ware check: 3 originals are left. Run ware adopt.
`,
  })
  expect(await wareInProcess(['check'], folder)).toEqual(await ware(['check'], folder))
})

test.each([
  ['only drop-ins', { ...allFive, ...dropInFiles() }, 'ware check: every copy is swapped for ware.'],
  ['no dependencies', { 'package.json': '{}' }, 'there is no copy of trough'],
  [
    'a package of its own that has the name of one',
    { 'package.json': json({ workspaces: ['lib'] }), ...at('lib', standIn('trough', '2.0.0')) },
    'there is no copy',
  ],
  [
    'another package under the name of one',
    {
      'package.json': json({ dependencies: { trough: 'npm:fork' } }),
      ...at('node_modules/trough', standIn('fork', '2.0.0')),
    },
    'ware check: 1 copy is left alone, and there is nothing more that ware can replace.',
  ],
])('passes a project with %s', async (_case, files, words) => {
  expect(await check(files)).toMatchObject({ status: 0, stdout: expect.stringContaining(words) })
})

test.each([
  ['a list', { 'package.json': json({ workspaces: ['packages/*', '!packages/apart'] }) }],
  ["Yarn's object", { 'package.json': json({ workspaces: { packages: ['./packages/*/', '!packages/apart'] } }) }],
  ["pnpm's file", { 'package.json': '{}', 'pnpm-workspace.yaml': "packages: ['packages/**', '!**/apart']" }],
])('from a member, covers the workspace that is given as %s', async (_case, root) => {
  const files = {
    ...root,
    'packages/member/package.json': '{}',
    'packages/apart/package.json': '{}',
    'packages/other/package.json': json({ devDependencies: { trough: '2' } }),
    ...at('packages/other/node_modules/trough', standIn('trough', '2.2.0')),
  }
  expect(await check(files, 'packages/member')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('needed by packages/other/package.json'),
  })
  expect(await check(files, 'packages/apart')).toMatchObject({ status: 0 })
})

const original = standIn('trough', '2.2.0')

test.each([
  ['nested in a package that does not declare it', at('node_modules/user/node_modules/trough', original)],
  ['under another name', at('node_modules/@scope/old', original)],
  ['in a member that does not declare it', at('member/node_modules/trough', original)],
  ['that pnpm has hoisted', at('node_modules/.pnpm/node_modules/trough', original)],
  [
    'in a folder that is installed by itself',
    { 'docs/site/package.json': '', ...at('docs/site/node_modules/trough', original) },
  ],
])('fails for an original %s', async (_case, files) => {
  const project = {
    'package.json': json({ workspaces: ['member'] }),
    'member/package.json': '{}',
    ...at('node_modules/user', packageOf('user', '1.0.0')),
    'node_modules/broken/package.json': '{',
  }
  expect(await check({ ...project, ...files })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('1 original is left'),
  })
  expect(
    await check({ ...project, ...at('node_modules/.pnpm/trough@2.2.0/node_modules/trough', original) }),
  ).toMatchObject({ status: 0 })
})

test.each([
  ['a pnpm workspace with no package.json', { 'pnpm-workspace.yaml': 'packages: [a/*]', 'a/b/package.json': '{}' }, ''],
  ['the same from a member', { 'pnpm-workspace.yaml': 'packages: [a/*]', 'a/b/package.json': '{}' }, 'a/b'],
  ['a member with a package.yaml', { 'pnpm-workspace.yaml': 'packages: [a/*]', 'a/b/package.yaml': 'name: b' }, 'a/b'],
  ['a project under an empty package.json', { 'package.json': '', 'a/package.json': json({ workspaces: ['*'] }) }, 'a'],
  [
    "a member of a member, as Yarn's",
    {
      'package.json': json({ workspaces: ['a'] }),
      'yarn.lock': '__metadata:\n',
      'a/package.json': json({ workspaces: ['*'] }),
      'a/b/package.json': '{}',
    },
    'a/b',
  ],
])('reads %s', async (_case, files, from) => {
  const user = {
    'a/user/package.json': json({ dependencies: { trough: '2' } }),
    ...at('a/node_modules/trough', original),
  }
  expect(await check({ ...files, ...user }, from)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/needed by (a\/)?user\/package.json/),
  })
})
