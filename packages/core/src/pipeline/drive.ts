import { Status } from '../engine/run.js'
import type { Outcome, Walk } from './walk.js'

// The only place where a walk's thenables are awaited.
//
// V8 finds the async part of `error.stack` by following promises from the step that threw to the caller of `run`. It
// can follow a promise that has one reaction, which is an `await` or the bare `resolve` of another promise. That is why
// the driver is an `async` function, and why `driveAside` chains it to the user's promise, though it never settles that.

/** What a walk needs awaited before it can go on, if anything. */
export type Pending = PromiseLike<unknown> | undefined

/** Awaits each thenable that the walk gives, until it ends or waits for something else. `status` is what the first is for. */
async function drive(walk: Walk, pending: Pending, status: number, givesResult: boolean): Promise<unknown> {
  const { heldSteps } = walk.scope
  while (pending !== undefined) {
    heldSteps?.add(1)
    try {
      const result = await pending
      pending = undefined
      if (status === Status.Paused) walk.status = Status.Ready
      else pending = walk.settle(status, false, result)
    } catch (thrown) {
      pending = walk.settle(status, true, thrown)
    }
    heldSteps?.add(-1)
    pending ??= walk.advance()
    status = walk.status
  }
  if (givesResult) return resultOf(walk)
  // Were this function to end, it would resolve the user's promise: too early, or again, which is slow on Node.
  await new Promise(() => {})
}

/** Drives a walk whose outcome is delivered by its `onEnd`, and not by the driver. */
export function driveAside(walk: Walk, pending: Pending, status = walk.status): void {
  if (pending !== undefined) drive(walk, pending, status, false).then(walk.resolveResult)
}

/** Gives the value of a success, and throws that of a failure. */
export function unwrap({ failed, value }: Outcome): unknown {
  if (failed) throw value
  return value
}

/** The result of a walk that has ended. */
export function resultOf(walk: Walk): unknown {
  return unwrap(walk.takeOutcome())
}

/**
 * Begins a walk. If it is over at once, gives what `ifOver` makes of it, and otherwise a promise of its result.
 *
 * That is the driver's own promise, when only the driver can end the walk. If an abort, a timer or a callback can, it
 * is one that `onEnd` settles. Both settle at the very moment that the walk ends, so no program can tell them apart.
 */
export function begin<Early>(walk: Walk, ifOver: (walk: Walk) => Early): Early | Promise<unknown> {
  const result = walk.scope.abort !== undefined || walk.plan.endsElsewhere === true ? promiseFor(walk) : undefined
  let pending: Pending
  try {
    pending = walk.advance()
  } catch (thrown) {
    // A step threw after it had called back. That takes the place of the outcome, whose error surfaces by itself.
    if (walk.status === Status.Finished) result?.settle(walk.takeOutcome())
    else walk.onEnd = result?.settle
    throw thrown
  }
  if (walk.status === Status.Finished) return ifOver(walk)
  if (result === undefined) return drive(walk, pending, walk.status, true)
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
  const { failed, value } = walk.takeOutcome()
  if (!failed) return Promise.resolve(value)
  const promise = Promise.reject(value)
  excuseAbort(walk, promise)
  return promise
}

/** An abort is no unhandled rejection when a wrapper does not await its `next`. */
function excuseAbort(walk: Walk, promise: Promise<unknown>): void {
  if (walk.parent && walk.scope.abort?.aborted) promise.catch(() => {})
}
