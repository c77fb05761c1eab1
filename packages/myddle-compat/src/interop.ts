import { expected, invalidArgument, mark } from '@ware/core/engine'
import {
  type AsyncStep,
  convertedStep,
  expectLoneStep,
  type OptionsFor,
  type StepOrPipeline,
  toErrorFirst,
} from '@ware/core/interop'
import { myddle } from './index.js'
import type { Middleware, Steps } from './types.js'

/**
 * Turns an array of myddle steps, or one, into a step of the native API. Its input is the context, which it gives on.
 *
 * @example
 * pipeline<Order>().use(toStep([validate, reserve]))
 */
export function toStep<Context>(
  steps: Middleware<Context> | readonly Middleware<Context>[],
): AsyncStep<Context, Context>
export function toStep<Context>(steps: Steps<Context>): AsyncStep<Context, Context>
export function toStep<Context>(old: Middleware<Context> | Steps<Context>): AsyncStep<Context, Context> {
  if (typeof old === 'function') expectLoneStep(old, old.length > 2)
  const steps = typeof old === 'function' ? [old] : old
  if (!Array.isArray(steps))
    throw invalidArgument(expected('a step or an array of steps', old, 'Pass what myddle takes'))
  return convertedStep((context, callback) => myddle(context, steps, callback), { name: 'myddle' })
}

/**
 * Turns a native step or pipeline into a myddle step. Its result is ignored: the context is shared by reference.
 *
 * @example
 * myddle(order, [fromStep(checkout)], callback)
 */
export function fromStep<Context, Env = unknown>(
  step: StepOrPipeline<Context, unknown, Env>,
  ...options: OptionsFor<Env>
): Middleware<Context> {
  const call = toErrorFirst(step, ...options)
  return mark((context, done) => call(context, (error) => done(error)), { name: 'fromStep' })
}
