import {
  defineDialect,
  describeStep,
  fail,
  isAsyncFunction,
  isFinished,
  isThenable,
  onReturn,
  type Run,
  recordingNext,
  setError,
  skipRemainingSteps,
  wareError,
} from '@ware/core/engine'

/** One call of a handler. */
export interface Invocation {
  done: (error: unknown, ...outputs: unknown[]) => void
  /** What the last step that ran gave. */
  outputs: unknown[]
  /** Whether a promise stands between the run and its caller, so that a throw would not reach the caller. */
  detached: boolean
  /** Whether the run's error is thrown, in place of calling `done`. */
  throwsToCaller: boolean
}

/** An `async` step that has called `next` is still on the stack, and its promise stands before the caller too. */
function isDetached({ state, steps, index }: Run<Invocation>): boolean {
  return state.detached || steps.slice(0, index).some((step) => step && isAsyncFunction(step.fn))
}

/** Every step gets the same arguments, and continues by calling `next` or by returning a promise. */
export const dialect = /* @__PURE__ */ defineDialect<Invocation>({
  flavour: 'warewolf',
  next: recordingNext,
  onReturn(run, step, index, result, next) {
    if (!isFinished(run) && isThenable(result)) run.state.detached = true
    onReturn(run, step, index, result, next)
  },
  onValue(run, value, awaited) {
    // A handler that returns a plain value has only looked at the error.
    if (awaited || !run.error) setError(run, null)
    run.state.outputs = [value]
  },
  onThrow(run, awaited) {
    const { state } = run
    state.outputs = []
    if (awaited || (run.error as Error).name !== 'AssertionError') return
    // A failed assertion is no business of the handlers. It goes to the caller if it can, and else to the callback.
    skipRemainingSteps(run)
    state.throwsToCaller = !isDetached(run)
  },
  onLate(run, step, index, _error, hadSettled) {
    if (hadSettled || isFinished(run)) return
    const message = `next() has been called multiple times by ${describeStep(step, index)}. Continue only once`
    run.state.outputs = []
    fail(run, wareError('WARE_NEXT_TWICE', message))
  },
  finish({ state: { done, outputs, throwsToCaller }, error }) {
    if (throwsToCaller) throw error
    done(error, ...outputs)
  },
})
