import {
  createStep,
  type Dialect,
  expectStep,
  ignoreResultBesideNext,
  pause,
  plainNext,
  type Step,
} from '@ware/core/engine'

export interface Call {
  /** The user's own array, which may change during the run. */
  functions: readonly unknown[]
  callback: (error: unknown, context: unknown) => void
}

/** myddle is given its functions anew with each call, and this saves normalising them anew. */
const known = /* @__PURE__ */ new WeakMap<object, Step>()

function learn(fn: unknown, index: number): Step {
  // What was pushed during the run has not been checked: if it is no function, it becomes a step that fails.
  if (typeof fn !== 'function') return createStep(() => expectStep(fn, index))
  const step = createStep(fn as () => unknown, true, fn.length > 2)
  known.set(fn, step)
  return step
}

/** Steps are `(context, done)`, and handlers `(error, context, done)`. The context is never replaced. */
export const dialect: Dialect<Call> = {
  flavour: 'myddle',
  next: plainNext,
  stepAt: ({ state: { functions } }, index) =>
    index < functions.length ? (known.get(functions[index] as object) ?? learn(functions[index], index)) : undefined,
  onReturn: ignoreResultBesideNext,
  onValue(run) {
    run.error = null
  },
  onThrow: undefined,
  onSkip: (run) => pause(run, globalThis.process?.nextTick ?? queueMicrotask),
  onLate: undefined,
  finish: ({ state: { callback }, error, values }) => callback(error || null, values[0]),
}
