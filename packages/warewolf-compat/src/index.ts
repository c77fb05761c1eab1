import {
  type AnyFunction,
  type Call,
  callWithNextLast,
  createRun,
  createStep,
  type Dialect,
  expectFunction,
  expectStep,
  finish,
  type Run,
  type Step,
  start,
} from '@ware/core/engine'
import { type Done, dialect } from './dialect.js'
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

  const callComposed: Call<Done> = (run, step, next) => {
    const { error, values } = run
    const compose = (error ? errorComposer : composer) as Composer | undefined
    if (!compose) return callWithNextLast(run, step, next)
    const fn = compose(error ? step.fn.bind(undefined, error) : step.fn)
    // The error is bound already.
    return fn ? callWithNextLast({ values } as Run, { fn } as Step, next) : finish(run)
  }

  return ((...middleware: unknown[]) => {
    function normalise(takesNext: boolean, arity: number): Step[] {
      return (middleware.flat(Infinity).filter(Boolean) as AnyFunction[]).map((fn, index) => {
        // A composer may make sense of steps that are no functions.
        if (!composer) expectStep(fn, index)
        return createStep(fn, takesNext, fn.length === arity + 1, errorComposer && callComposed)
      })
    }
    // For its checks, so that a bad step is refused when it is added.
    normalise(true, 0)
    const changes = middleware.some(Array.isArray)
    /** The steps for each mode and arity that the handler has been called with. */
    const known: Step[][] = []

    function call(args: unknown[], takesNext: boolean, done: Done): void {
      const arity = args.length + +takesNext
      const key = arity * 2 + +takesNext
      if (changes || !known[key]) known[key] = normalise(takesNext, arity)

      // `isErrorMethod` is asked as each step is reached, because it may look at arguments that earlier steps change.
      const stepAt: Dialect<Done>['stepAt'] =
        isErrorMethod &&
        (({ steps }, index) => {
          const step = steps[index]
          return step && createStep(step.fn, takesNext, !!isErrorMethod(step.fn as Extra, arity, args), step.call)
        })
      const run = createRun(stepAt ? { ...dialect, stepAt } : dialect, known[key] as Step[], args, done)
      run.outputs = []
      start(run)
    }

    return (...args: unknown[]) =>
      typeof args[args.length - 1] === 'function'
        ? call(args, true, args.pop() as Done)
        : new Promise((resolve, reject) =>
            call(args, false, (error, result) => (error ? reject(error) : resolve(result))),
          )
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
