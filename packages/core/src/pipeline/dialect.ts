import type { Dialect } from '../engine/dialect.js'
import { after } from '../engine/eventually.js'
import { onReturn } from '../engine/loop.js'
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
  // As `await` does, this also waits for what a thenable resolves with.
  onReturn: (run, step, index, result) =>
    onReturn(
      run,
      step,
      index,
      after(result, (value) => value),
    ),
  onValue(run, value) {
    const { state } = run
    run.error = undefined
    run.values[0] = state.scope.unwrap(value)
    state.stopped ||= isStop(value)
    if (state.stopped) run.steps = []
  },
  finish: ({ state, error }) => state.done(error),
}
