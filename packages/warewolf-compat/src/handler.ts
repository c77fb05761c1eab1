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

// A registered symbol, so that the `/interop` entry of another copy finds it too.
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('ware.warewolf')

/** A function that may be a handler. One that is shows what it was made of, for `toStep` to check. */
export type Inspectable = AnyStep & {
  [INSPECT]?: { builder: Builder; normalise(takesNext: boolean, arity: number): Step[] }
}

/** The truthy entries, at any depth. Not `flat`, which older hosts lack. */
function flatten(entries: readonly unknown[], steps: AnyStep[] = []): AnyStep[] {
  for (const entry of entries) {
    if (Array.isArray(entry)) flatten(entry, steps)
    else if (entry) steps.push(entry as AnyStep)
  }
  return steps
}

export function createHandler(middleware: unknown[], builder: Builder): AnyStep {
  const { composer, errorComposer, isErrorMethod } = builder
  const callComposed: Call = (run, step, next) => {
    const { error, values } = run
    const compose = error ? errorComposer : composer
    if (!compose) return callWithNextLast(run, step, next)
    const fn = compose(error ? step.fn.bind(undefined, error) : step.fn)
    if (!fn) return finish(run)
    // The error is bound already.
    return next ? fn(...values, next) : fn(...values)
  }

  /** `arity` is the number of arguments of a call, the callback included. */
  function normalise(takesNext: boolean, arity: number): Step[] {
    return flatten(middleware).map((fn, index) => {
      // A composer may make sense of steps that are no functions.
      if (!composer) expectStep(fn, index)
      return createStep(fn, takesNext, fn.length === arity + 1, (composer ?? errorComposer) && callComposed)
    })
  }

  // For its checks, so that a bad step is refused when it is added.
  normalise(true, 0)
  const mayChange = middleware.some(Array.isArray)
  /** For each mode, the steps for each arity that the handler has been called with. */
  const inCallbackMode: Step[][] = []
  const inPromiseMode: Step[][] = []

  function prepare(args: unknown[], takesNext: boolean, done: Invocation['done']): Run {
    const arity = takesNext ? args.length + 1 : args.length
    const known = takesNext ? inCallbackMode : inPromiseMode
    if (mayChange || !known[arity]) known[arity] = normalise(takesNext, arity)

    // `isErrorMethod` is asked as each step is reached, because it may look at arguments that earlier steps change.
    const stepAt: Dialect['stepAt'] =
      isErrorMethod &&
      (({ steps }, index) => {
        const step = steps[index]
        return step && createStep(step.fn, takesNext, !!isErrorMethod(step.fn, arity, args), step.call)
      })
    return createRun(stepAt ? { ...dialect, stepAt } : dialect, known[arity], args, {
      done,
      outputs: [],
      detached: !takesNext,
      throwsToCaller: false,
    })
  }

  const inspectable = (handler: AnyStep) => Object.defineProperty(handler, INSPECT, { value: { builder, normalise } })
  return inspectable((...args) => {
    if (typeof args[args.length - 1] === 'function') return advance(prepare(args, true, args.pop()))
    // The executor runs at once.
    let done!: Invocation['done']
    const promise = new Promise((resolve, reject) => {
      done = (error, result) => (error ? reject(error) : resolve(result))
    })
    // Out here, so that a nested handler takes less of the stack.
    try {
      advance(prepare(args, false, done))
      return promise
    } catch (error) {
      return Promise.reject(error)
    }
  })
}
