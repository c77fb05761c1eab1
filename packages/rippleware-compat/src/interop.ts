import { expected, invalidArgument, mark } from '@ware/core/engine'
import { type AsyncStep, type OptionsFor, type Output, type StepOrPipeline, toFunction } from '@ware/core/interop'
import { bundle } from './channels.js'
import { isRippleware } from './nesting.js'

/**
 * Turns an app into a step of the native API, which gives on the only channel, or else the array of all.
 *
 * @example
 * pipeline<Order>().use(toStep<Order, string[]>(compose().use(/$.items.*.sku/)))
 */
export function toStep<Input = unknown, Result = unknown>(
  app: (input: Input) => Promise<unknown[]>,
): (input: Input) => Promise<Result> {
  if (!isRippleware(app)) throw invalidArgument(expected('a rippleware app', app, 'Pass what compose() gives'))
  return mark((input) => app(input).then(bundle) as Promise<Result>, { name: 'rippleware' })
}

/**
 * Turns a native step or pipeline into a handler, whose result is the channel's value.
 *
 * @example
 * compose().use(fromStep(checkout), noop())
 */
export function fromStep<Input, Result, Env = unknown>(
  step: StepOrPipeline<Input, Result, Env>,
  ...options: OptionsFor<Env>
): AsyncStep<Input, Output<Result>> {
  return mark(toFunction(step, ...options), { name: 'fromStep' })
}
