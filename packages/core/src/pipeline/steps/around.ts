import { Depth } from '../../engine/depth.js'
import { getShared } from '../../engine/shared.js'
import { driveAside } from '../run/advance.js'
import type { Plan } from '../run/plan.js'
import { begin, promisedResultOf, promiseFor, settlePromise } from '../run/result.js'
import type { Scope } from '../run/scope.js'
import { createPipelineStep, type PipelineStep, refusedBySync } from '../run/step.js'
import { createWalk, pause, type Walk } from '../run/walk.js'

/** How many wrappers of one pipeline may always call each other on one stack. */
const SHORT_CHAIN = 100

/** The step for `around`. */
export function aroundStep(wrapper: unknown): PipelineStep {
  return createPipelineStep(wrapper, { call: callAround, wraps: true, sharesStop: true })
}

function callAround(walk: Walk, scope: Scope): unknown {
  if (scope.sync) return refusedBySync()
  const { step } = walk
  const { fn } = step
  return fn(walk.value, runEnclosedSteps.bind(walk, step, scope), scope.context)
}

function runEnclosedSteps(this: Walk, wrapper: PipelineStep, scope: Scope, value: unknown): Promise<unknown> {
  const plan = wrapper.enclosed as Plan
  const walk = createWalk(plan, value, scope, this, wrapper)
  // Not for a short chain: then the depth is from recursion, which must fail at the limit and not go on for ever.
  if (plan.wrappersAround > SHORT_CHAIN && getShared().depth > Depth.Inline) return beginOnFreshStack(walk)
  try {
    return begin(walk, plan, promisedResultOf)
  } catch (thrown) {
    return Promise.reject(thrown)
  }
}

/** Wrappers call each other, so a long chain of them would overflow the stack. */
function beginOnFreshStack(walk: Walk): Promise<unknown> {
  const promise = promiseFor(walk)
  walk.onEnd = settlePromise
  driveAside(walk, pause(walk, Promise.resolve()))
  return promise
}
