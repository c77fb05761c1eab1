import { createRequire } from 'node:module'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { failure, seeded, timing, value } from '../../../conformance/arbitraries.js'
import { play } from '../../../conformance/players/warewolf.js'
import * as ours from './index.js'

const require = createRequire(import.meta.url)
const original = require('warewolf')

// Failures are truthy, thenables are promises, steps continue once and promise mode has a truthy last argument.
// That keeps the programs clear of the README's differences.
const outcome = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(fc.constant('ok'), fc.constantFrom(null, '$undefined', false, 0)) },
  { weight: 1, arbitrary: fc.tuple(fc.constantFrom('fail', 'throw'), failure) },
)
const step = fc
  .record({
    arity: fc.nat(4),
    timing: timing.filter((timing) => timing !== 'thenable'),
    values: fc.array(value, { maxLength: 3 }),
    returnsPromise: fc.boolean(),
    outcome,
  })
  .map(({ outcome: [outcome, error], ...rest }) => ({ ...rest, outcome, error }))

const entries = (entry) => fc.array(entry, { maxLength: 5 })
const nested = (inner) =>
  fc.oneof({ weight: 7, arbitrary: step }, fc.constant(null), entries(inner), fc.record({ ware: entries(inner) }))

const program = fc
  .record({
    mode: fc.constantFrom('callback', 'promise'),
    composed: fc.boolean(),
    input: fc.array(value, { maxLength: 2 }),
    steps: entries(nested(nested(step))),
  })
  .filter(({ mode, input }) => mode === 'callback' || input.slice(-1).every((last) => last && last !== '$undefined'))

test('the peer is the real warewolf 2.0.6', () => {
  expect(require('warewolf/package.json')).toMatchObject({ name: 'warewolf', version: '2.0.6' })
})

test('random programs give the same trace on both', async () => {
  const property = fc.asyncProperty(program, async (scenario) => {
    const [ourTrace, theirTrace] = await Promise.all([play(ours, scenario), play(original, scenario)])
    expect(ourTrace).toEqual(theirTrace)
  })
  await fc.assert(property, seeded)
})
