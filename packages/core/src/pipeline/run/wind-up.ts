import type { Abort } from './abort.js'
import { blameStep } from './blame.js'
import { Tally } from './tally.js'
import { type Pending, reportLate, setFailure, type Walk } from './walk.js'

/** What is left to do when a step has ended. Only a step with a `stepAbort` of its own, or a `hold` in it, has any. */
export interface WindUp {
  /** The part of the run whose timer is the step's timeout. */
  timeout: Abort | undefined
  /** The wrappers of `hold` that have begun inside the step, and what one of them failed to clean up with. */
  holds: Tally
  cleanUpError: unknown
}

/** That of the current step of `walk`, which from now on has one. */
export function windUpOf(walk: Walk): WindUp {
  walk.windUp ??= { timeout: undefined, holds: new Tally(), cleanUpError: undefined }
  return walk.windUp
}

/** Gives what the walk must wait for first, if anything, and is then called again. */
export function windUpStep(walk: Walk, windUp: WindUp): Pending {
  const { timeout, holds, cleanUpError } = windUp
  const { abort, sync } = walk.scope
  if (timeout) {
    clearTimeout(timeout.timer)
    windUp.timeout = undefined
    // A step with a timeout always ends asynchronously, so that its speed cannot change the order of events.
    return Promise.resolve()
  }
  if (holds.count > 0 && !sync) return holds.idle()

  if (cleanUpError) {
    // It may have come from another run, whose path lacks this one's steps.
    blameStep(walk, cleanUpError)
    setFailure(walk, cleanUpError)
  } else if (abort?.aborted) {
    // The step failed by itself, and the abort came during the wait.
    if (walk.failed && walk.value !== abort.reason) reportLate(walk, walk.step, walk.value)
    setFailure(walk, abort.reason)
  }
  walk.stepAbort = abort
  walk.windUp = undefined
  return undefined
}
