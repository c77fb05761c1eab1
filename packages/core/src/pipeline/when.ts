import { driveAside } from './drive.js'
import { handToParent } from './nest.js'
import { Scope } from './scope.js'
import { CALLS_BACK, createPipelineStep, type PipelineStep, type Plan } from './step.js'
import { Walk } from './walk.js'

/** One side of a `when`. A pipeline has the value as its `input`, and a function has the run's. */
export interface Branch {
  plan: Plan
  isPipeline: boolean
}

/** The step for `when`. The test is a walk of one step, so it is awaited, aborted and observed as any step is. */
export function whenStep(test: unknown, testPlan: Plan, ifSo: Branch, otherwise: Branch | undefined): PipelineStep {
  function call(parent: Walk, scope: Scope): unknown {
    const { value, index } = parent

    function runBranch({ plan, isPipeline }: Branch): void {
      const walk = new Walk(plan, value, isPipeline ? new Scope(value, scope) : scope, parent, index)
      walk.sharesStop = true
      handToParent(walk, parent)
      driveAside(walk, walk.advance())
    }

    const testing = new Walk(testPlan, value, scope, parent, index)
    testing.sharesStop = true
    testing.onEnd = ({ failed, stopped, value: answer }) => {
      const branch = answer ? ifSo : otherwise
      if (failed || stopped) parent.resume(index, failed, answer, false)
      else if (branch) runBranch(branch)
      else parent.resume(index, false, value, false)
    }
    driveAside(testing, testing.advance())
    return CALLS_BACK
  }
  return createPipelineStep(test, { name: 'when', call, endsElsewhere: true })
}
