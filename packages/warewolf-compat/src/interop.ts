import { after, expected, expectFunction, fromCallback, invalidArgument, mark } from '@ware/core/engine'
import {
  type AsyncStep,
  convertedStep,
  type Listed,
  type Named,
  type OptionsFor,
  overValues,
  readNames,
  readOptions,
  type StepOrPipeline,
  unmarked,
  type ValueNames,
  type ValuesOptions,
  valuesOf,
} from '@ware/core/interop'
import { expectFit } from './fit.js'
import { INSPECT } from './handler.js'
import { toLoneStep } from './lone-step.js'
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

/** What goes on after a handler: its result, or else the input. A handler of no stated result is taken to give none. */
type ResultOr<Input, Result> = unknown extends Result
  ? Input
  : Exclude<Result, void> | (undefined extends Result ? Input : never)

type NamedStep<Fields, Result> = <Input extends Fields & object>(
  input: Input,
) => ResultOr<Input, Result> | Promise<ResultOr<Input, Result>>

interface NamesOptions<Names> extends Pick<ToStepOptions<never, []>, 'mode'> {
  /** The fields of the input that are the handler's arguments. It is short for `args`. */
  values: Names
}

/**
 * Turns a handler, or one step, into a step of the native API, which gives on its result, or else the input.
 * A handler whose steps cannot be meant for the arguments is refused.
 *
 * @example
 * pipeline<{ event: Event; context: Context }>().use(toStep(signIn, { values: ['event', 'context'] }))
 */
export function toStep<Input = unknown, Output = Input, Args extends unknown[] = unknown[]>(
  handler: Handler<Args> | ((...args: [...Args, callback: Callback]) => unknown),
  options: ToStepOptions<Input, NoInfer<Args>> & { args: unknown },
): AsyncStep<Input, Output>
export function toStep<Input = unknown, Output = Input>(
  handler: (input: Input, callback: Callback) => unknown,
  options: ToStepOptions<Input, [Input]>,
): AsyncStep<Input, Output>
export function toStep<const Names extends ValueNames, Args extends unknown[], Result>(
  handler: Handler<Args, Result>,
  options: NamesOptions<Names>,
): NamedStep<Named<Names, Args>, Result>
export function toStep<const Names extends ValueNames, Args extends Parameters<AnyStep>>(
  step: (...args: Args) => unknown,
  options: NamesOptions<Names>,
): NamedStep<Named<Names, Args>, unknown>
export function toStep<Input, Output>(
  handler: AnyStep,
  options: NamesOptions<readonly (keyof Input & string)[]>,
): AsyncStep<Input, Output>
export function toStep<Input = unknown, Output = Input>(
  handler: (input: Input, callback: Callback) => unknown,
): AsyncStep<Input, Output>
export function toStep(handler: AnyStep, options?: ToStepOptions<unknown, unknown[]> & { values?: unknown }): AnyStep {
  expectFunction(handler, 'the handler')
  const kinds = { args: 'function', values: 'any', mode: 'string' } as const
  const { args, values, mode = 'callback' } = readOptions(options, kinds, 'toStep')
  const names = readNames(values, 'toStep')
  if (args && names) throw invalidArgument('Expected args or values in the options of toStep, not both. Leave one out')
  if (mode !== 'callback' && mode !== 'promise') {
    throw invalidArgument(expected("'callback' or 'promise' as the mode of toStep", mode, 'Check the spelling'))
  }
  const takesNext = mode === 'callback'
  if (!args) expectFit(handler, { count: names?.length ?? 1, takesNext })

  /** Checked at each call, since `args` may give any number, and a handler's arrays of steps may change. */
  function argumentsFor(input: unknown): unknown[] {
    const list: unknown = args ? args(input) : valuesOf(input, names)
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

  const isHandler = INSPECT in unmarked(handler)
  if (isHandler && !takesNext) {
    const step = (input: unknown): unknown => after(handler(...argumentsFor(input)), (result = input) => result)
    return mark(step, { name: 'warewolf' })
  }
  const call = isHandler ? (list: unknown[], done: Next) => handler(...list, done) : toLoneStep(handler, takesNext)
  return convertedStep(
    (input, callback) => call(argumentsFor(input), (error: unknown, result = input) => callback(error, result)),
    { name: 'warewolf' },
  )
}

/**
 * Turns a native step or pipeline into a warewolf step, for either mode. With `values`, it gets an object of the
 * arguments, which it cannot replace. Otherwise it gets the first.
 *
 * @example
 * warewolf(signIn, fromStep(({ event, context }: Call) => refund(event, context), { values: ['event', 'context'] }))
 */
export function fromStep<const Names extends ValueNames, Input = Named<Names>, Env = unknown>(
  step: StepOrPipeline<Input, unknown, Env>,
  options: ValuesOptions<Names, Input, Env>,
): (...args: [...Listed<Names, Input>, ...more: unknown[]]) => unknown
export function fromStep<Input, Env = unknown>(
  step: StepOrPipeline<Input, unknown, Env>,
  ...options: OptionsFor<Env>
): (input: Input, ...more: unknown[]) => unknown
export function fromStep(step: StepOrPipeline<never, unknown>, options?: object | number): AnyStep {
  const call = overValues(step, options, { flavour: 'warewolf', canReplaceWith: () => false, hasResult: true })
  function callForResult(args: unknown[], callback: Next): void {
    call(args, (error, crossed) => (crossed ? callback(null, crossed.result) : callback(error)))
  }

  // With a `length` of 0, it is never taken for an error handler.
  function middleware(...args: unknown[]): unknown {
    if (typeof args[args.length - 1] !== 'function') return fromCallback((callback) => callForResult(args, callback))
    const next = args.pop() as Next
    let isLater = false
    let failedAssertion: unknown
    callForResult(args, (...outcome) => {
      // warewolf keeps a failed assertion from the error handlers only if it is thrown.
      if (!isLater && (outcome[0] as Error | null)?.name === 'AssertionError') failedAssertion = outcome[0]
      else next(...outcome)
    })
    isLater = true
    if (failedAssertion) throw failedAssertion
  }
  return mark(middleware, { name: 'fromStep' })
}
