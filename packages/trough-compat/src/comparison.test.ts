import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { observe } from '@ware/core/observe'
import fc from 'fast-check'
import { trough as original } from 'trough-2'
import { expect, onTestFinished, test } from 'vitest'
import { failure, misbehaviour, seeded, timing, value } from '../../../conformance/arbitraries.js'
import { play } from '../../../conformance/players/trough.js'
import { trough } from './index.js'

// Failures are truthy and steps are not `async`, which keeps the programs clear of the README's differences.
const step = fc.record({
  arity: fc.nat(4),
  timing,
  values: fc.array(fc.oneof({ weight: 9, arbitrary: value }, { weight: 1, arbitrary: failure }), { maxLength: 3 }),
  twice: fc.boolean(),
  misbehaviour,
})
const passing = fc.record({ outcome: fc.constant('ok'), error: fc.constantFrom(null, '$undefined', false, 0) })
const failing = fc.record({ outcome: fc.constantFrom('fail', 'throw'), error: failure })
const outcome = fc.oneof({ weight: 8, arbitrary: passing }, { weight: 1, arbitrary: failing })

const program = fc.record({
  input: fc.array(value, { maxLength: 3 }),
  steps: fc.array(
    fc.tuple(step, outcome).map(([step, outcome]) => ({ ...step, ...outcome })),
    { maxLength: 8 },
  ),
})

test('the peer is the real trough 2.2.0, and does not run on our engine', () => {
  const manifest = join(createRequire(import.meta.url).resolve('trough-2'), '../package.json')
  expect(JSON.parse(readFileSync(manifest, 'utf8'))).toMatchObject({ name: 'trough', version: '2.2.0' })

  const events = []
  onTestFinished(observe(({ type }) => events.push(type)))
  original().run(() => {})
  expect(events).toEqual([])
  trough().run(() => {})
  expect(events).toEqual(['run:start', 'run:end'])
})

test.each([false, true])('random programs give the same trace on both (observed: %s)', async (observed) => {
  if (observed) onTestFinished(observe(() => {}))
  const property = fc.asyncProperty(program, async (scenario) => {
    const [ours, theirs] = await Promise.all([play(trough, scenario), play(original, scenario)])
    expect(ours).toEqual(theirs)
  })
  await fc.assert(property, seeded)
})
