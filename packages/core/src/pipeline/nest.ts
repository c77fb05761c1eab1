import { driveAside } from './drive.js'
import { EXECUTE, type Executable, isNestable, PLAN } from './nestable.js'
import { Scope } from './scope.js'
import { CALLS_BACK, createPipelineStep, type PipelineStep } from './step.js'
import { Walk } from './walk.js'

/** Makes the outcome of `walk` that of the parent's step. If it ends inside a callback, the parent goes on there too. */
export function handToParent(walk: Walk, parent: Walk): void {
  walk.onEnd = ({ failed, value }) => parent.resume(walk.parentIndex, failed, value, walk.reentered)
}

/** The step for a pipeline that is used as one. */
export function nestedStep(nested: Executable): PipelineStep {
  // It is from a copy of core that has no plans, and no `env`.
  if (!isNestable(nested)) {
    return createPipelineStep(nested, {
      call: (walk, { abort, sync }) => nested[EXECUTE](walk.value, abort?.signal, sync),
    })
  }

  function call(parent: Walk, scope: Scope): unknown {
    const { value, index } = parent
    const walk = new Walk(getPlan(), value, new Scope(value, scope), parent, index)
    handToParent(walk, parent)
    driveAside(walk, walk.advance())
    return CALLS_BACK
  }
  const getPlan = nested[PLAN]
  return createPipelineStep(nested, { call, endsElsewhere: true })
}
