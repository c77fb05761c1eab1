import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { publint } from 'publint'
import { describe, expect, test } from 'vitest'
import { allManifests, folderWith, here, manifests, node, outputOf, root, run } from './support.js'

const read = (...path) => readFileSync(join(...path), 'utf8')

describe.each(allManifests)('$name', ({ folder, bin, keywords }) => {
  test('has keywords, and our licence', () => {
    expect(keywords).toContain('middleware')
    expect(read(folder, 'LICENSE')).toContain(read(root, 'LICENSE'))
  })

  test('has the licence of each package that it bundles', () => {
    const code = readdirSync(join(folder, 'dist'), { recursive: true }).flatMap((file) =>
      /\.c?js$/.test(file) ? read(folder, 'dist', file) : [],
    )
    const namesIn = (text, pattern) => [...new Set([...text.matchAll(pattern)].map(([, name]) => name))].sort()
    const bundled = namesIn(code.join('\n'), /^\/\/ \S*node_modules\/((?:@[^/]+\/)?[^/]+)/gm)
    expect(namesIn(read(folder, 'LICENSE'), /^This package includes (.*):$/gm)).toEqual(bundled)
    expect(bundled.includes('semver')).toBe(Boolean(bin))
  })

  test('is clean for publint and attw, and its tarball has the README, licence and changelog, and no test', async () => {
    const destination = folderWith({})
    const packing = run('npm', ['pack', '--json', '--pack-destination', destination], folder)
    const [{ filename, files }] = JSON.parse(await outputOf(packing))
    const paths = files.map(({ path }) => path)
    expect(paths).toEqual(expect.arrayContaining(['README.md', 'LICENSE', 'CHANGELOG.md']))
    expect(paths.filter((path) => path.includes('.test.'))).toEqual([])

    const tarball = join(destination, filename)
    const { messages } = await publint({
      pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
      strict: true,
    })
    expect(messages).toEqual([])
    // The command exports nothing.
    if (bin) return
    const attw = join(here, 'node_modules/@arethetypeswrong/cli/dist/index.js')
    expect(await outputOf(node([attw, tarball, '--no-definitely-typed']))).toContain('No problems found')
  })
})

test('the root manifest has the version of the packages: npm run release sees to it', () => {
  expect(JSON.parse(read(root, 'package.json')).version).toBe(manifests[0].version)
})

test('changeset version gives all packages one new version, keeps them on that core, and warns of nothing', async () => {
  const pending = '---\n"@ware/core": minor\n---\n\nA change.\n'
  const copy = folderWith({ '.changeset/a-change.md': pending })
  const others = ['bench', 'conformance', 'examples', 'tests'].map((folder) => `${folder}/package.json`)
  const ours = allManifests.map(({ folder }) => `packages/${basename(folder)}/package.json`)
  for (const path of ['package.json', 'pnpm-workspace.yaml', '.changeset', ...ours, ...others]) {
    cpSync(join(root, path), join(copy, path), { recursive: true })
  }
  const changeset = join(root, 'node_modules/@changesets/cli/bin.js')
  const { status, stdout, stderr } = await node([changeset, 'version'], copy)
  expect([status, stderr, stdout.trim().split('\n').length], stdout).toEqual([0, '', 1])

  const [cli, core, ...flavours] = ours.map((path) => JSON.parse(read(copy, path)))
  expect(core.version).not.toBe(manifests[0].version)
  expect(cli).toMatchObject({ version: core.version, devDependencies: { '@ware/core': `^${core.version}` } })
  expect(flavours).toMatchObject(
    Array(5).fill({ version: core.version, dependencies: { '@ware/core': `^${core.version}` } }),
  )
  expect(read(copy, 'packages/core/CHANGELOG.md')).toContain('A change.')
  expect(readdirSync(join(copy, '.changeset'))).toEqual(['config.json'])
})
