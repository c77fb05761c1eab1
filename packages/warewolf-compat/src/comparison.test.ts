import { createRequire } from 'node:module'
import { observe } from '@ware/core/observe'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test } from 'vitest'
import { failure, misbehaviour, seeded, timing, value } from '../../../conformance/arbitraries.js'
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

const programOf = (entry) =>
  fc
    .record({
      mode: fc.constantFrom('callback', 'promise'),
      composed: fc.boolean(),
      input: fc.array(value, { maxLength: 2 }),
      steps: entries(entry),
    })
    .filter(({ mode, input }) => mode === 'callback' || input.slice(-1).every((last) => last && last !== '$undefined'))

// warewolf hears of a rejection a microtask after the thenable has it, so these fail in a turn of their own,
// and no second call back races with that. None throws: on a run that has ended once, that crashes warewolf.
const illBehavedStep = fc.tuple(step, misbehaviour).map(([step, misbehaviour]) => {
  const fails = step.outcome !== 'ok'
  const again = misbehaviour && fails ? { ...misbehaviour, rejects: true } : misbehaviour
  return { ...step, ...(fails && { outcome: 'fail', timing: 'later' }), returnsPromise: true, misbehaviour: again }
})

const isOutcome = (line) => /^(done|resolved|rejected)\(/.test(line)

/** After a second call back warewolf may finish twice, and it gives a string where we give an Error. */
function upToOutcome(trace) {
  const lines = trace.slice(0, trace.findIndex(isOutcome) + 1)
  return lines.map((line) => line.replace(/\(.*called multiple times.*/, '(twice)'))
}

test('the peer is the real warewolf 2.0.6', () => {
  expect(require('warewolf/package.json')).toMatchObject({ name: 'warewolf', version: '2.0.6' })
})

describe.each([false, true])('observed: %s', (observed) => {
  async function compare(entry, check) {
    if (observed) onTestFinished(observe(() => {}))
    const property = fc.asyncProperty(programOf(entry), async (scenario) => {
      check(...(await Promise.all([play(ours, scenario), play(original, scenario)])))
    })
    await fc.assert(property, seeded)
  }

  test('random programs give the same trace on both', () =>
    compare(nested(nested(step)), (ourTrace, theirTrace) => expect(ourTrace).toEqual(theirTrace)))

  test('with ill-behaved thenables they agree up to the outcome, and ours has only that one', () =>
    compare(illBehavedStep, (ourTrace, theirTrace) => {
      const [ourLines, theirLines] = [upToOutcome(ourTrace), upToOutcome(theirTrace)]
      // warewolf goes on with a run that it has rejected, so more steps may come before the rejection is heard of.
      if (ourLines.at(-1) === 'rejected(twice)') theirLines.splice(ourLines.length - 1, Infinity, theirLines.at(-1))
      expect(ourLines).toEqual(theirLines)
      expect(ourTrace.filter(isOutcome)).toHaveLength(1)
    }))
})
