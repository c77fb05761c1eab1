import { type Dialect, defineDialect } from '../engine/dialect.js'
import type { Run } from '../engine/run.js'
import type { Step } from '../engine/step.js'
import { isStop } from './stop.js'
import type { Context } from './types.js'

/** Calls a step that is more than `fn(value, context)`. */
export type Invoke = (run: Run<Execution>, context: Context<unknown>) => unknown

export interface PipelineStep extends Step {
  invoke: Invoke | undefined
  /** Whether it is an `around`. */
  wraps: boolean
}

/** A pipeline, laid out for running. */
export interface Plan {
  steps: PipelineStep[]
  /** What a wrapper's `next` runs: the same steps, with a gap in place of each `catch`. */
  wrapped: (PipelineStep | undefined)[]
  /** For each index, that of the first `catch` from there on. */
  ends: number[]
}

/** One run of a pipeline, or of the steps inside a wrapper. */
export interface Execution {
  plan: Plan
  context: Context<unknown>
  /** Under `runSync`. */
  sync: boolean
  /** The current value. At the end, the result or the error. */
  value: unknown
  failed: boolean
  stopped: boolean
  /** For the steps inside a wrapper: the run that the wrapper is in, and its index there. */
  outer: Run<Execution> | undefined
  outerIndex: number
  /** Removes the abort listener. */
  release: (() => void) | undefined
  /** Set once the run has had to wait. */
  deliver: ((execution: Execution) => unknown) | undefined
}

/** Steps are `(value, context)` and continue by returning. Nothing is guessed from arity. */
export const dialect: Dialect<Execution> = /* @__PURE__ */ defineDialect({
  flavour: 'pipeline',
  takesNext: false,
  call(run, step) {
    const { fn, invoke } = step as PipelineStep
    const { value, context } = run.state
    try {
      return invoke ? invoke(run, context) : fn(value, context)
    } catch (error) {
      if (run.state) throw error
      // The step aborted its own run and then threw. As a rejection, that goes to observers only.
      return Promise.reject(error)
    }
  },
  onValue(run, value) {
    const { state } = run
    run.error = null
    if (isStop(value)) {
      state.stopped = true
      state.value = value.value
    } else {
      state.value = value
    }
    if (state.stopped) run.steps = []
  },
  onThrow({ state }) {
    state.stopped = false
  },
  finish({ state, error }) {
    state.release?.()
    state.failed ||= !!error
    if (state.failed) state.value = error
    if (state.outer?.status === state.outerIndex) state.outer.state.stopped = state.stopped
    return state.deliver?.(state)
  },
})
