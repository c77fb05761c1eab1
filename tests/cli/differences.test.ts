import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { parseCorpus, playersOf } from '../../conformance/replay.js'
import { Detector } from '../../packages/cli/src/detect/detector.js'
import { DIFFERENCES } from '../../packages/cli/src/detect/rows.js'
import { libraries } from '../../packages/cli/src/libraries.js'
import { currentPages } from '../../scripts/differences.js'
import { folderWith, here, root } from '../support.js'
import { allFive, read, ware } from './support.js'

const require = createRequire(import.meta.url)
const programs = join(here, 'programs/differences.cjs')
const { meeting, harmless, stalling } = require(programs)

const detectableIn = (library) => Object.entries(DIFFERENCES[library]).filter(([, row]) => !row.undetectable)
const dropInOf = (name) => require(`../../packages/cli/dist/swapped/${name}.cjs`)

/** A library as `ware try` gives it, and what it has written so far. */
function watched(library) {
  const account = { findings: [], runs: undefined }
  const detector = new Detector({
    add: (_name, finding) => account.findings.push(finding),
    setRuns: (_folder, runs) => Object.assign(account, { runs }),
  })
  onTestFinished(() => detector.stop())
  return { api: detector.watch({ library, folder: library }, dropInOf(library)), account, detector }
}

async function accountOf(library, program) {
  const { api, account, detector } = watched(library)
  await program(api)
  await new Promise(setImmediate)
  const beforeExit = account.runs
  detector.stop()
  return { ...account, beforeExit }
}

test.each(currentPages())('the table in $path is current: node scripts/differences.js writes it', ({ path, text }) => {
  expect(read(root, path)).toBe(text)
})

describe.each(libraries.map(({ name }) => name))('%s', (library) => {
  test('each row is either met by a program or marked as undetectable', () => {
    expect(Object.keys(meeting[library]).sort()).toEqual(
      detectableIn(library)
        .map(([id]) => id)
        .sort(),
    )
  })

  test.each(Object.entries(meeting[library]))('detects %s', async (id, cases) => {
    // Whatever goes that far has been hundreds of steps deep on the way.
    const onTheWay = ['manySteps', 'tooDeep'].includes(id) ? 'deepNext' : undefined
    for (const program of cases) {
      const { findings } = await accountOf(library, program)
      const rows = findings.map(({ row }) => row).filter((row) => row !== onTheWay)
      expect(new Set(rows), String(program)).toEqual(new Set([id]))
    }
  })

  test('reports nothing for programs that only come close', async () => {
    for (const program of harmless[library]) {
      expect(await accountOf(library, program), String(program)).toMatchObject({
        findings: [],
        runs: { unfinished: [] },
      })
    }
  })

  test('knows of the runs that never finish, and by the end where their step is', async () => {
    const { beforeExit, runs } = await accountOf(library, (api) => void [1, 2].map(() => stalling[library](api)))
    // rippleware's runs are seen only from outside.
    const [name, path] = library === 'rippleware' ? [] : ['forgets', programs]
    expect(beforeExit).toEqual({ begun: 2, unfinished: [{ name, count: 2 }] })
    expect(runs.unfinished.map((stop) => [stop.name, stop.place?.path, stop.count])).toEqual([[name, path, 2]])
  })

  test('the scenarios give the same traces while the detectors watch', async () => {
    const play = playersOf({ [library]: watched(library).api })[library]
    for (const scenario of parseCorpus(read(root, `conformance/corpus/${library}.jsonl`))) {
      expect(await play(scenario)).toEqual(scenario.trace)
    }
  })
})

test('ware try reports every row that can be detected, each with a place in the program', async () => {
  const folder = folderWith({
    ...allFive,
    'differences.cjs': read(programs),
    'main.mjs': `
      import { meeting } from './differences.cjs'
      for (const [library, rows] of Object.entries(meeting)) {
        for (const [program] of Object.values(rows)) await program((await import(library)).default)
      }`,
  })
  const { status, stderr } = await ware(['try', '--', 'node', 'main.mjs'], folder)
  expect(status, stderr).toBe(0)
  const reported = [...stderr.matchAll(/^ {2}(\S.*)\n {4}on (\S+): .+\n {4}on ware: .+\n((?: {4}in .*\n)+)/gm)]
  const expected = libraries.flatMap(({ name }) =>
    detectableIn(name).map(([, { situation }]) => [name, situation.replace(/\[([^[\]]+)]\(.*?\)/g, '$1')]),
  )
  expect(reported.map(([, row, library]) => [library, row])).toEqual(expected)
  expect(reported.filter(([, , , places]) => !/ at differences\.cjs:\d+$/m.test(places)).map(([text]) => text)).toEqual(
    [],
  )
})

test("a rippleware receiver and keygen see the program's own params", async () => {
  const handler = (input) => input + 1
  const seen = []
  const receiver = (_hooks, stages) => {
    seen.push(stages[0][0][0])
    return stages.length > 1 ? stages : [...stages, ...stages]
  }
  const keygen = (_hooks, param) => seen.push(param)
  expect(await watched('rippleware').api(undefined, receiver, keygen).use(handler)(1)).toEqual([3])
  expect(new Set(seen)).toEqual(new Set([handler]))
})
