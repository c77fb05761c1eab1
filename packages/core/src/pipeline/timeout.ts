import { wareError } from '../engine/errors.js'
import { describeStep } from '../engine/step.js'
import { Abort } from './abort.js'
import { interrupt } from './advance.js'
import { blameStep } from './blame.js'
import { createScope, type Scope } from './scope.js'
import { bindStep, type PipelineStep, withTraits } from './step.js'
import type { Walk } from './walk.js'
import { windUpOf } from './wind-up.js'

/** Gives the current step of `walk` a part of the run to itself, which can be aborted without the rest. */
export function enterOwnPart(walk: Walk, outer: Scope): Scope & { abort: Abort } {
  const abort = new Abort(outer.abort)
  walk.stepAbort = abort
  windUpOf(walk)
  return Object.assign(createScope(outer.input, { ...outer, abort }), { abort, owner: walk })
}

/** The same step, but it is aborted and fails when `milliseconds` have passed. */
export function withTimeout(step: PipelineStep, milliseconds: number): PipelineStep {
  function call(walk: Walk, outer: Scope): unknown {
    // No timer can fire during `runSync`.
    if (outer.sync) return bindStep(walk, step, outer)()

    const scope = enterOwnPart(walk, outer)
    windUpOf(walk).timeout = scope.abort
    scope.abort.timer = setTimeout(() => {
      scope.abort.abort(timeoutOf(walk, `within ${milliseconds} ms`))
      // After the walks inside the step, which `abort` has queued.
      Promise.resolve().then(() => interrupt(walk))
    }, milliseconds)
    return bindStep(walk, step, scope)()
  }
  return withTraits(step, { call, endsElsewhere: true })
}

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

function timeoutOf(walk: Walk, limit: string): Error {
  const step = describeStep(walk.step, walk.step.index)
  const error = wareError('WARE_TIMEOUT', `Expected a value from ${step} ${limit}. Speed it up, or raise the timeout`)
  blameStep(walk, error)
  return error
}
