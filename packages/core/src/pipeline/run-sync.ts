import { Depth } from '../engine/loop.js'
import { getShared } from '../engine/shared.js'
import { isThenable } from '../engine/values.js'
import type { Call } from './dialect.js'
import { execute } from './execute.js'
import type { PipelineStep, Scope } from './scope.js'
import { isStop } from './stop.js'

/**
 * A fast path: setting a run up costs more than ten short steps do. So plain steps that return plain values are
 * called from here, and the engine takes over at the first that is or does anything else.
 */
export function runSync(scope: Scope, value: unknown): unknown {
  const shared = getShared()
  const { steps, context } = scope
  let index = 0
  /** Does again, for the engine, what the step at `index` did. */
  let replay: Call | undefined

  if (!shared.watch && shared.depth < Depth.Inline) {
    shared.depth++
    try {
      for (; index < steps.length; index++) {
        const { fn, call } = steps[index] as PipelineStep
        if (call) break
        value = fn(value, context)
        if (isThenable(value) || isStop(value)) {
          replay = (run) => run.values[0]
          break
        }
      }
    } catch (error) {
      value = error
      replay = (run) => {
        throw run.values[0]
      }
    }
    shared.depth--
    if (index === steps.length) return value
  }
  if (replay) scope.steps = steps.with(index, { ...steps[index], call: replay } as PipelineStep)
  return execute(scope, index, value)
}
