import { toFailure } from '../../engine/errors.js'
import { describeStep } from '../../engine/step.js'
import { advanceAside } from '../run/advance.js'
import { blameStep } from '../run/blame.js'
import { guardsIn, type Plan } from '../run/plan.js'
import { promiseFor, settlePromise } from '../run/result.js'
import { createScope, type Scope } from '../run/scope.js'
import { createPipelineStep, type PipelineStep, refusedBySync } from '../run/step.js'
import { isStop } from '../run/stop.js'
import { Tally } from '../run/tally.js'
import { createWalk, type Walk } from '../run/walk.js'
import { windUpOf } from '../run/wind-up.js'

// A `hold` waits twice. Its `next` waits for the steps of the body, which count themselves in `scope.heldSteps`.
// The walks around it wait for its wrapper, which counts itself in the `holds` of each.

/** The step for `hold`. */
export function holdStep(wrapper: unknown, body: Plan): PipelineStep {
  const call = (walk: Walk, scope: Scope): unknown => (scope.sync ? refusedBySync() : callHold(walk, scope, body))
  return createPipelineStep(wrapper, { call, sharesStop: true, guards: guardsIn([body]) })
}

async function callHold(walk: Walk, scope: Scope, body: Plan): Promise<unknown> {
  const { step } = walk
  const { fn } = step
  const enclosing = walksOutFrom(walk)
  const tallies = enclosing.map((each) => windUpOf(each).holds)
  for (const tally of tallies) tally.add(1)
  try {
    const result = await fn(walk.value, (value: unknown) => runBody(body, value, scope, walk, step), scope.context)
    // A stop's value is a part of the wrapper.
    return isStop(result) ? { ...result, value: await result.value } : result
  } catch (thrown) {
    if (scope.abort?.aborted && thrown !== scope.abort.reason) {
      const error = toFailure(thrown, describeStep(step, step.index))
      blameStep(walk, error)
      // Those that have given up on their step would never hear of it otherwise.
      for (const each of enclosing) if (each.stepAbort?.aborted) windUpOf(each).cleanUpError = error
    }
    throw thrown
  } finally {
    for (const tally of tallies) tally.add(-1)
  }
}

function walksOutFrom(innermost: Walk): Walk[] {
  const walks: Walk[] = []
  for (let walk: Walk | undefined = innermost; walk; walk = walk.parent ?? walk.scope.caller) walks.push(walk)
  return walks
}

function runBody(body: Plan, value: unknown, outer: Scope, parent: Walk, step: PipelineStep): Promise<unknown> {
  const heldSteps = new Tally(outer.heldSteps)
  const walk = createWalk(body, value, createScope(outer.input, { ...outer, heldSteps }), parent, step)
  const promise = promiseFor(walk)
  walk.onEnd = (outcome) => {
    // An abort that comes during the wait must not hide an earlier error.
    const mayBeAbort = outer.abort?.aborted === true
    heldSteps.idle().then(() => settlePromise(outcome, walk, mayBeAbort))
  }
  advanceAside(walk)
  return promise
}
