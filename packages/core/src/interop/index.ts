import { wareError } from '../engine/errors.js'
import { fromCallback } from '../engine/eventually.js'
import { type AnyFunction, MARKS, type MaybeMarked } from '../engine/step.js'
import type { Passed, Stopped } from '../pipeline/types/index.js'
import { type Host, startHosted } from './hosted-run.js'
import { type EnvOptions, type OptionsFor, readOptions, type StepOrPipeline, toSteps } from './options.js'

// What the flavours' `/interop` entries are made of.

/**
 * A step of the native API that may be asynchronous, as `toStep` gives.
 *
 * @example
 * const trim: AsyncStep<string, string> = toStep(trough().use((text) => text.trim()))
 */
export type AsyncStep<Input, Output> = (input: Input) => Output | Promise<Output>

export { type Stop, stop } from '../pipeline/run/stop.js'
export { convertedStep } from './hosted-run.js'
export { type EnvOptions, fromCallback, type OptionsFor, readOptions, type StepOrPipeline }

/**
 * What a step or a pipeline with this `Result` ends in.
 *
 * @example
 * type Count = Output<Promise<number | Stop<'none'>>> // number | 'none'
 */
export type Output<Result> = Passed<Result> | Stopped<Result>

/**
 * The function that `mark` was given, or `fn` itself.
 *
 * @example
 * unmarked(mark(handler, { name: 'orders' })) === handler // true
 */
export function unmarked(fn: MaybeMarked): AnyFunction {
  return fn[MARKS]?.fn ?? fn
}

/** A flavour knows no `stop`, so only a failure keeps its later steps from running. */
function notContinued(name: string): Error {
  const message = `Expected the middleware ${name} to continue, as it cannot stop the flavour around it`
  return wareError('WARE_NOT_CONTINUED', `${message}. Put it before that flavour`)
}

/**
 * Turns a step or a pipeline into a function that returns or throws if it can, and otherwise gives a promise.
 *
 * @example
 * toFunction(pipeline<number>().use((count) => count + 1))(1) // 2
 */
export function toFunction<Input, Result, Env = unknown>(
  step: StepOrPipeline<Input, Result, Env>,
  ...options: OptionsFor<Env>
): AsyncStep<Input, Output<Result>> {
  const call = toErrorFirst(step, ...options)
  return (input) => fromCallback((callback) => call(input, callback))
}

/**
 * Turns a step or a pipeline into a function that calls `callback(error)` or `callback(null, value)`: at once if it
 * can, and in the async context in which the last converted step went on.
 *
 * @example
 * const middleware = toErrorFirst(step) // (value, next) => void
 */
export function toErrorFirst<Input, Result, Env = unknown>(
  step: StepOrPipeline<Input, Result, Env>,
  ...[options]: OptionsFor<Env>
): (input: Input, callback: (error: unknown, value?: Output<Result>) => void) => void {
  const steps = toSteps(step)
  const { env } = readOptions(options, { env: 'any' }, 'fromStep')
  return (input, callback) => {
    const host: Host = {
      onEnd({ failed, value }) {
        if (failed) callback(value)
        else if (host.haltedBy) callback(notContinued(host.haltedBy))
        else callback(null, value as Output<Result>)
      },
    }
    startHosted(steps, input, { env }, host)
  }
}

/**
 * Turns a step or a pipeline into a function that calls `onValue`, when and where `toErrorFirst` would call back.
 * A synchronous failure is thrown. A later one goes to `onError`, or without that rejects the promise that is returned.
 *
 * @example
 * const call = toCallback(step)
 * const middleware = (value, next) => void call(value, (result) => next(null, result), next)
 */
export function toCallback<Input, Result, Env = unknown>(
  step: StepOrPipeline<Input, Result, Env>,
  ...options: OptionsFor<Env>
): (input: Input, onValue: (value: Output<Result>) => void, onError?: (error: unknown) => void) => unknown {
  const call = toErrorFirst(step, ...options)
  return (input, onValue, onError) => {
    let isLater = false
    // A function that returns or throws stands for the outcome, because what is thrown here may be falsy.
    let replay: (() => unknown) | undefined
    let deliver = (outcome: () => unknown): void => {
      replay = outcome
    }
    call(input, (error, value) => {
      try {
        if (error && !(isLater && onError)) throw error
        const result = error ? onError?.(error) : onValue(value as Output<Result>)
        deliver(() => result)
      } catch (thrown) {
        deliver(() => {
          throw thrown
        })
      }
    })
    if (replay) return replay()
    isLater = true
    return new Promise<() => unknown>((resolve) => {
      deliver = resolve
    }).then((outcome) => outcome())
  }
}
