import { isThenable } from './engine/values.js'
import { EXECUTE } from './pipeline/nestable.js'
import { type StepOrPipeline, toPipeline } from './pipeline/to-pipeline.js'
import type { Passed, Stopped } from './pipeline/types.js'

// What the flavours' `/interop` entries are made of.

/** A step of the native API that may be asynchronous, as `toStep` gives. */
export type AsyncStep<Input, Output> = (input: Input) => Output | Promise<Output>

export { fromCallback } from './engine/eventually.js'
export type { StepOrPipeline }

/** What a step or a pipeline with this `Result` ends in. */
export type Output<Result> = Passed<Result> | Stopped<Result>

/**
 * Turns a step or a pipeline into a function that returns or throws if it can, and otherwise gives a promise.
 *
 * @example
 * toFunction(pipeline<number>().use((count) => count + 1))(1) // 2
 */
export function toFunction<Input, Result>(step: StepOrPipeline<Input, Result>): AsyncStep<Input, Output<Result>> {
  const steps = toPipeline(step)
  return (input) => steps[EXECUTE](input) as Output<Result>
}

/**
 * Turns a step or a pipeline into a function that calls `onValue`, at once if it can. A synchronous failure is thrown.
 * A later one goes to `onError`, or without that rejects the promise that is returned.
 *
 * @example
 * const call = toCallback(step)
 * const middleware = (value, next) => void call(value, (result) => next(null, result), next)
 */
export function toCallback<Input, Result>(
  step: StepOrPipeline<Input, Result>,
): (input: Input, onValue: (value: Output<Result>) => void, onError?: (error: unknown) => void) => unknown {
  const call = toFunction(step)
  return (input, onValue, onError) => {
    const result = call(input)
    return isThenable(result) ? Promise.resolve(result).then(onValue, onError) : onValue(result)
  }
}
