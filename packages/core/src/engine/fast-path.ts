import { advance, Depth, onReturn, onThrow, resume } from './loop.js'
import { merge } from './next.js'
import { type Run, Status } from './run.js'
import { shared } from './shared.js'
import type { Step } from './step.js'
import { isError, isThenable } from './values.js'

type Handlers = [onResolve: (value: unknown) => void, onReject: (thrown: unknown) => void]

/**
 * `advance` with a fast path, for a run that merges returned values and that nothing ends from outside. While steps on
 * one or two values return ordinary values or native promises, they are called without the loop's bookkeeping, which
 * is two thirds of their cost. The loop takes over at the first step that is or does anything else.
 */
export function advanceMerging(run: Run): void {
  const count = run.values.length
  if (shared.watch || shared.depth > Depth.Inline || !count || count > 2) advance(run)
  else runReturningSteps(run)
}

function runReturningSteps(run: Run, handlers?: Handlers): void {
  const { steps, values } = run
  const count = values.length
  let { index } = run
  let value = values[0]
  shared.depth++
  try {
    for (; index < steps.length; index++) {
      const { fn, arity, handlesErrors } = steps[index] as Step
      if (arity > count || handlesErrors === true) break
      run.status = index
      run.index = index + 1
      const result = count === 1 ? fn(value) : fn(value, values[1])
      if (isThenable(result) || isError(result)) {
        if (result instanceof Promise) {
          handlers ??= createHandlers(run)
          result.then(handlers[0], handlers[1])
        } else onReturn(run, steps[index] as Step, index, result)
        break
      }
      value = result ?? value
      values[0] = value
      run.status = Status.Ready
    }
  } catch (thrown) {
    onThrow(run, steps[index] as Step, index, thrown)
  } finally {
    shared.depth--
  }
  if (run.status === Status.Ready) resume(run)
}

/** A native promise calls back once, so one pair can serve step after step. */
function createHandlers(run: Run): Handlers {
  const handlers: Handlers = [
    (value) => {
      merge(run.values, 0, value)
      run.status = Status.Ready
      runReturningSteps(run, handlers)
    },
    (thrown) => {
      onThrow(run, run.steps[run.status] as Step, run.status, thrown, true)
      resume(run)
    },
  ]
  return handlers
}
