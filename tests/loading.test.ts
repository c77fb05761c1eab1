import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { entries, here, manifests, node, outputOf, projectWith } from './support.js'

const require = createRequire(import.meta.url)
const everyPackage = readFileSync(join(here, 'programs/every-package.cjs'), 'utf8')
const evaluate = (source, ...flags) => outputOf(node([...flags, '--input-type=module', '--eval', source]))
const libraries = entries.filter((entry) => entry !== '@ware/core/profile')

test.each([
  ['@ware/trough-compat', 'trough', ['default', 'trough', 'wrap']],
  ['@ware/warewolf-compat', 'default', ['default', 'wareBuilder']],
  ['@ware/myddle-compat', 'myddle', ['default', 'myddle']],
  ['@ware/processing-pipe-compat', 'Pipe', ['Pipe', 'default']],
  ['@ware/processing-pipe-compat/published', 'Pipe', ['Pipe', 'default']],
  ['@ware/rippleware-compat', 'default', ['default', 'isRippleware', 'noop', 'pre']],
  ['@ware/rippleware-compat/published', 'default', ['default', 'isRippleware', 'noop', 'pre']],
])(
  'require of %s gives the function itself, with the same names on it that import gives',
  async (entry, main, names) => {
    const loaded = require(entry)
    expect(loaded).toBeTypeOf('function')
    expect([loaded.default, loaded[main]]).toEqual([loaded, loaded])
    expect(Object.keys(loaded).sort()).toEqual(names)
    expect(await evaluate(`console.log(Object.keys(await import('${entry}')).join())`)).toBe(`${names}\n`)
  },
)

test.each([
  ['@ware/trough-compat', ['wrap']],
  ['@ware/warewolf-compat', ['default', 'wareBuilder']],
])('as with a CommonJS original, the default import of %s has %j on it', async (entry, names) => {
  const source = `
    import * as api from '${entry}'
    console.log(Object.keys(api).filter((name) => api.default[name] === api[name]).join())`
  expect(await evaluate(source)).toBe(`${names}\n`)
})

describe('guarantee 8', () => {
  test("the ESM and the CommonJS builds recognise each other's marks, pipelines, errors and observers", async () => {
    expect(await outputOf(node(['programs/two-copies.js']))).toBe('recognised\n')
  })

  test.each([
    ['branch', 1],
    ['callback', 2],
    ['promisedCallback', 3],
    ['timeout', 'WARE_TIMEOUT'],
  ])('a step from a copy that has never run anything works: %s', async (kind, result) => {
    expect(await outputOf(node(['programs/idle-copy.js', kind]))).toBe(`${result}\n`)
  })

  test('every package runs where code generation is forbidden', async () => {
    const source = `
      import { createRequire } from 'node:module'
      import run from './programs/every-package.cjs'
      try { new Function('') } catch (error) { console.log(error.name) }
      console.log(await run((entry) => import(entry)))
      console.log(await run(createRequire(import.meta.url)))`
    const output = await evaluate(source, '--disallow-code-generation-from-strings', '--import', '@ware/core/profile')
    expect(output).toBe('EvalError\n1 2 3 4 5 6\n1 2 3 4 5 6\n')
  })

  test('loading any entry but the profiler changes no global, and starts nothing', async () => {
    const source = `
      import { createRequire } from 'node:module'
      const look = () => [...Reflect.ownKeys(globalThis), ...process.eventNames()].map(String)
      const before = look()
      for (const entry of ${JSON.stringify(libraries)}) await import(entry), createRequire(import.meta.url)(entry)
      console.log(look().filter((name) => !before.includes(name)))`
    expect(await evaluate(source)).toBe('[]\n')
  })
})

test("Jest's default CommonJS set-up loads every entry, and an Error from Node's realm is an Error there", async () => {
  const folder = projectWith({
    'package.json': '{}',
    'every-package.js': everyPackage,
    'ware.test.js': `
      test('entries', () => ${JSON.stringify(libraries)}.forEach((entry) => expect(require(entry)).toBeDefined()))
      test('packages', async () => expect(await require('./every-package.js')(require)).toBe('1 2 3 4 5 6'))
      test('realms', async () => {
        const error = await require('node:fs/promises').readFile('missing').catch((error) => error)
        expect(error instanceof Error).toBe(false)
        const done = jest.fn()
        require('@ware/trough-compat')().use(() => error).run(1, done)
        expect(done.mock.calls).toEqual([[error]])
      })`,
  })
  const output = await outputOf(node([require.resolve('jest/bin/jest'), '--json', '--cacheDirectory=cache'], folder))
  expect(JSON.parse(output)).toMatchObject({ numPassedTests: 3, numFailedTests: 0 })
})

test.each(manifests)('$name imports only what it may', ({ name, folder, dependencies = {} }) => {
  const thirdParty = Object.keys(dependencies).filter((dependency) => dependency !== '@ware/core')
  expect(thirdParty).toEqual(name === '@ware/rippleware-compat' ? ['fast-equals', 'json-p3', 'type-check'] : [])

  /** What a file imports from outside the package, itself or through the chunks that it loads. */
  function importsOf(file) {
    const imports = readFileSync(join(folder, 'dist', file), 'utf8').matchAll(/^(?:import|export).*? '([^']*)';$/gm)
    return [...imports].flatMap(([, entry]) => (entry.startsWith('.') ? importsOf(entry) : entry))
  }
  const nodeOnly = { 'profile.js': ['node:'], 'testing.js': ['node:'], 'internal.js': ['node:'] }
  const more = { ...nodeOnly, 'opentelemetry.js': ['@opentelemetry/api'] }
  for (const file of readdirSync(join(folder, 'dist')).filter((each) => /^(?!chunk-).*\.js$/.test(each))) {
    const allowed = [...Object.keys(dependencies), ...(more[file] ?? [])]
    expect(
      importsOf(file).filter((entry) => !allowed.some((start) => entry.startsWith(start))),
      file,
    ).toEqual([])
  }
})

test("with Node's own stack and no optimiser, endless recursion ends in WARE_TOO_DEEP", async () => {
  expect(await outputOf(node(['--no-opt', '--no-sparkplug', 'programs/endless-recursion.js']))).toBe(
    'WARE_TOO_DEEP\n'.repeat(5),
  )
})
