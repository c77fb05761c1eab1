import { wareError } from '../../engine/errors.js'
import { describeStep } from '../../engine/step.js'
import type { Abort } from './abort.js'
import { blameStep } from './blame.js'
import type { Walk } from './walk.js'

/** Aborts a whole run when `milliseconds` have passed. */
export function setDeadline(root: Walk, abort: Abort, milliseconds: number): void {
  abort.timer = setTimeout(() => {
    abort.abort(timeoutOf(innermostWalk(root, abort), `within the run's ${milliseconds} ms`))
  }, milliseconds)
}

/** The latest walk that is waiting for a step. None inside that step is, for it would have begun later. */
function innermostWalk(root: Walk, abort: Abort): Walk {
  let innermost = root
  for (const part of abort.liveParts()) {
    for (const walk of part.walks.latestFirst()) if (walk.status >= 0 && walk.id > innermost.id) innermost = walk
  }
  return innermost
}

/** The error for the pending step of `walk`, which has not ended within `limit`. */
export function timeoutOf(walk: Walk, limit: string): Error {
  const step = describeStep(walk.step, walk.step.index)
  const error = wareError('WARE_TIMEOUT', `Expected a value from ${step} ${limit}. Speed it up, or raise the timeout`)
  blameStep(walk, error)
  return error
}
