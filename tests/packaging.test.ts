import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { publint } from 'publint'
import { describe, expect, test } from 'vitest'
import { allManifests, folderWith, here, manifests, node, outputOf, root, run } from './support.js'

describe.each(allManifests)('$name', ({ folder, bin }) => {
  test('is clean for publint and attw, and its tarball has the README and the licence, and no test', async () => {
    const destination = folderWith({})
    const packing = run('npm', ['pack', '--json', '--pack-destination', destination], folder)
    const [{ filename, files }] = JSON.parse(await outputOf(packing))
    const paths = files.map(({ path }) => path)
    expect(paths).toEqual(expect.arrayContaining(['README.md', 'dist/LICENSE']))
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

test('changeset version gives all packages one new version, and keeps the flavours on that core', async () => {
  const pending = '---\n"@ware/core": minor\n---\n\nA change.\n'
  const copy = folderWith({ '.changeset/a-change.md': pending })
  const others = ['bench', 'conformance', 'examples', 'tests'].map((folder) => `${folder}/package.json`)
  const ours = allManifests.map(({ folder }) => `packages/${basename(folder)}/package.json`)
  for (const path of ['package.json', 'pnpm-workspace.yaml', '.changeset', ...ours, ...others]) {
    cpSync(join(root, path), join(copy, path), { recursive: true })
  }
  await outputOf(node([join(root, 'node_modules/@changesets/cli/bin.js'), 'version'], copy))

  const [cli, core, ...flavours] = ours.map((path) => JSON.parse(readFileSync(join(copy, path), 'utf8')))
  expect(core.version).not.toBe(manifests[0].version)
  expect(cli.version).toBe(core.version)
  expect(flavours).toMatchObject(
    Array(5).fill({ version: core.version, dependencies: { '@ware/core': `^${core.version}` } }),
  )
  expect(readFileSync(join(copy, 'packages/core/CHANGELOG.md'), 'utf8')).toContain('A change.')
  expect(readdirSync(join(copy, '.changeset'))).toEqual(['config.json'])
})
