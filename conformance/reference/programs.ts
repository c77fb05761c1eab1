import fc from 'fast-check'

// Random programs for the native API, as data. A duration is a number of ticks of the fake clock.

/** What a step or a handler does in one call. */
export interface Act {
  ends: 'value' | 'same' | 'text' | 'stop' | 'throw' | 'falsy' | 'refuse'
  /** `heeding` rejects once its signal aborts. `inStop` returns a `stop` at once, with a promise in it. */
  how: 'sync' | 'promise' | 'timer' | 'heeding' | 'thenable' | 'inStop'
  ticks: number
  /** `listens` records the abort of its signal, also once the step is over. `aborts` aborts the run. */
  also: 'nothing' | 'listens' | 'aborts'
}

export interface Wrapping {
  calls: 'once' | 'late' | 'never' | 'retry' | 'twice' | 'both' | 'race' | 'recover' | 'unawaited' | 'ignored'
  /** What it does after that, as in a `finally`. With `same`, the outcome of `next` stands. */
  finally: Act | undefined
}

/** A function, which goes round its acts from call to call; a pipeline; or a function that runs a pipeline. */
export type Part = { acts: Act[] } | { steps: Step[] } | { runs: Step[]; passes: 'context' | 'signal' }

export type Step = { timeout: number | undefined } & (
  | { verb: 'use' | 'tap'; part: Part }
  | { verb: 'guard'; test: Act; passes: boolean }
  | { verb: 'catch'; acts: Act[] }
  | { verb: 'around'; wrapping: Wrapping }
  | { verb: 'hold'; wrapping: Wrapping; steps: Step[] }
  | { verb: 'include'; steps: Step[] }
  | { verb: 'when'; test: Act; passes: boolean; part: Part; otherwise: Part | undefined }
  | { verb: 'add'; parts: Part[] }
)

export interface Program {
  steps: Step[]
  sync: boolean
  timeout: number | undefined
  /** At 0, the signal has aborted before the run. */
  abortAt: number | undefined
}

/** One of the keys, each as often as its weight says. It shrinks to the first. */
function weighted<Key extends string>(weights: Record<Key, number>): fc.Arbitrary<Key> {
  return fc.constantFrom(...(Object.keys(weights) as Key[]).flatMap((key) => Array<Key>(weights[key]).fill(key)))
}

function oneIn<Value>(odds: number, value: fc.Arbitrary<Value>): fc.Arbitrary<Value | undefined> {
  return fc.oneof({ withCrossShrink: true }, { weight: odds - 1, arbitrary: fc.constant(undefined) }, value)
}

const record = <Shape>(model: { [Key in keyof Shape]: fc.Arbitrary<Shape[Key]> }): fc.Arbitrary<Shape> =>
  fc.record(model, { noNullPrototype: true }) as fc.Arbitrary<Shape>

const ticks = fc.integer({ min: 1, max: 4 })

/** With `mostlySync`, few steps wait, so that `runSync` gets past the first. A refusal ends so many runs early that
 * half of the programs go without, and are not `guarded`. */
function stepsOf(mostlySync: boolean, guarded: boolean): fc.Arbitrary<Step[]> {
  const act = record<Act>({
    ends: weighted({ value: 12, same: 5, text: 1, stop: 4, throw: 5, falsy: 1, refuse: Number(guarded) }),
    how: weighted({ sync: mostlySync ? 150 : 6, promise: 2, timer: 5, heeding: 2, thenable: 1, inStop: 1 }),
    ticks,
    also: weighted({ nothing: 25, listens: 14, aborts: 1 }),
  })
  const test = fc.oneof(
    act.map((each): Act => ({ ...each, ends: 'same' })),
    act,
  )
  const acts = fc.array(act, { minLength: 1, maxLength: 2 })
  const wrapping = record<Wrapping>({
    calls: weighted({
      once: 8,
      late: 1,
      never: 1,
      retry: 2,
      twice: 1,
      both: 1,
      race: 1,
      recover: 2,
      unawaited: 2,
      ignored: 1,
    }),
    finally: oneIn(2, act),
  })
  const timeout = oneIn(5, ticks)

  /** A run inside an inner run could outlive that one, and it is left open whether its signal then still aborts. */
  function stepsAt(depth: number, mayRun: boolean): fc.Arbitrary<Step[]> {
    const none = fc.constant<Step[]>([])
    const inner = depth ? stepsAt(depth - 1, mayRun) : none
    const runs = depth && mayRun ? stepsAt(depth - 1, false) : none
    const passes = weighted({ context: 2, signal: 1 })
    const part = fc.oneof(
      { withCrossShrink: true },
      { weight: 6, arbitrary: record({ acts }) },
      { weight: depth && 3, arbitrary: record({ steps: inner }) },
      { weight: runs === none ? 0 : 1, arbitrary: record({ runs, passes }) },
    )
    const verb = <Name extends string, Fields>(
      weight: number,
      name: Name,
      fields: { [Key in keyof Fields]: fc.Arbitrary<Fields[Key]> },
    ) => ({
      weight,
      arbitrary: fc.tuple(record(fields), timeout).map(([rest, timeout]) => ({ verb: name, ...rest, timeout })),
    })
    const often = mostlySync ? 1 : 6
    const step = fc.oneof(
      { withCrossShrink: true },
      verb(12, 'use', { part }),
      verb(3, 'tap', { part }),
      verb(guarded ? 9 : 0, 'guard', { test, passes: oneIn(6, fc.constant(true)).map((refuses) => !refuses) }),
      verb(5, 'catch', { acts }),
      verb(often, 'around', { wrapping }),
      verb(depth && often, 'hold', { wrapping, steps: inner }),
      verb(depth && 2, 'include', { steps: inner }),
      verb(3, 'when', { test: act, passes: fc.boolean(), part, otherwise: oneIn(2, part) }),
      verb(4, 'add', { parts: fc.array(part, { maxLength: 3 }) }),
    )
    return fc.array(step, { maxLength: 2 + depth, size: 'max' })
  }
  return stepsAt(3, true)
}

export const programs: fc.Arbitrary<Program> = record<Program>({
  steps: fc.oneof(stepsOf(false, false), stepsOf(false, true)),
  sync: fc.constant(false),
  timeout: oneIn(4, fc.integer({ min: 1, max: 8 })),
  abortAt: oneIn(4, fc.integer({ min: 0, max: 8 })),
})

export const syncPrograms: fc.Arbitrary<Program> = record<Program>({
  steps: fc.oneof(stepsOf(true, false), stepsOf(true, true)),
  sync: fc.constant(true),
  timeout: fc.constant(undefined),
  abortAt: fc.constant(undefined),
})
