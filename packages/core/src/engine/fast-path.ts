import { Depth } from './depth.js'
import { advance, onReturn, onThrow, resume } from './loop.js'
import { merge } from './next.js'
import { type Run, Status } from './run.js'
import { shared } from './shared.js'
import type { Step } from './step.js'
import { isError, isObject, isThenable } from './values.js'

type Handlers = [onResolve: (value: unknown) => void, onReject: (thrown: unknown) => void]

/**
 * `advance` with a fast path, for a run that merges returned values and that nothing ends from outside. While steps on
 * one or two values return ordinary values or the host's own promises, they are called without the dialect, which is
 * a third of their cost. The loop takes over at the first step that is or does anything else. So the dialect must have
 * no `stepAt`, and must take what a promise resolves with as a value, even an Error.
 */
export function advanceMerging(run: Run): void {
  const count = run.values.length
  if (shared.watch === undefined && count >= 1 && count <= 2) runReturningSteps(run)
  if (run.status === Status.Ready) advance(run)
}

function runReturningSteps(run: Run, handlers?: Handlers): void {
  const { steps, values } = run
  const count = values.length
  const counts = shared
  if (counts.depth >= Depth.Inline) return
  counts.depth++
  let { index } = run
  let step = steps[index]
  let value = values[0]
  try {
    for (; step !== undefined && step.arity <= count && step.handlesErrors === false; step = steps[++index]) {
      const { fn } = step
      run.status = index
      run.index = index + 1
      run.runsBeforeStep = counts.runs
      const result = count === 1 ? fn(value) : fn(value, values[1])
      if (isObject(result) && (isThenable(result) || isError(result))) {
        run.step = step
        if (isHostPromise(result)) {
          handlers ??= createHandlers(run)
          result.then(handlers[0], handlers[1])
        } else onReturn(run, step, index, result)
        return
      }
      // What `merge` does, on a variable.
      values[0] = value = result ?? value
    }
    run.status = Status.Ready
  } catch (thrown) {
    // Otherwise the step's thenable has gone on with the run already, and `run.step` is a later one's.
    if (run.status === index) run.step = step
    onThrow(run, step as Step, index, thrown)
  } finally {
    counts.depth--
  }
}

/** Whether its `then` is the host's. Any other, a subclass's included, may call back twice. */
function isHostPromise(result: object): result is Promise<unknown> {
  return result instanceof Promise && result.then === Promise.prototype.then
}

/** The host's promises call back once, so one pair can serve step after step. */
function createHandlers(run: Run): Handlers {
  const handlers: Handlers = [
    (value) => {
      merge(run.values, 0, value)
      run.status = Status.Ready
      runReturningSteps(run, handlers)
      if (run.status === Status.Ready) advance(run)
    },
    (thrown) => {
      // The run is still waiting for the step that gave the promise.
      onThrow(run, run.step as Step, run.status, thrown, true)
      resume(run)
    },
  ]
  return handlers
}
