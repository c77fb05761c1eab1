import fc from 'fast-check'
import type { Misbehaviour, Timing } from './players/common.js'

// Parts of random scenarios, in the format of the corpus.

export const value: fc.Arbitrary<unknown> = fc.constantFrom(0, 1, 7, '', 'a', false, true, null, '$undefined', [1], {})
export const failure: fc.Arbitrary<unknown> = fc.constantFrom('$error:a', '$error:b', 'text', 1)
export const timing: fc.Arbitrary<Timing> = fc.constantFrom('now', 'now', 'microtask', 'later', 'thenable')

export const misbehaviour: fc.Arbitrary<Misbehaviour | undefined> = fc.option(
  fc.record({ kind: fc.constantFrom('subclass', 'patched', 'bare'), timing, rejects: fc.boolean() }),
  { nil: undefined, freq: 2 },
)

/** Every run tries the same programs. */
export const seeded = { seed: 20_261_221, numRuns: 1500 }
