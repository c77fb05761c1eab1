import { Depth } from '../engine/loop.js'
import { getShared } from '../engine/shared.js'
import { isThenable } from '../engine/values.js'
import { callAround } from './around.js'
import { execute } from './execute.js'
import type { PipelineStep, Scope } from './scope.js'
import { isStop } from './stop.js'

/**
 * As `execute`, but it always gives a promise.
 *
 * With no `catch`, signal or observer there is nothing to route, and a run would double the cost of a short step.
 * So then plain steps and wrappers take a fast path, and the engine takes over at the first of any other kind.
 */
export function runAsync(scope: Scope, index: number, value: unknown): Promise<unknown> {
  const shared = getShared()
  const deep = shared.depth > Depth.Inline
  // Wrappers call each other, so a long chain of them goes on from a fresh stack. A short one is deep for
  // another reason, such as a pipeline that contains itself, and must meet the engine's limit.
  if (deep && index > 100) return Promise.resolve().then(runAsync.bind(undefined, scope, index, value))

  const step = scope.steps[index]
  const slow =
    deep || scope.steps !== scope.wrapped || scope.signal || shared.watch || (step?.call && step.call !== callAround)
  // Counted beside the engine's own loop, because the two together take twice the stack that a flavour's run does.
  shared.depth++
  try {
    if (slow) return Promise.resolve(execute(scope, index, value))
    if (!step) return Promise.resolve(value)
    if (!step.call) return runPlainSteps(scope, index, value)
    const { fn } = step
    const result = fn(value, runAsync.bind(undefined, scope, index + 1), scope.context)
    return Promise.resolve(result).then(scope.unwrap, step.rethrow)
  } catch (error) {
    return Promise.reject(error).catch(slow ? undefined : (step as PipelineStep).rethrow)
  } finally {
    shared.depth--
  }
}

async function runPlainSteps(scope: Scope, index: number, value: unknown): Promise<unknown> {
  for (let step = scope.steps[index]; step; step = scope.steps[++index]) {
    const { fn, call } = step
    if (call) return runAsync(scope, index, value)
    try {
      value = fn(value, scope.context)
      if (isThenable(value)) value = await value
    } catch (error) {
      step.rethrow(error)
    }
    if (isStop(value)) return scope.unwrap(value)
  }
  return value
}
