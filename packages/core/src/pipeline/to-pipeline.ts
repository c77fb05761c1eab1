import { expected, invalidArgument } from '../engine/errors.js'
import { type Executable, isExecutable, pipeline } from './pipeline.js'
import type { Context, Pipeline, Runnable } from './types.js'

/** What each `fromStep` takes: a step of the native API, or a pipeline. */
export type StepOrPipeline<Input, Result> =
  ((input: Input, context: Context<Input>) => Result) | Runnable<Input, Result>

export function toPipeline<Input>(step: StepOrPipeline<Input, unknown>): Pipeline<Input, unknown> & Executable {
  const result = typeof step === 'function' ? pipeline<Input>().use(step) : step
  if (!isExecutable(result)) throw invalidArgument(expected('a step or a pipeline', step))
  return result as Pipeline<Input, unknown> & Executable
}
