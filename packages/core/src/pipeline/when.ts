import { after } from '../engine/eventually.js'
import { driveAside } from './drive.js'
import { handToParent } from './nest.js'
import { Scope } from './scope.js'
import { CALLS_BACK, createPipelineStep, type PipelineStep, type Plan } from './step.js'
import { isStop } from './stop.js'
import { Walk } from './walk.js'

/** One side of a `when`. A pipeline has the value as its `input`, and a function has the run's. */
export interface Branch {
  plan: Plan
  isPipeline: boolean
}

/** The step for `when`. */
export function whenStep(test: PipelineStep['fn'], ifSo: Branch, otherwise: Branch | undefined): PipelineStep {
  function call(parent: Walk, scope: Scope): unknown {
    const { value, index } = parent
    return after(test(value, scope.context), (answer) => {
      // The walk knows what to do with a stop, and with an answer that it no longer waits for.
      if (isStop(answer) || parent.status !== index || scope.abort?.aborted) return answer
      const branch = answer ? ifSo : otherwise
      if (branch) {
        const walk = new Walk(branch.plan, value, branch.isPipeline ? new Scope(value, scope) : scope, parent, index)
        walk.sharesStop = true
        handToParent(walk, parent)
        driveAside(walk, walk.advance())
      } else parent.resume(index, false, value, false)
      return CALLS_BACK
    })
  }
  return createPipelineStep(test, { name: 'when', call, endsElsewhere: true })
}
