import { Status } from '../../engine/run.js'
import { advance, deliver, drive, driveAside } from './advance.js'
import type { Plan } from './plan.js'
import { excuse, type Outcome, type Pending, pendingStepOf, takeOutcome, type Walk } from './walk.js'

// How the outcome of a walk gets to whoever began it.

/** The promise that the user awaits, where that is not the driver's own. */
export interface Deferred {
  promise: Promise<unknown>
  resolve(value: unknown): void
  reject(error: unknown): void
}

/**
 * Begins a walk. If it is over at once, gives what `ifOver` makes of it, and otherwise a promise of its result.
 *
 * That is the driver's own promise, when only the driver can end the walk. If an abort, a timer or a callback can, it
 * is one that `onEnd` settles. Both settle at the very moment that the walk ends, so no program can tell them apart.
 */
export function begin<Early>(walk: Walk, plan: Plan, ifOver: (walk: Walk) => Early): Early | Promise<unknown> {
  const promise = walk.scope.abort?.mayAbort === true || plan.endsElsewhere === true ? promiseFor(walk) : undefined
  let pending: Pending
  try {
    pending = advance(walk)
  } catch (thrown) {
    // A step threw after it had called back. The caller gets that in place of the outcome. The outcome still goes to
    // `promise`, which nobody holds, so that an error in it is an unhandled rejection and is not lost.
    walk.onEnd = promise && settlePromise
    if (walk.status === Status.Finished) deliver(walk)
    throw thrown
  }
  if (walk.status === Status.Finished) return ifOver(walk)
  if (promise === undefined) {
    walk.driven = drive(walk, pending, pendingStepOf(walk), true)
    return walk.driven
  }
  walk.onEnd = settlePromise
  driveAside(walk, pending)
  return promise
}

/** A promise for the result of `walk`, which `settlePromise` settles. */
export function promiseFor(walk: Walk): Promise<unknown> {
  let resolve!: Deferred['resolve']
  let reject!: Deferred['reject']
  const promise = new Promise((onValue, onError) => {
    resolve = onValue
    reject = onError
  })
  walk.deferred = { promise, resolve, reject }
  return promise
}

/** `mayBeAbort` is `false` for a failure known to have come before any abort, which must not be excused as one. */
export function settlePromise({ failed, value }: Outcome, walk: Walk, mayBeAbort = true): void {
  const { promise, resolve, reject } = walk.deferred as Deferred
  walk.deferred = undefined
  if (failed) {
    reject(value)
    if (mayBeAbort || value === walk.root.exit) excuse(walk, value, promise)
  } else resolve(value)
}

/** The result of a walk that has ended, as a promise. */
export function promisedResultOf(walk: Walk): Promise<unknown> {
  const { failed, value } = takeOutcome(walk)
  if (!failed) return Promise.resolve(value)
  const promise = Promise.reject(value)
  excuse(walk, value, promise)
  return promise
}
