import { callWithNextLast, createStep, type Dialect, defineDialect, expectStep, pause } from '@ware/core/engine'

export interface Call {
  /** The user's own array, which may change during the run. */
  functions: readonly unknown[]
  callback: (error: unknown, context: unknown) => void
}

/** Steps are `(context, done)`, and handlers `(error, context, done)`. The context is never replaced. */
export const dialect: Dialect<Call> = /* @__PURE__ */ defineDialect({
  flavour: 'myddle',
  takesNext: true,
  stepAt({ state: { functions } }, index) {
    if (index >= functions.length) return undefined
    const fn = functions[index]
    // What was pushed during the run has not been checked: if it is no function, it becomes a step that fails.
    return createStep(typeof fn === 'function' ? (fn as () => unknown) : () => expectStep(fn, index))
  },
  isHandler: (_run, step) => step.arity > 2,
  call: callWithNextLast,
  onNext(run, args) {
    run.error = args[0]
  },
  onValue(run) {
    run.error = null
  },
  onSkip: (run) => pause(run, globalThis.process?.nextTick ?? queueMicrotask),
  finish({ state: { callback }, error, values }) {
    callback(error || null, values[0])
  },
})
