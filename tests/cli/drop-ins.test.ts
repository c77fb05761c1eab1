import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { parse } from 'acorn'
import { describe, expect, test } from 'vitest'
import { bundleText } from '../../bench/bundled.js'
import { pack } from '../../packages/cli/src/adopt/tarball.js'
import { libraries } from '../../packages/cli/src/libraries.js'
import { rowsIn } from '../profile-table.js'
import { folderWith, here, manifests, node, outputOf, root, typeCheck } from '../support.js'
import { at, dropInFiles, dropIns, filesIn, read, tarballOf } from './support.js'

const names = libraries.map(({ name }) => name)
const core = at('node_modules/@ware/core', filesIn(join(root, 'packages/core'), /^(src|node_modules|\.turbo)\//))
/** Nothing but the drop-ins is installed here. */
const projectWith = (files) => folderWith({ 'package.json': '{}', ...dropInFiles(), ...files })

describe.each(libraries)('$name', ({ name, range, releases, entry }) => {
  const folder = join(projectWith({}), 'node_modules', name)

  test("is a private package that says that it is ware's, and needs no other", () => {
    const manifest = JSON.parse(read(folder, 'package.json'))
    expect(manifest).toMatchObject({ name, private: true, version: `${releases[0]}+ware.${manifests[0].version}` })
    expect(manifest.ware).toEqual({ format: 2, flavour: `@ware/${name}-compat`, replaces: range })
    expect(Object.keys(manifest).filter((field) => /dependencies|scripts/i.test(field))).toEqual([])
    expect(manifest.description.includes('/published')).toBe(entry === 'published')
    expect(readdirSync(folder)).toContain('LICENSE')
  })

  test('has the language level that the docs give', () => {
    const ecmaVersion = name === 'rippleware' ? 2018 : 2015
    expect(() => parse(read(folder, 'index.js'), { ecmaVersion })).not.toThrow()
    expect(() => parse(read(folder, 'index.mjs'), { ecmaVersion, sourceType: 'module' })).not.toThrow()
  })

  test('has the name that every format gives it', () => {
    const digest = createHash('sha256')
      .update(readFileSync(join(dropIns, tarballOf(name))))
      .digest('hex')
    expect(tarballOf(name)).toBe(`ware-${name}-${manifests[0].version}-${digest.slice(0, 8)}.tgz`)
  })
})

test('the same files give the same bytes, whichever Node packs them', () => {
  const files = { 'package.json': '{}', 'index.js': 'module.exports = 1\n'.repeat(100) }
  expect(pack(libraries[0], '9.9.9', files).name).toBe('ware-trough-9.9.9-b550cf4a.tgz')
})

test('the files that programs load by their path are there', () => {
  const require = createRequire(join(projectWith({}), 'main.js'))
  expect([require('trough/wrap'), require('trough/wrap.js')]).toEqual(Array(2).fill(require('trough').wrap))
  expect([require('warewolf/lib'), require('warewolf/lib/index.js')]).toEqual(Array(2).fill(require('warewolf')))
})

test.each([
  ['require', (name) => `createRequire(import.meta.url)('${name}')`],
  ['import', (name) => `(await import('${name}')).default`],
])("by %s, all pass the scenarios, and core's observers see every run", async (_way, load) => {
  const corpora = Object.fromEntries(names.map((name) => [name, read(root, `conformance/corpus/${name}.jsonl`)]))
  const source = `
    import { createRequire } from 'node:module'
    import { observe } from '@ware/core/observe'
    import { parseCorpus, playersOf } from '../conformance/replay.ts'
    const players = playersOf({ ${names.map((name) => `'${name}': ${load(name)}`)} })
    const runs = {}
    const wrong = []
    async function replay() {
      for (const [name, text] of Object.entries(${JSON.stringify(corpora)})) {
        for (const [index, scenario] of parseCorpus(text).entries()) {
          if (JSON.stringify(await players[name](scenario)) !== JSON.stringify(scenario.trace)) wrong.push([name, index + 1])
        }
      }
    }
    await replay()
    observe(({ type, flavour }) => type === 'run:start' && (runs[flavour] = (runs[flavour] ?? 0) + 1))
    await replay()
    console.log(JSON.stringify({ wrong, seen: Object.keys(runs).filter((name) => runs[name] >= 200) }))`
  const program = bundleText(source, { platform: 'node', external: [...names, '@ware/core'] })
  const output = await outputOf(node(['main.mjs'], projectWith({ ...core, 'main.mjs': program })))
  expect(JSON.parse(output)).toEqual({ wrong: [], seen: names })
})

test("core's profiler sees the steps of all five", async () => {
  const folder = projectWith({ ...core, 'main.cjs': read(here, 'programs/five-originals.cjs') })
  const { stdout, stderr } = await node(['--import', '@ware/core/profile', 'main.cjs'], folder)
  expect(stdout).toBe('1 2 3 4 5\n')
  const steps = rowsIn(stderr).map(({ name }) => name)
  expect(steps.sort()).toEqual(['inMyddle', 'inPipe', 'inRippleware', 'inTrough', 'inWarewolf'])
})

test("their types are the flavours', by import and by require", async () => {
  const uses = `
    trough().use((text: string) => text.length).run('a', () => {})
    const sum: Promise<unknown> = warewolf<[number], number>((count: number) => count + 1)(1)
    const context: Promise<{ count: number }> = myddle({ count: 1 }, [])
    new Pipe<number>().flood(1, (_error, { piecesPassed }, count) => piecesPassed + (count ?? 0))
    const channels: Promise<unknown[]> = compose().use((input) => input)(1)
    // @ts-expect-error
    trough().use('text')`
  const locals = ['trough', 'warewolf', 'myddle', 'Pipe', 'compose']
  const files = {
    'imported.mts': names.map((name, index) => `import ${locals[index]} from '${name}'\n`).join('') + uses,
    'required.cts': names.map((name, index) => `import ${locals[index]} = require('${name}')\n`).join('') + uses,
  }
  expect(await outputOf(typeCheck(Object.keys(files), projectWith(files)))).toBe('')
})
