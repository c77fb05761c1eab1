import {
  type AnyFunction,
  createStep,
  defineDialect,
  expectStep,
  ignoreResultBesideNext,
  pause,
  plainNext,
  type Step,
  setError,
} from '@ware/core/engine'

export interface Call {
  /** The user's own array, which may change during the run. */
  functions: readonly unknown[]
  callback: (error: unknown, context: unknown) => void
}

/** myddle is given its functions anew with each call, and this saves normalising them anew. */
const known = /* @__PURE__ */ new WeakMap<object, Step>()

function toStep(fn: unknown, index: number): Step {
  // What was pushed during the run has not been checked: if it is no function, it becomes a step that fails.
  if (typeof fn !== 'function') return createStep(() => expectStep(fn, index))
  return known.get(fn) ?? learn(fn as AnyFunction)
}

function learn(fn: AnyFunction): Step {
  const step = createStep(fn, true, fn.length > 2)
  known.set(fn, step)
  return step
}

function defer(callback: () => void): void {
  if (typeof process === 'object' && process.nextTick) process.nextTick(callback)
  else if (typeof queueMicrotask === 'function') queueMicrotask(callback)
  else Promise.resolve().then(callback)
}

/** Steps are `(context, done)`, and handlers `(error, context, done)`. The context is never replaced. */
export const dialect = /* @__PURE__ */ defineDialect<Call>({
  flavour: 'myddle',
  next: plainNext,
  stepAt: ({ state: { functions } }, index) => (index < functions.length ? toStep(functions[index], index) : undefined),
  onReturn: ignoreResultBesideNext,
  onValue: (run) => setError(run, null),
  onSkip: (run) => pause(run, defer),
  finish: ({ state: { callback }, error, values }) => callback(error || null, values[0]),
})
