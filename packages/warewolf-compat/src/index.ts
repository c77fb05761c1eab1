import {
  type AnyFunction,
  createRun,
  createStep,
  expectFunction,
  expectStep,
  type Step,
  start,
} from '@ware/core/engine'
import { type Builder, type Call, callbackMode, promiseMode } from './dialect.js'
import type { AnyStep, BuilderOptions, Composer, Warewolf } from './types.js'

export type { BuilderOptions, Callback, Composer, ErrorHandler, Handler, Middleware, Next, Warewolf } from './types.js'

/**
 * Makes a `warewolf` function whose steps pass through `composer`, and whose handlers through `errorComposer`.
 *
 * @example
 * const logged = wareBuilder((step) => (...args) => (console.log(step.name), step(...args)))
 */
export function wareBuilder<Extra = AnyStep>(
  composer?: Composer<Extra>,
  errorComposer = composer as Composer | undefined,
  { isErrorMethod }: BuilderOptions<Extra> = {},
): Warewolf<Extra> {
  if (composer !== undefined) expectFunction(composer, 'the composer')
  if (errorComposer !== undefined) expectFunction(errorComposer, 'the error composer')
  if (isErrorMethod !== undefined) expectFunction(isErrorMethod, 'isErrorMethod')
  const builder = { composer, errorComposer, isErrorMethod } as Builder

  function toStep(fn: unknown, index: number): Step {
    // A composer may make sense of steps that are no functions.
    if (!composer) expectStep(fn, index)
    return createStep(fn as AnyFunction)
  }

  return ((...middleware: unknown[]) => {
    const normalise = (): Step[] => middleware.flat(Infinity).filter(Boolean).map(toStep)
    const first = normalise()
    // An array may change between calls.
    const fixed = !middleware.some(Array.isArray) && first

    return (...args: unknown[]) => {
      const arity = args.length
      const call = (dialect: typeof callbackMode, done: Call['done']): void => {
        start(createRun(dialect, fixed || normalise(), args, { builder, arity, outcome: [], done }))
      }
      return typeof args[arity - 1] === 'function'
        ? call(callbackMode, args.pop() as Call['done'])
        : new Promise((resolve, reject) =>
            call(promiseMode, (error, result) => (error ? reject(error) : resolve(result))),
          )
    }
  }) as Warewolf<Extra>
}

/**
 * Joins steps into one handler, which takes a callback last or else returns a promise.
 *
 * @example
 * const handler = warewolf<[string], number>((text, next) => next(null, text.length))
 * handler('four', (error, length) => console.log(length)) // 4
 */
const warewolf: Warewolf = /* @__PURE__ */ wareBuilder<never>()

export default warewolf
