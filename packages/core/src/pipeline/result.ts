import { Status } from '../engine/run.js'
import { advance, drive, driveAside } from './advance.js'
import type { Plan } from './plan.js'
import { type Outcome, type Pending, pendingStepOf, takeOutcome, type Walk } from './walk.js'

// How the outcome of a walk gets to whoever began it.

/**
 * Begins a walk. If it is over at once, gives what `ifOver` makes of it, and otherwise a promise of its result.
 *
 * That is the driver's own promise, when only the driver can end the walk. If an abort, a timer or a callback can, it
 * is one that `onEnd` settles. Both settle at the very moment that the walk ends, so no program can tell them apart.
 */
export function begin<Early>(walk: Walk, plan: Plan, ifOver: (walk: Walk) => Early): Early | Promise<unknown> {
  const result = walk.scope.abort !== undefined || plan.endsElsewhere === true ? promiseFor(walk) : undefined
  let pending: Pending
  try {
    pending = advance(walk)
  } catch (thrown) {
    // A step threw after it had called back. That takes the place of the outcome, whose error surfaces by itself.
    if (walk.status === Status.Finished) result?.settle(takeOutcome(walk))
    else walk.onEnd = result?.settle
    throw thrown
  }
  if (walk.status === Status.Finished) return ifOver(walk)
  if (result === undefined) return drive(walk, pending, pendingStepOf(walk), true)
  walk.onEnd = result.settle
  driveAside(walk, pending)
  return result.promise
}

/** A promise for the result of `walk`, and the function that settles it. */
export function promiseFor(walk: Walk): {
  promise: Promise<unknown>
  settle(outcome: Outcome, mayBeAbort?: boolean): void
} {
  let rejectResult: (error: unknown) => void
  const promise = new Promise((resolve, reject) => {
    walk.resolveResult = resolve
    rejectResult = reject
  })
  function settle({ failed, value }: Outcome, mayBeAbort = true): void {
    if (failed) {
      rejectResult(value)
      if (mayBeAbort) excuseAbort(walk, promise)
    } else walk.resolveResult?.(value)
    walk.resolveResult = undefined
  }
  return { promise, settle }
}

/** The result of a walk that has ended, as a promise. */
export function promisedResultOf(walk: Walk): Promise<unknown> {
  const { failed, value } = takeOutcome(walk)
  if (!failed) return Promise.resolve(value)
  const promise = Promise.reject(value)
  excuseAbort(walk, promise)
  return promise
}

/** An abort is no unhandled rejection when a wrapper does not await its `next`. */
function excuseAbort(walk: Walk, promise: Promise<unknown>): void {
  if (walk.parent && walk.scope.abort?.aborted) promise.catch(() => {})
}
