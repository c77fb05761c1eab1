import { blame, placeOf } from './failed-step.js'
import { type Run, Status } from './run.js'

// What a dialect may do to a run, besides changing its values and its state.

/**
 * Gives the run the error of the step that has just continued, or with a falsy one clears it. The run goes on: to the
 * next handler if there is an error, and otherwise to the next ordinary step.
 *
 * @example
 * onValue: (run, value) => setError(run, isError(value) ? value : null)
 */
export function setError(run: Run, error: unknown): void {
  // A handler that passes its error on is not where it came from.
  if (error && error !== run.error) blameLatestStep(run, error)
  run.error = error
}

function blameLatestStep(run: Run, error: unknown): void {
  const { step, dialect, index } = run
  if (step) blame(error, run, step.fn, () => [placeOf(dialect.flavour, step, index - 1)])
}

/**
 * Makes the current step the last. Once it has continued the run ends, with its error if it has one.
 *
 * @example
 * onValue(run, answer) { run.state.answer = answer; skipRemainingSteps(run) }
 */
export function skipRemainingSteps(run: Run): void {
  run.skipsRemaining = true
}

/** Whether the run has ended. Then its `state`, `values` and `steps` are gone. */
export function isFinished(run: Run): boolean {
  return run.status === Status.Finished
}

/** Ends a run now, with `run.error` as it is, and gives up on any pending step. A finished run stays as it is. */
export function finish(run: Run): void {
  if (isFinished(run)) return
  const { status } = run
  run.status = Status.Finished
  try {
    run.dialect.finish(run)
    // Not after a throw: that may come back as the rejection of the pending step, and must not be dropped.
    run.last = status
  } finally {
    empty(run)
  }
}

/** Ends a run now with `error`, which no handler sees. A finished run stays as it is. */
export function fail(run: Run, error: unknown): void {
  if (isFinished(run)) return
  run.error = error
  finish(run)
}

/** A `next` that someone keeps would otherwise keep all of this alive. */
function empty(run: Partial<Run>): void {
  run.steps = run.values = run.state = run.error = run.step = undefined
}
