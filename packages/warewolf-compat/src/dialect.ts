import {
  callWithNextLast,
  type Dialect,
  defineDialect,
  describeStep,
  finish,
  type Run,
  type Step,
  wareError,
} from '@ware/core/engine'
import type { BuilderOptions, Composer } from './types.js'

/** What `wareBuilder` was given. */
export interface Builder extends BuilderOptions {
  composer: Composer | undefined
  errorComposer: Composer | undefined
}

export interface Call {
  builder: Builder
  /** The number of arguments of the call, the callback included. */
  arity: number
  /** What the last step that ran gave, after a place for the error. */
  outcome: unknown[]
  done: (...outcome: unknown[]) => void
}

/** Every step gets the same arguments and `next`, and continues by calling it or by returning a promise. */
export const callbackMode: Dialect<Call> = /* @__PURE__ */ defineDialect({
  flavour: 'warewolf',
  takesNext: true,
  awaitsAlways: true,
  isHandler(
    {
      state: {
        builder: { isErrorMethod },
        arity,
      },
      values,
    },
    step,
  ) {
    return isErrorMethod ? isErrorMethod(step.fn, arity, values) : step.arity === arity + 1
  },
  call(run, step, next) {
    const { error, values, state } = run
    const compose = error ? state.builder.errorComposer : state.builder.composer
    if (!compose) return callWithNextLast(run, step, next)
    const fn = compose(error ? step.fn.bind(undefined, error) : step.fn)
    // The error is bound already.
    return fn ? callWithNextLast({ values } as Run, { fn } as Step, next) : finish(run)
  },
  onNext(run, args) {
    run.error = args[0]
    run.state.outcome = args
  },
  onValue(run, value, awaited) {
    // In promise mode, a handler that returns a plain value has only looked at the error.
    if (awaited || run.dialect.takesNext) run.error = null
    run.state.outcome = [null, value]
  },
  onThrow(run, awaited) {
    run.state.outcome = []
    if (awaited || (run.error as Error).name !== 'AssertionError') return
    // A failed assertion is no business of the handlers. It goes to the caller, if there still is one.
    run.steps = []
    if (run.promise) return
    run.state.done = (error) => {
      throw error
    }
  },
  onLate(run, step, index) {
    if (!run.state) return
    run.error = wareError('WARE_NEXT_TWICE', `next() has been called multiple times by ${describeStep(step, index)}`)
    run.state.outcome = []
    finish(run)
  },
  finish({ state: { done, outcome }, error }) {
    outcome[0] = error
    done(...outcome)
  },
})

/** The same, but steps get no `next`, and continue by returning. */
export const promiseMode: Dialect<Call> = /* @__PURE__ */ defineDialect({ ...callbackMode, takesNext: false })
