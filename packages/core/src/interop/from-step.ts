import { toFailure, wareError } from '../engine/errors.js'
import { fromCallback } from '../engine/eventually.js'
import type { Outcome } from '../pipeline/run/walk.js'
import type { Passed, Stopped } from '../pipeline/types/index.js'
import { type Host, startHosted } from './hosted-run.js'
import { type OptionsFor, readOptions, type StepOrPipeline, toSteps } from './options.js'

// The forms in which a flavour's `fromStep` can call a native step.

/**
 * A step of the native API that may be asynchronous, as `toStep` gives.
 *
 * @example
 * const trim: AsyncStep<string, string> = toStep(trough().use((text) => text.trim()))
 */
export type AsyncStep<Input, Output> = (input: Input) => Output | Promise<Output>

/**
 * What a step or a pipeline with this `Result` ends in.
 *
 * @example
 * type Count = Output<Promise<number | Stop<'none'>>> // number | 'none'
 */
export type Output<Result> = Passed<Result> | Stopped<Result>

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
  const start = toStart(step, readOptions(options, { env: 'any' }, 'fromStep').env)
  return (input, callback) => start(input, callback, ({ value }) => value as Output<Result>)
}

/** Begins a run. `read` makes the callback's value from a success, and what it throws is the callback's error. */
type Start = <Value>(input: unknown, callback: ErrorFirst<Value>, read: (outcome: Outcome) => Value) => void

export type ErrorFirst<Value> = (error: unknown, value?: Value) => void

export function toStart<Input, Env>(step: StepOrPipeline<Input, unknown, Env>, env: unknown): Start {
  const steps = toSteps(step)
  return (input, callback, read) => {
    const host: Host = {
      onEnd(outcome) {
        if (outcome.failed) callback(outcome.value)
        else if (host.haltedBy) callback(notContinued(host.haltedBy))
        else callBackWith(callback, () => read(outcome))
      },
    }
    startHosted(steps, input, { env }, host)
  }
}

/** Calls back with what `getValue` gives or throws. A throw in the callback itself is left alone. */
export function callBackWith<Value>(callback: ErrorFirst<Value>, getValue: () => Value): void {
  let value: Value
  try {
    value = getValue()
  } catch (thrown) {
    callback(toFailure(thrown, 'a getter of a value'))
    return
  }
  callback(null, value)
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
  return splitCallback(toErrorFirst(step, ...options))
}

/**
 * Gives any function of `(input, callback)` the form that `toCallback` gives.
 *
 * @example
 * const call = splitCallback(overValues(step, options, rules)) // (values, onValue, onError?) => unknown
 */
export function splitCallback<Input, Value>(
  call: (input: Input, callback: ErrorFirst<Value>) => void,
): (input: Input, onValue: (value: Value) => void, onError?: (error: unknown) => void) => unknown {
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
        const result = error ? onError?.(error) : onValue(value as Value)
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
