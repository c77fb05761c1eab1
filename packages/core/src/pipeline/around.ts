import { Depth } from '../engine/depth.js'
import { getShared } from '../engine/shared.js'
import { begin, driveAside, promisedResultOf, promiseFor } from './drive.js'
import type { Scope } from './scope.js'
import { createPipelineStep, type PipelineStep, refusedBySync } from './step.js'
import { Walk } from './walk.js'

/** How many wrappers of one pipeline may always call each other on one stack. */
const SHORT_CHAIN = 100

/** The step for `around`. */
export function aroundStep(wrapper: unknown): PipelineStep {
  return createPipelineStep(wrapper, { call: callAround })
}

function callAround(walk: Walk, scope: Scope): unknown {
  if (scope.sync) return refusedBySync()
  const { index } = walk
  const { fn } = walk.step
  // The enclosed steps are for the wrapper's `next` to run, so its own walk leaves them out.
  walk.nextIndex = endOfEnclosedSteps(walk)
  return fn(walk.value, runEnclosedSteps.bind(undefined, walk, index, walk.nextIndex, scope), scope.context)
}

/** A wrapper encloses the steps up to the next `catch`. Inside another wrapper, that has been found already. */
function endOfEnclosedSteps({ plan, index, endIndex, wrappersAround }: Walk): number {
  if (wrappersAround > 0) return endIndex
  let end = index + 1
  while (plan.steps[end]?.handlesErrors === false) end++
  return end
}

function runEnclosedSteps(parent: Walk, index: number, end: number, scope: Scope, value: unknown): Promise<unknown> {
  const walk = new Walk(parent.plan, value, scope, parent, index)
  walk.nextIndex = index + 1
  walk.endIndex = end
  walk.wrappersAround = parent.wrappersAround + 1
  walk.sharesStop = true
  // Not for a short chain: then the depth is from recursion, which must fail at the limit and not go on for ever.
  if (walk.wrappersAround > SHORT_CHAIN && getShared().depth > Depth.Inline) return beginOnFreshStack(walk)
  try {
    return begin(walk, promisedResultOf)
  } catch (thrown) {
    return Promise.reject(thrown)
  }
}

/** Wrappers call each other, so a long chain of them would overflow the stack. */
function beginOnFreshStack(walk: Walk): Promise<unknown> {
  const { promise, settle } = promiseFor(walk)
  walk.onEnd = settle
  driveAside(walk, walk.pause(Promise.resolve()))
  return promise
}
