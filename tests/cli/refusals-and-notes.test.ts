import { describe, expect, test } from 'vitest'
import { outputOf, run } from '../support.js'
import { TARBALL } from './format-1.js'
import { adoptIn, projectWith, workspaceWith } from './scripted.js'
import { at, json, packageOf, snapshotOf, standIn } from './support.js'

const PNPM = { packageManager: 'pnpm@10.20.0' }
const trough = (version) => standIn('trough', version)

describe('ware adopt refuses beforehand, as its dry run does,', () => {
  const patching = { patchedDependencies: { 'trough@2.2.0': 'fix.patch' } }
  const unshared = (files) => workspaceWith({ a: {} }, files, PNPM)
  const nested = (member, range) => at(`${member}/node_modules/both`, packageOf('both', range, { trough: range }))
  const record = (text) => projectWith({ 'vendor/ware-adoption.json': text })

  test.each([
    [
      "patch-package's patch",
      projectWith({ 'patches/trough+2.2.0.patch': '' }),
      'patches/trough+2.2.0.patch patches trough',
    ],
    [
      'a nested patch in another folder',
      projectWith(
        { 'fixes/user++trough+2.2.0+001+why.patch': '' },
        { scripts: { postinstall: 'patch-package --patch-dir fixes' } },
      ),
      'fixes/user++trough+2.2.0+001+why.patch patches',
    ],
    [
      "Bun's patch",
      projectWith({}, { packageManager: 'bun@1.3.0', ...patching }),
      'fix.patch, which package.json names,',
    ],
    [
      "pnpm's patch",
      projectWith({ 'pnpm-workspace.yaml': 'patchedDependencies:\n  trough: fix.patch' }, PNPM),
      'fix.patch, which pnpm-workspace.yaml',
    ],
    [
      "Yarn's patch",
      projectWith(
        {},
        { packageManager: 'yarn@4.0.0', resolutions: { 'trough@npm:2': 'patch:trough@npm%3A2.2.0#~/.yarn/fix.patch' } },
      ),
      '.yarn/fix.patch, which package.json names,',
    ],
    [
      'a bundle of everything',
      projectWith({}, { bundleDependencies: true }),
      '"bundleDependencies" in package.json takes in trough',
    ],
    [
      "a dependency's bundle",
      projectWith({
        'node_modules/user/package.json': json({
          name: 'user',
          dependencies: { trough: '2' },
          bundledDependencies: ['trough', 'gone'],
        }),
        ...at('node_modules/user/node_modules/trough', trough('2.2.0')),
      }),
      'user bundles trough 2.2.0',
    ],
    [
      'a lockfile for each member',
      unshared({ 'pnpm-workspace.yaml': 'packages: [a]\nsharedWorkspaceLockfile: false' }),
      'pnpm-workspace.yaml:2 gives each member',
    ],
    [
      'the same in .npmrc',
      unshared({ '.npmrc': 'shared-workspace-lockfile = false\r\n' }),
      '.npmrc:1 gives each member',
    ],
    ['a ban on local files', projectWith({ '.npmrc': '; allow-file=none\nallow-file=none' }), '.npmrc:2 forbids'],
    [
      "Yarn 1's frozen lockfile",
      projectWith({ '.yarnrc': '--install.frozen-lockfile true' }, { packageManager: 'yarn@1.22.22' }),
      '.yarnrc:1 keeps',
    ],
    [
      "Bun's frozen lockfile",
      projectWith({ 'bunfig.toml': '[install]\nfrozenLockfile = true' }, { packageManager: 'bun@1.3.0' }),
      'bunfig.toml:2 keeps',
    ],
    [
      'packages inside members that no one version fits',
      workspaceWith(
        { a: { dependencies: { both: '1' } }, b: { dependencies: { both: '2' } } },
        { ...nested('a', '1.0.5'), ...nested('b', '2.2.0') },
      ),
      'both 1.0.5 in a/node_modules/both asks for trough 1.0.5',
    ],
    [
      'to rewrite a published package',
      projectWith(
        {},
        { name: 'library', exports: './index.js', dependencies: { trough: '2' }, devDependencies: { user: '1' } },
      ),
      /package.json looks published, as it has "exports".*give --rewrite-published/,
    ],
    [
      'a published shrinkwrap',
      projectWith({ 'npm-shrinkwrap.json': '{}' }, { name: 'tool', bin: 'tool.js' }),
      'would get npm-shrinkwrap.json',
    ],
    ['a record of a later format', record('{ "format": 99 }'), 'is in format 99, from a later release'],
    [
      'a damaged record',
      record('{ "format": 2, "files": { "package.json": { "entries": [1] } } }'),
      'is not as ware adopt wrote it',
    ],
    ['a folder outside', projectWith({}), 'Expected a folder inside', '--dir', '../out'],
    ['a folder in node_modules', projectWith({}), 'outside node_modules', '--dir', 'node_modules/ware'],
    ['a folder with a sign that managers misread', projectWith({}), 'Expected only letters', '--dir', 'a#b'],
    ["a folder of Go's", projectWith({ 'go.mod': '' }), 'belongs to the tool that reads go.mod', '--dir', 'vendor/js'],
  ])('%s', async (_case, folder, message, ...args) => {
    const before = snapshotOf(folder)
    const refusal = await adoptIn(folder, ...args)
    expect(refusal.status).toBe(2)
    expect(refusal.stderr).toMatch(message)
    expect(await adoptIn(folder, ...args, '--dry-run')).toEqual(refusal)
    expect(snapshotOf(folder)).toEqual(before)
  })

  test('but not for a patch or a bundle of something else', async () => {
    const files = { 'patches/trough+9.0.0.patch': '', 'patches/@x+trough+2.2.0.patch': '', 'patches/trough.patch': '' }
    expect(await adoptIn(projectWith(files, { bundleDependencies: ['other'] }))).toMatchObject({ status: 0 })
  })
})

describe('ware adopt and its dry run name the line to change', () => {
  async function notesOn(folder) {
    const notesOf = async (...args) => (await outputOf(adoptIn(folder, ...args))).match(/(?<=^Note: ).*/gm) ?? []
    const notes = await notesOf('--dry-run')
    expect(await notesOf()).toEqual(notes)
    return notes
  }
  const early = (line, addition = 'COPY vendor/ ./vendor/') =>
    `Dockerfile:${line} installs without a file that it now needs. Above that line, add: ${addition}`

  test.each([
    ['FROM node\nCOPY package*.json ./\nRUN npm ci\nRUN npm ci\nCOPY . .', [early(3)]],
    [
      '\uFEFFfrom node\r\ncopy ["package.json", "/app/"]\r\n# Why\r\nrun apk add git \\\r\n  && yarn --frozen-lockfile',
      [early(4, 'COPY vendor/ /app/vendor/')],
    ],
    [
      'FROM node AS base\nCOPY package.json /app/package.json\nFROM base\nRUN <<EOF\nbun install\nEOF\nCOPY . .',
      [early(4, 'COPY vendor/ /app/vendor/')],
    ],
    [
      'FROM node\nRUN --mount=type=bind,source=package.json,target=package.json --mount=type=cache,target=/c npm ci',
      [early(2)],
    ],
    [
      'FROM node AS a\nCOPY . .\nRUN npm ci\nFROM node\nCOPY --from=a /app/package*.json ./\nRUN ["npm", "ci"]',
      [early(6)],
    ],
    [
      'FROM node\nCOPY package.json .\nRUN npm install -g pnpm && yarn build\nCOPY --chown=node ./vendor/*.tgz vendor/\nRUN npm ci',
      [],
    ],
    ['FROM node\nCOPY --from=a /app/dist ./dist\nCOPY package.json .\nRUN npm ci --omit=dev', [early(4)]],
    ['FROM node\nCOPY --from=a /src/app/vendor vendor\nCOPY package.json .\nRUN npm ci', []],
    ['FROM node\nRUN npm install serve\nCOPY --from=a /app .\nRUN npm ci', []],
  ])('in the Dockerfile %j', async (Dockerfile, notes) => {
    expect(await notesOn(projectWith({ Dockerfile }))).toEqual(notes)
  })

  test('for pnpm fetch, pnpm deploy and turbo prune', async () => {
    const files = {
      Dockerfile:
        'FROM node\nCOPY pnpm-lock.yaml ./\nRUN pnpm fetch\n# pnpm deploy out\nRUN pnpm --filter=web --prod deploy /out',
      '.github/workflows/ci.yml':
        'run: pnpm fetch\nrun: npx turbo@2 prune web --docker\nrun: pnpm deploy --legacy out\nrun: pnpm run deploy now',
    }
    expect(await notesOn(projectWith(files, PNPM))).toEqual([
      early(3),
      early(3, 'COPY pnpm-workspace.yaml ./pnpm-workspace.yaml'),
      expect.stringMatching(/^Dockerfile:5 runs pnpm deploy.*add: --legacy$/),
      expect.stringMatching(/^.github\/workflows\/ci.yml:1 runs pnpm fetch/),
      expect.stringMatching(/^.github\/workflows\/ci.yml:2 runs turbo prune.*add: cp -R vendor out\/json\/$/),
    ])
  })

  test.each([
    ['# Ours\n**/*.tgz\n', [expect.stringMatching(/^.dockerignore:2 .* add: !vendor\/ware-\*$/)]],
    ['*\n!vendor/ware-*\n', []],
    ['*.tgz\n', []],
  ])('in the .dockerignore %j', async (text, notes) => {
    expect(await notesOn(projectWith({ '.dockerignore': text }))).toEqual(notes)
  })

  test('for a Dockerfile that copies the folder which the drop-ins leave', async () => {
    const Dockerfile = 'FROM node\nCOPY package.json .\nCOPY vendor vendor\nRUN npm ci'
    const folder = projectWith({ Dockerfile, 'go.mod': '', [`vendor/${TARBALL}`]: '' })
    expect(await notesOn(folder)).toEqual([
      early(4, 'COPY ware-vendor/ ./ware-vendor/'),
      expect.stringContaining('Dockerfile:3 copies vendor/'),
    ])
  })

  test('for a fork', async () => {
    const folder = projectWith({}, { overrides: { trough: 'someone/trough#fix', other: 'someone/other' } })
    expect(await notesOn(folder)).toEqual([expect.stringContaining('had someone/trough#fix as overrides.trough')])
  })

  test('for tarballs that git ignores, and for a folder that is installed by itself', async () => {
    const folder = projectWith({
      '.gitignore': '*.tgz',
      'docs/package.json': '{}',
      'docs/Dockerfile': 'FROM node\nCOPY package.json .\nRUN npm ci',
      ...at('docs/node_modules/trough', trough('1.0.5')),
    })
    await outputOf(run('git', ['init'], folder))
    expect(await notesOn(folder)).toEqual([
      expect.stringContaining('git add --force vendor/ware-*'),
      expect.stringMatching(/^docs is installed by itself/),
    ])
  })
})
