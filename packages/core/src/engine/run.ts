import type { Dialect } from './dialect.js'
import { getShared } from './shared.js'
import type { Step } from './step.js'

/** What `run.status` is while no step is pending. An enum, because the build writes its members out as numbers. */
export enum Status {
  /** Between steps, when the loop may go on. */
  Ready = -1,
  /** Held between two steps, until something calls back. */
  Paused = -2,
  Finished = -3,
}

/** The state of one execution. A dialect may change `values` and `state`. For the rest, see `operations.ts`. */
export interface Run<State = unknown> {
  dialect: Dialect<State>
  /** Read as the run goes, so a step pushed meanwhile is seen. The run ends at the first gap. */
  steps: readonly (Step | undefined)[]
  /** What each step is called with. The run owns this array. */
  values: unknown[]
  /** The flavour's own data, such as the final callback. A finished run lets go of it, and of its steps and values. */
  state: State
  /** Truthy while the run is failing. Otherwise whatever falsy value the last step gave. */
  error: unknown
  /** The index of the step to run next. */
  index: number
  /** The index of the step that is pending, or else a `Status`. */
  status: number
  /** Whether the loop is waiting for the current step to return, and so will notice when the run becomes ready. */
  looping: boolean
  /** The `status` that the run ended in: the index of the step it gave up on, if one was pending. */
  last: number
  /** Whether `skipRemainingSteps` has been called. */
  skipsRemaining: boolean
  /**
   * The step that is pending or has failed, at `index - 1`: the fast path does not set it for one that returns a value.
   * This and the next two are for `failedStep`.
   */
  step: Step | undefined
  id: number
  runsBeforeStep: number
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
  const shared = getShared()
  const run: Run<State> = {
    dialect,
    steps,
    values,
    state,
    error: undefined,
    index: 0,
    status: Status.Ready,
    last: Status.Ready,
    looping: false,
    skipsRemaining: false,
    step: undefined,
    id: ++shared.runs,
    runsBeforeStep: 0,
  }
  shared.watch?.(run, parent)
  return run
}
