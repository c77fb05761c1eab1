import { Abort } from '../run/abort.js'
import { interrupt } from '../run/advance.js'
import { timeoutOf } from '../run/deadline.js'
import { createScope, type Scope } from '../run/scope.js'
import { bindStep, type PipelineStep, withTraits } from '../run/step.js'
import type { Walk } from '../run/walk.js'
import { windUpOf } from '../run/wind-up.js'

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
