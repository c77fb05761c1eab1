import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { pipeline } from '@ware/core'
import { expect, test } from 'vitest'
import { allManifests, entries, root } from './support.js'

// Which part may import which, and where copies of core meet.

const pathOf = (from, file) => relative(from, file).replaceAll(sep, '/')

function sourcesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.ts') && !name.endsWith('.test.ts'))
    .map((name) => {
      const file = join(folder, name)
      const text = readFileSync(file, 'utf8').replace(/\/\*\*.*?\*\//gs, '')
      const specifiers = [...text.matchAll(/(?:\bfrom |^import |\bimport\()'([^']+)'/gm)].map(([, found]) => found)
      const imports = specifiers.map((each) =>
        each.startsWith('.') ? pathOf(folder, join(dirname(file), each)) : each,
      )
      return { name: pathOf(folder, file), text, imports }
    })
}

const core = sourcesIn(join(root, 'packages/core/src'))

const run = ['engine/', 'pipeline/types/', 'pipeline/run/']
const native = ['engine/', 'pipeline/']

/** What the files in each folder of core may import. The first that matches counts. */
const allowed = Object.entries({
  'engine/': ['engine/'],
  'pipeline/types/': ['pipeline/types/', 'pipeline/run/stop.js'],
  'pipeline/run/': run,
  'pipeline/steps/': [...run, 'pipeline/steps/'],
  'pipeline/': native,
  'interop/': [...native, 'interop/'],
  'frameworks/': [...native, 'interop/', 'frameworks/'],
  'observe/opentelemetry/': ['engine/', 'observe/', '@opentelemetry/api', '../package.json'],
  'observe/': ['engine/', 'observe/'],
  'profile/': ['engine/', 'observe/', 'profile/', 'node:'],
  'testing/': [...native, 'observe/', 'testing/', 'node:'],
})

test.each(core.filter(({ name }) => name.includes('/')))('$name imports only from the folders below it', (source) => {
  const [, starts] = allowed.find(([folder]) => source.name.startsWith(folder))
  expect(source.imports.filter((path) => !starts.some((start) => path.startsWith(start)))).toEqual([])
})

test.each(allManifests.filter(({ name }) => name !== '@ware/core'))(
  '$name imports only entries of core',
  (manifest) => {
    const isAllowed = (entry) =>
      entry.startsWith('@ware/core') && entries.includes(entry) && (manifest.bin || entry !== '@ware/core/internal')
    const ours = sourcesIn(join(manifest.folder, 'src'))
      .flatMap(({ imports }) => imports)
      .filter((path) => path.startsWith('@ware/') || path.startsWith('../../'))
    expect(ours).not.toEqual([])
    expect(ours.filter((path) => !isAllowed(path))).toEqual([])
  },
)

test('one file lists all that copies of core share', () => {
  const sharesState = /Symbol\.for\(|^(export )?(let |const \w+ = .*(new (Weak)?(Map|Set)\b(?!\(\[)|\[\]$))/m
  // Only one copy of the profiler is at work in a thread, and each copy of `compare` observes for itself.
  const files = core.filter(({ name, text }) => sharesState.test(text) && !/^(profile|testing)\//.test(name))
  expect(files.map(({ name }) => name)).toEqual(['engine/shared.ts'])
})

test('the internals have the shape that their version stands for', async () => {
  const scope = await pipeline()
    .use((_value, context) => context[Symbol.for('ware.2.scope')], { timeout: 60_000 })
    .run()
  const plan = pipeline()[Symbol.for('ware.2.plan')]()
  const shapes = [scope, scope.abort, scope.owner, plan, plan.start].map((each) => Object.keys(each).sort().join(' '))
  // If these change after a release, raise INTERNALS in engine/shared.ts.
  expect(shapes).toMatchInlineSnapshot(`
    [
      "abort caller context env heldSteps input owner sync",
      "cause controller inner mayAbort openWalks root source stopListening timer walks",
      "controller controllers debt deferred driven entry exit failed halted id looping onEnd owedTo parent parentStep reentered refusal reporter root runsBeforeStep scope status step stepAbort stopped value windUp",
      "endsElsewhere last name start wrappersAround written",
      "call enclosed endsElsewhere fn guardFollows guards handlesErrors index keepsValue name next sharesStop takesNext wraps",
    ]
  `)
})
