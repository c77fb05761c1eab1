import { expected, invalidArgument } from '../engine/errors.js'
import { EXECUTE, type Nestable } from './nestable.js'
import { pipeline } from './pipeline.js'
import type { Context, Pipeline, Runnable } from './types.js'

/** What each `fromStep` takes: a step of the native API, or a pipeline. */
export type StepOrPipeline<Input, Result> =
  ((input: Input, context: Context<Input>) => Result) | Runnable<Input, Result>

export function toPipeline<Input>(step: StepOrPipeline<Input, unknown>): Pipeline<Input, unknown> & Nestable {
  const result = typeof step === 'function' ? pipeline<Input>().use(step) : step
  if (!(result as Partial<Nestable> | undefined)?.[EXECUTE])
    throw invalidArgument(expected('a step or a pipeline', step))
  return result as Pipeline<Input, unknown> & Nestable
}
