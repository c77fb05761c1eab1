import type { Dialect } from '../engine/dialect.js'
import type { Run } from '../engine/run.js'
import type { Step } from '../engine/step.js'
import type { Scope } from './scope.js'
import { isStop } from './stop.js'

/** One run of a pipeline, or of the steps inside a wrapper. Its values are the current value and the context. */
export interface Execution {
  scope: Scope
  stopped: boolean
  done(error: unknown): void
}

/** Calls a step that is more than `fn(value, context)`. A step with a timeout is given a scope of its own. */
export type Call = (run: Run<Execution>, step: Step, scope?: Scope) => unknown

/** Steps continue by returning, and what they return is the next value. Nothing is guessed from arity. */
export const dialect: Dialect<Execution> = {
  flavour: 'pipeline',
  next: undefined,
  stepAt: undefined,
  onReturn: undefined,
  onValue(run, value) {
    const { state } = run
    run.error = undefined
    run.values[0] = state.scope.unwrap(value)
    state.stopped ||= isStop(value)
    if (state.stopped) run.steps = []
  },
  onThrow: undefined,
  onSkip: undefined,
  onLate: undefined,
  finish: ({ state, error }) => state.done(error),
}
