import { expectFunction, mark } from '@ware/core/engine'
import { type AsyncStep, fromCallback, type StepOrPipeline, toCallback, toFunction } from '@ware/core/interop'
import type { Callback, Next } from './types.js'

/**
 * Turns a handler into a step of the native API, which gives on its result, or else the input.
 * The handler is called in callback mode, so its steps call `next` or return a promise.
 *
 * @example
 * pipeline<Order>().use(toStep<Order>(warewolf(validate, reserve)))
 */
export function toStep<Input = unknown, Output = Input>(
  handler: (input: Input, callback: Callback) => unknown,
): AsyncStep<Input, Output> {
  expectFunction(handler, 'the handler')
  function step(input: Input): Output | Promise<Output> {
    return fromCallback((callback) => handler(input, (error, result = input) => callback(error, result as Output)))
  }
  return mark(step, { name: 'warewolf' })
}

/**
 * Turns a native step or pipeline into a warewolf step, for either mode. It is given the first argument.
 *
 * @example
 * warewolf(authenticate, fromStep(checkout))
 */
export function fromStep<Input>(step: StepOrPipeline<Input, unknown>): (input: Input, ...more: unknown[]) => unknown {
  const inPromiseMode = toFunction(step)
  const inCallbackMode = toCallback(step)
  // With a `length` of 0, it is never taken for an error handler.
  function middleware(...args: [input: Input, ...more: unknown[]]): unknown {
    if (typeof args.at(-1) !== 'function') return inPromiseMode(args[0])
    const next = args.pop() as Next
    return void inCallbackMode(args[0], (result) => next(null, result), next)
  }
  return mark(middleware, { name: 'fromStep' })
}
