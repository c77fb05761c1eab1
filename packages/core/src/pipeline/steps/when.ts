import { after } from '../../engine/eventually.js'
import { CALLS_BACK } from '../../engine/shared.js'
import { advanceAside, resume } from '../run/advance.js'
import { guardsIn, type Plan } from '../run/plan.js'
import { createScope, type Scope } from '../run/scope.js'
import { createPipelineStep, type PipelineStep } from '../run/step.js'
import { isStop } from '../run/stop.js'
import { createWalk, type Walk } from '../run/walk.js'
import { handToParent } from './nest.js'

/** One side of a `when`. A pipeline has the value as its `input`, and a function has the run's. */
export interface Branch {
  plan: Plan
  isPipeline: boolean
}

/** The step for `when`. */
export function whenStep(test: PipelineStep['fn'], ifSo: Branch, otherwise: Branch | undefined): PipelineStep {
  function call(parent: Walk, scope: Scope): unknown {
    const { value, step } = parent
    return after(test(value, scope.context), (answer) => {
      // The walk knows what to do with a stop, and with an answer that it no longer waits for.
      if (isStop(answer) || parent.status !== step.index || scope.abort?.aborted) return answer
      const branch = answer ? ifSo : otherwise
      // A guard in the branch that is not taken is no longer asked.
      if (!branch?.plan.start.guardFollows) parent.debt = undefined
      if (branch) {
        const walk = createWalk(branch.plan, value, branch.isPipeline ? createScope(value, scope) : scope, parent, step)
        handToParent(walk, parent, step)
        advanceAside(walk)
      } else resume(parent, step, false, value, false)
      return CALLS_BACK
    })
  }
  const guards = Math.min(guardsIn([ifSo.plan, otherwise?.plan]), 1)
  return createPipelineStep(test, { name: 'when', call, endsElsewhere: true, sharesStop: true, guards })
}
