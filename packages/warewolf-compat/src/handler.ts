import {
  advance,
  type Call,
  callWithNextLast,
  createRun,
  createStep,
  type Dialect,
  expectStep,
  finish,
  type Run,
  type Step,
} from '@ware/core/engine'
import { dialect, type Invocation } from './dialect.js'
import type { AnyStep, BuilderOptions, Composer } from './types.js'

/** What `wareBuilder` was given. */
export interface Builder extends BuilderOptions {
  composer: Composer | undefined
  errorComposer: Composer | undefined
}

export function createHandler(middleware: unknown[], { composer, errorComposer, isErrorMethod }: Builder): AnyStep {
  const callComposed: Call = (run, step, next) => {
    const { error, values } = run
    const compose = error ? errorComposer : composer
    if (!compose) return callWithNextLast(run, step, next)
    const fn = compose(error ? step.fn.bind(undefined, error) : step.fn)
    // The error is bound already.
    return fn ? callWithNextLast({ values } as Run, { fn } as Step, next) : finish(run)
  }

  /** `arity` is the number of arguments of a call, the callback included. */
  function normalise(takesNext: boolean, arity: number): Step[] {
    return (middleware.flat(Infinity).filter(Boolean) as AnyStep[]).map((fn, index) => {
      // A composer may make sense of steps that are no functions.
      if (!composer) expectStep(fn, index)
      return createStep(fn, takesNext, fn.length === arity + 1, (composer ?? errorComposer) && callComposed)
    })
  }

  // For its checks, so that a bad step is refused when it is added.
  normalise(true, 0)
  const mayChange = middleware.some(Array.isArray)
  /** The steps for each mode and arity that the handler has been called with. */
  const known: Step[][] = []

  function prepare(args: unknown[], takesNext: boolean, done: Invocation['done']): Run {
    const arity = args.length + +takesNext
    const key = arity * 2 + +takesNext
    if (mayChange || !known[key]) known[key] = normalise(takesNext, arity)

    // `isErrorMethod` is asked as each step is reached, because it may look at arguments that earlier steps change.
    const stepAt: Dialect['stepAt'] =
      isErrorMethod &&
      (({ steps }, index) => {
        const step = steps[index]
        return step && createStep(step.fn, takesNext, !!isErrorMethod(step.fn, arity, args), step.call)
      })
    return createRun(stepAt ? { ...dialect, stepAt } : dialect, known[key] as Step[], args, {
      done,
      outputs: [],
      detached: !takesNext,
    })
  }

  return (...args) => {
    if (typeof args[args.length - 1] === 'function') return advance(prepare(args, true, args.pop()))
    let done: Invocation['done'] | undefined
    const promise = new Promise((resolve, reject) => {
      done = (error, result) => (error ? reject(error) : resolve(result))
    })
    // Out here, so that a nested handler takes less of the stack.
    try {
      advance(prepare(args, false, done as Invocation['done']))
      return promise
    } catch (error) {
      return Promise.reject(error)
    }
  }
}
