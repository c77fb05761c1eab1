import type { Eventually } from './eventually.js'
import type { Run } from './run.js'
import { isThenable } from './values.js'

/**
 * Starts `action` on every item, within the pending step of `run`, and gives the array of the results. The first
 * failure is the outcome; later ones go to observers only. It makes no promise unless a result is a thenable.
 *
 * @example
 * gather(run, handlers, (handler, index) => handler(inputs[index]))
 */
export function gather<Item, Result>(
  run: Run,
  items: readonly Item[],
  action: (item: Item, index: number) => Eventually<Result>,
): Eventually<Result[]> {
  let waits = false
  const results = items.map((item, index) => {
    try {
      const result = action(item, index)
      waits ||= isThenable(result)
      return result
    } catch (error) {
      waits = true
      return Promise.reject(error)
    }
  })
  // Without a thenable among them, they are all plain results.
  return waits ? awaitAll(run, results) : (results as Result[])
}

function awaitAll<Result>(run: Run, results: Eventually<Result>[]): Promise<Result[]> {
  const { step, status: index } = run
  let failed = false

  function onError(error: unknown): never {
    if (failed && step) run.dialect.onLate?.(run, step, index, error)
    failed = true
    // `Promise.all` takes the first, and keeps the others from being unhandled.
    throw error
  }
  return Promise.all(results.map((result) => Promise.resolve(result).catch(onError)))
}
