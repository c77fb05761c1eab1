import type { Dialect } from './dialect.js'
import { getShared } from './shared.js'
import type { Step } from './step.js'

/** `run.status` between steps, when the loop may go on. From zero up, it is the index of the step that is pending. */
export const READY = -1
/** `run.status` while a dialect holds the run between two steps. */
export const PAUSED = -2
/** `run.status` once the run has ended. */
export const FINISHED = -3

/** The state of one execution. Runs share nothing, and a finished one is emptied. */
export interface Run<State = unknown> {
  dialect: Dialect<State>
  /** Read as the run goes, so a step pushed meanwhile is seen. The run ends at the first gap. */
  steps: readonly (Step | undefined)[]
  /** What each step is called with. The run owns this array. */
  values: unknown[]
  /** The flavour's own data, such as the final callback. It is `undefined` once the run has finished. */
  state: State
  /** Truthy while the run is failing. Otherwise whatever falsy value the last step gave. */
  error: unknown
  /** The index of the step to run next. */
  index: number
  status: number
  /** Whether the loop is on the stack, and so will notice when the run becomes ready. */
  looping: boolean
  /** The `status` that the run ended in: the index of the step it gave up on, if one was pending. */
  last: number
}

/**
 * Makes a run, for `advance` to begin at once. `parent` tells observers of the run that this one is part of.
 *
 * @example
 * advance(createRun(dialect, steps, [input], callback))
 */
export function createRun<State>(
  dialect: Dialect<State>,
  steps: Run['steps'],
  values: unknown[],
  state: State,
  parent?: object,
): Run<State> {
  const run = {
    dialect,
    steps,
    values,
    state,
    error: undefined,
    index: 0,
    status: READY,
    last: READY,
    looping: false,
  }
  getShared().watch?.(run, parent)
  return run
}
