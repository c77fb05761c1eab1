import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { folderWith, here, node, outputOf, root } from './support.js'

const documents = ['examples/remark/sample.md', 'conformance/README.md'].map((path) => join(root, path))

const versions = [
  {
    unified: 9,
    original: 'trough-1',
    source: `require('./programs/unified.js').report(() => require('remark-13')().use(require('remark-gfm-1')))`,
  },
  {
    unified: 11,
    original: 'trough-2',
    source: `
      import { remark } from 'remark'
      import gfm from 'remark-gfm'
      import lint from 'remark-preset-lint-recommended'
      import toc from 'remark-toc'
      import { report } from './programs/unified.js'
      report(() => remark().use(lint).use(gfm).use(toc))`,
  },
]

/** The workspace gives every `trough` ours, so the original is put back by bundling. */
async function runOn(trough, { source, unified }) {
  const outfile = join(folderWith({}), 'bundle.cjs')
  const { metafile } = await build({
    stdin: { contents: source, resolveDir: here },
    absWorkingDir: here,
    alias: trough ? { trough } : {},
    bundle: true,
    platform: 'node',
    tsconfigRaw: {},
    metafile: true,
    outfile,
  })
  const manifest = Object.keys(metafile.inputs)
    .find((path) => path.endsWith('/unified/index.js'))
    .replace('index.js', 'package.json')
  expect(Number.parseInt(JSON.parse(readFileSync(join(here, manifest), 'utf8')).version, 10)).toBe(unified)
  return JSON.parse(await outputOf(node([outfile, ...documents])))
}

test.each(versions)('unified $unified gives the same bytes on ware and on $original', async (version) => {
  const [ours, theirs] = await Promise.all([runOn(undefined, version), runOn(version.original, version)])
  expect(ours.results).toEqual(theirs.results)

  expect(theirs.runs).toBe(0)
  expect(ours.runs).toBeGreaterThanOrEqual(ours.results.length)
  expect(ours.results).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ plugin: 'callingBack', method: 'sync', text: expect.stringContaining('at once') }),
      { plugin: 'throwing', method: 'sync', error: expect.stringContaining('Cannot go on') },
      { plugin: 'rejecting', method: 'process', error: 'Error: rejected' },
    ]),
  )
})
