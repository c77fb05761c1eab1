import { expected, invalidArgument, mark } from '@ware/core/engine'
import { type AsyncStep, convertedStep, type OptionsFor, type StepOrPipeline, toErrorFirst } from '@ware/core/interop'
import type { Middleware, Pipeline } from './types.js'

/**
 * Turns a trough pipeline into a step of the native API, which gives on the first output.
 *
 * @example
 * pipeline<string>().use(toStep<string>(trough().use(trim)))
 */
export function toStep<Input = unknown, Output = Input>(pipeline: Pipeline): AsyncStep<Input, Output> {
  // A native pipeline has a `run` too, which would never call back.
  if (typeof pipeline?.run !== 'function' || 'runSync' in pipeline) {
    throw invalidArgument(expected('a trough pipeline', pipeline, 'Pass what trough() gives'))
  }
  return convertedStep((input, callback) => pipeline.run(input, callback), { name: 'trough' })
}

/**
 * Turns a native step or pipeline into trough middleware, whose result replaces the first value.
 *
 * @example
 * trough().use(fromStep(pipeline<string>().use(trim)))
 */
export function fromStep<Input, Env = unknown>(
  step: StepOrPipeline<Input, unknown, Env>,
  ...options: OptionsFor<Env>
): Middleware {
  const call = toErrorFirst(step, ...options)
  function middleware(...args: unknown[]): void {
    const next = args.pop() as (error: unknown, value?: unknown) => void
    call(args[0] as Input, next)
  }
  return mark(middleware, { takesNext: true, name: 'fromStep' })
}
