import { adopt, claim, onReturn, resume } from './loop.js'
import { setError } from './operations.js'
import type { Run } from './run.js'
import type { Next, Step } from './step.js'
import { isError, isPromise } from './values.js'

// The kinds of `next`. They are whole functions, not one with a hook, because that call would be a fifth of the cost
// of a step; and this way a bundle holds only the kind that it uses.

/** `next(error)`: the values stay as they are. */
export function plainNext(this: Run, step: Step, index: number, error: unknown): void {
  if (!claim(this, step, index, error)) return
  setError(this, error)
  resume(this)
}

/** `next(error, ...outputs)`: each output takes the place of a value, unless it is nullish. */
export function mergingNext(this: Run, step: Step, index: number, error: unknown, ...outputs: unknown[]): void {
  if (!claim(this, step, index, error)) return
  setError(this, error)
  for (let position = 0; position < outputs.length; position++) merge(this.values, position, outputs[position])
  resume(this)
}

/** Puts `output` at `position`, unless it is nullish and there is a value to keep. */
export function merge(values: unknown[], position: number, output: unknown): void {
  if (output != null || position === values.length) values[position] = output
}

/** `next(error, ...outputs)`: the values stay as they are, and the outputs are left in the run's state. */
export function recordingNext(
  this: Run<{ outputs: unknown[] }>,
  step: Step,
  index: number,
  error: unknown,
  ...outputs: unknown[]
): void {
  if (!claim(this, step, index, error)) return
  setError(this, error)
  this.state.outputs = outputs
  resume(this)
}

/** `next(...outputs)`: they become the values. An Error in first place is taken off, and fails the run. */
export function replacingNext(this: Run, step: Step, index: number, ...outputs: unknown[]): void {
  const error = isError(outputs[0]) ? outputs[0] : false
  if (!claim(this, step, index, error)) return
  // One value for one, the usual case, needs no new array.
  if (!error && outputs.length === 1 && this.values.length === 1) {
    this.values[0] = outputs[0]
    setError(this, error)
  } else replace(this, ...outputs)
  resume(this)
}

/** What `replacingNext` does with its outputs. */
export function replace(run: Run, ...outputs: unknown[]): void {
  setError(run, isError(outputs[0]) ? outputs.shift() : false)
  run.values = outputs
}

/** For a dialect's `onReturn`: a step that takes `next` continues only by calling it, but its promise can fail it. */
export function ignoreResultBesideNext(run: Run, step: Step, index: number, result: unknown, next?: Next): void {
  if (!next) onReturn(run, step, index, result)
  // Only a real promise is touched: calling `then` would set off a lazy query a second time.
  else if (isPromise(result)) adopt(run, step, index, result, false)
}
