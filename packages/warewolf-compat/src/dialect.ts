import {
  type Dialect,
  describeStep,
  finish,
  isThenable,
  onReturn,
  recordingNext,
  type Step,
  wareError,
} from '@ware/core/engine'

/** One call of a handler. */
export interface Invocation {
  done: (error: unknown, ...outputs: unknown[]) => void
  /** What the last step that ran gave. */
  outputs: unknown[]
  /** Whether a promise stands between the run and its caller, so that a throw would not reach the caller. */
  detached: boolean
}

const isAsync = ({ fn }: Step): unknown => (fn as { [Symbol.toStringTag]?: string })[Symbol.toStringTag]

/** Every step gets the same arguments, and continues by calling `next` or by returning a promise. */
export const dialect: Dialect<Invocation> = {
  flavour: 'warewolf',
  next: recordingNext,
  stepAt: undefined,
  onReturn(run, step, index, result, next) {
    if (run.state && isThenable(result)) run.state.detached = true
    onReturn(run, step, index, result, next)
  },
  onValue(run, value, awaited) {
    // A handler that returns a plain value has only looked at the error.
    run.error = (!awaited && run.error) || null
    run.state.outputs = [value]
  },
  onThrow(run, awaited) {
    const { state } = run
    state.outputs = []
    if (awaited || (run.error as Error).name !== 'AssertionError') return
    // A failed assertion is no business of the handlers. It goes to the caller if it can, and else to the callback.
    // An `async` step that has called `next` is still on the stack, and its promise stands between too.
    const detached = state.detached || run.steps.slice(0, run.index).some((step) => isAsync(step as Step))
    run.steps = []
    if (detached) return
    state.done = (error) => {
      throw error
    }
  },
  onSkip: undefined,
  onLate(run, step, index) {
    if (!run.state) return
    run.error = wareError('WARE_NEXT_TWICE', `next() has been called multiple times by ${describeStep(step, index)}`)
    run.state.outputs = []
    finish(run)
  },
  finish: ({ state: { done, outputs }, error }) => done(error, ...outputs),
}
