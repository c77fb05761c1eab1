import { expected, invalidArgument } from '../engine/errors.js'
import { isExecutable, isNestable, type Nestable } from './nestable.js'
import { pipeline } from './pipeline.js'
import type { Context, Pipeline, Runnable } from './types.js'

/** What each `fromStep` takes: a step of the native API, or a pipeline. */
export type StepOrPipeline<Input, Result> =
  ((input: Input, context: Context<Input>) => Result) | Runnable<Input, Result>

/** A function becomes a pipeline of one step, and so does a pipeline from the first release of core. */
export function toPipeline<Input>(step: StepOrPipeline<Input, unknown>): Pipeline<Input, unknown> & Nestable
export function toPipeline(step: unknown): unknown {
  if (isNestable(step)) return step
  if (typeof step === 'function' || isExecutable(step)) return pipeline().use(step as () => unknown)
  throw invalidArgument(expected('a step or a pipeline', step, 'Pass a function of (value, context), or a pipeline()'))
}
