import { after, expected, expectFunction, invalidArgument, mark } from '@ware/core/engine'
import {
  type AsyncStep,
  convertedStep,
  type OptionsFor,
  readOptions,
  type StepOrPipeline,
  toErrorFirst,
  toFunction,
} from '@ware/core/interop'
import { expectFit } from './fit.js'
import type { AnyStep, Callback, Handler, Next } from './types.js'

/**
 * The options of `toStep`.
 *
 * @example
 * toStep(warewolf(authenticate, charge), { args: ({ req, res }) => [req, res] })
 */
export interface ToStepOptions<Input, Args extends unknown[]> {
  /** Gives the handler's arguments. By default the input is the only one. */
  args?: ((input: Input) => readonly [...Args]) | undefined
  /** In `'callback'` mode, the default, each step calls `next` or returns a promise. In `'promise'` mode it returns. */
  mode?: 'callback' | 'promise' | undefined
}

/**
 * Turns a handler into a step of the native API, which gives on its result, or else the input.
 * A handler whose steps cannot be meant for the arguments is refused.
 *
 * @example
 * pipeline<Order>().use(toStep<Order>(warewolf(validate, reserve)))
 */
export function toStep<Input = unknown, Output = Input, Args extends unknown[] = unknown[]>(
  handler: Handler<Args> | ((...args: [...Args, callback: Callback]) => unknown),
  options: ToStepOptions<Input, NoInfer<Args>> & { args: unknown },
): AsyncStep<Input, Output>
export function toStep<Input = unknown, Output = Input>(
  handler: (input: Input, callback: Callback) => unknown,
  options: ToStepOptions<Input, [Input]>,
): AsyncStep<Input, Output>
export function toStep<Input = unknown, Output = Input>(
  handler: (input: Input, callback: Callback) => unknown,
): AsyncStep<Input, Output>
export function toStep(handler: AnyStep, options?: ToStepOptions<unknown, unknown[]>): AsyncStep<unknown, unknown> {
  expectFunction(handler, 'the handler')
  const { args, mode = 'callback' } = readOptions(options, { args: 'function', mode: 'string' }, 'toStep')
  if (mode !== 'callback' && mode !== 'promise') {
    throw invalidArgument(expected("'callback' or 'promise' as the mode of toStep", mode, 'Check the spelling'))
  }
  const takesNext = mode === 'callback'
  if (!args) expectFit(handler, { count: 1, takesNext })

  /** Checked at each call, since `args` may give any number, and a handler's arrays of steps may change. */
  function argumentsFor(input: unknown): unknown[] {
    const list: unknown = args ? args(input) : [input]
    if (!Array.isArray(list)) {
      throw invalidArgument(expected('an array from the args option of toStep', list, 'Put the arguments in brackets'))
    }
    const last = list[list.length - 1]
    if (!takesNext && typeof last === 'function') {
      const advice = 'The handler would take it for its callback: put it in an object'
      throw invalidArgument(expected('no function as the last argument in promise mode', last, advice))
    }
    expectFit(handler, { count: list.length, takesNext, args: list })
    return list
  }

  if (!takesNext) {
    const step = (input: unknown): unknown => after(handler(...argumentsFor(input)), (result = input) => result)
    return mark(step, { name: 'warewolf' })
  }
  return convertedStep(
    (input, callback) => handler(...argumentsFor(input), (error: unknown, result = input) => callback(error, result)),
    { name: 'warewolf' },
  )
}

/**
 * Turns a native step or pipeline into a warewolf step, for either mode. It is given the first argument.
 *
 * @example
 * warewolf(authenticate, fromStep(checkout))
 */
export function fromStep<Input, Env = unknown>(
  step: StepOrPipeline<Input, unknown, Env>,
  ...options: OptionsFor<Env>
): (input: Input, ...more: unknown[]) => unknown {
  const inPromiseMode = toFunction(step, ...options)
  const inCallbackMode = toErrorFirst(step, ...options)

  // With a `length` of 0, it is never taken for an error handler.
  function middleware(...args: [input: Input, ...more: unknown[]]): unknown {
    if (typeof args[args.length - 1] !== 'function') return inPromiseMode(args[0])
    const next = args.pop() as Next
    let isLater = false
    let failedAssertion: unknown
    inCallbackMode(args[0], (...outcome) => {
      // warewolf keeps a failed assertion from the error handlers only if it is thrown.
      if (!isLater && (outcome[0] as Error | null)?.name === 'AssertionError') failedAssertion = outcome[0]
      else next(...outcome)
    })
    isLater = true
    if (failedAssertion) throw failedAssertion
  }
  return mark(middleware, { name: 'fromStep' })
}
