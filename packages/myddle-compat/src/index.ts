import { advance, createRun, expected, expectFunction, expectStep, invalidArgument } from '@ware/core/engine'
import { type Call, dialect } from './dialect.js'
import type { Callback, FreshContext, Middleware, Steps } from './types.js'

export type { Callback, Done, ErrorHandler, Middleware, Steps } from './types.js'

/**
 * Carries a context, or a fresh `{}`, through the steps. Without a callback, returns a promise of the context.
 *
 * @example
 * myddle({ count: 0 }, [(context, done) => { context.count++; done() }], (error, context) => console.log(context))
 */
export function myddle<Context = FreshContext>(steps: readonly Middleware<Context>[], callback: Callback<Context>): void
export function myddle<Context = FreshContext>(steps: Steps<Context>, callback: Callback<Context>): void
export function myddle<Context = FreshContext>(steps: readonly Middleware<Context>[]): Promise<Context>
export function myddle<Context = FreshContext>(steps: Steps<Context>): Promise<Context>
export function myddle<Context>(
  context: Context,
  steps: readonly Middleware<Context>[],
  callback: Callback<Context>,
): void
export function myddle<Context>(context: Context, steps: Steps<Context>, callback: Callback<Context>): void
export function myddle<Context>(context: Context, steps: readonly Middleware<Context>[]): Promise<Context>
export function myddle<Context>(context: Context, steps: Steps<Context>): Promise<Context>
export function myddle(first: unknown, second?: unknown, third?: unknown): unknown {
  const stepsComeFirst = Array.isArray(first) && !Array.isArray(second) && third === undefined
  return stepsComeFirst ? call({}, first, second) : call(first, second, third)
}

function call(context: unknown, functions: unknown, callback: unknown): unknown {
  if (!Array.isArray(functions)) throw invalidArgument(expected('an array as the steps', functions, 'Put them in one'))
  for (let index = 0; index < functions.length; index++) expectStep(functions[index], index)

  if (callback === undefined) {
    return new Promise((resolve, reject) => {
      call(context, functions, (error: unknown) => (error ? reject(error) : resolve(context)))
    })
  }
  expectFunction(callback, 'the callback')
  advance(createRun(dialect, [], [context], { functions, callback: callback as Call['callback'] }))
}

export default myddle
