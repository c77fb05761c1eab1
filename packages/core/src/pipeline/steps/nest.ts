import { CALLS_BACK, CONTRACT, PLAN } from '../../engine/shared.js'
import { advanceAside, resume } from '../run/advance.js'
import type { Nestable } from '../run/nestable.js'
import { createScope, type Scope } from '../run/scope.js'
import { createPipelineStep, type PipelineStep } from '../run/step.js'
import { createWalk, type Walk } from '../run/walk.js'

/** Makes the outcome of `walk` that of the parent's step. If it ends inside a callback, the parent goes on there too. */
export function handToParent(walk: Walk, parent: Walk, step: PipelineStep): void {
  walk.onEnd = ({ failed, value }) => resume(parent, step, failed, value, walk.reentered)
}

/** The step for a pipeline that is used as one. */
export function nestedStep(nested: Nestable): PipelineStep {
  function call(parent: Walk, scope: Scope): unknown {
    const { value, step } = parent
    const walk = createWalk(getPlan(), value, createScope(value, scope), parent, step)
    handToParent(walk, parent, step)
    advanceAside(walk)
    return CALLS_BACK
  }
  const getPlan = nested[PLAN]
  return createPipelineStep(nested, {
    name: nested[PLAN].runName,
    call,
    endsElsewhere: true,
    guards: Number(nested[CONTRACT].hasGuard),
  })
}
