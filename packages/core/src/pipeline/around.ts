import { INLINE_DEPTH } from '../engine/loop.js'
import { shared } from '../engine/shared.js'
import type { Step } from '../engine/step.js'
import type { Invoke } from './dialect.js'
import { execute } from './execute.js'
import { signalOf } from './signal.js'

/** Calls a wrapper with a `next` that runs the steps after it, up to the next `catch`, as a run of their own. */
export function around(wrapper: Step['fn']): Invoke {
  return (run, context) => {
    const index = run.status
    const { plan, value, sync } = run.state
    // `runSync` fails here, and the wrapper must not be left to run steps after that.
    if (sync) return Promise.resolve()
    run.index = plan.ends[index] as number

    function runWrapped(input: unknown): Promise<unknown> {
      // Wrappers call each other, so a long chain of them goes on from a fresh stack.
      if (shared.depth >= INLINE_DEPTH) return Promise.resolve().then(() => runWrapped(input))
      try {
        return Promise.resolve(execute(plan, input, context, false, run, index))
      } catch (error) {
        return Promise.reject(error)
      }
    }

    const signal = signalOf(context)
    const next = signal ? (input: unknown) => quietOnAbort(runWrapped(input), signal) : runWrapped
    return Promise.resolve(wrapper(value, next, context))
  }
}

/** The same outcome, but an abort is no unhandled rejection when the wrapper does not await it. */
function quietOnAbort(promise: Promise<unknown>, signal: AbortSignal): Promise<unknown> {
  const quiet: Promise<unknown> = promise.catch((error) => {
    if (signal.aborted) quiet.catch(() => {})
    throw error
  })
  return quiet
}
