import type { Call } from './dialect.js'
import { runAsync } from './run-async.js'
import type { Scope } from './scope.js'
import { isStop, unwrapStop } from './stop.js'

/** Calls a wrapper. The steps up to the next `catch` are for its `next` to run, so this run leaves them out. */
export const callAround: Call = (run, { fn }, scope = run.state.scope) => {
  const { state, status: index } = run
  const { wrapped } = scope
  const inner: Scope = { ...scope, steps: wrapped, parent: run }
  // `runSync` fails here, and the wrapper must not be left to run steps after that.
  if (scope.sync) return Promise.resolve()

  if (scope.steps === wrapped) {
    run.index = wrapped.length
  } else {
    while (wrapped[run.index]) run.index++
    // A `stop` at any depth inside also ends this run, once the wrapper has returned.
    inner.unwrap = (result) => {
      state.stopped ||= run.status === index && isStop(result)
      return unwrapStop(result)
    }
  }

  function next(value: unknown): Promise<unknown> {
    const result: Promise<unknown> = runAsync(inner, index + 1, value).catch((error) => {
      // An abort is no unhandled rejection when the wrapper does not await this.
      if (scope.signal?.aborted) result.catch(() => {})
      throw error
    })
    return result
  }
  return fn(run.values[0], next, scope.context)
}
