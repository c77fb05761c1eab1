import { setMaxListeners } from 'node:events'

/** Code that yields what it would await, and so can stay synchronous until that is a thenable. */
// biome-ignore lint/suspicious/noExplicitAny: what a `yield` gives depends on what it was given
export type Flow<Result> = Generator<unknown, Result, any>

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'

/** Runs a flow. Each time that it has waited, it waits `lag()` microtasks more. */
export function drive<Result>(flow: Flow<Result>, lag: () => number, at = flow.next()): Result | Promise<Result> {
  while (!at.done && !isThenable(at.value)) at = flow.next(at.value)
  if (at.done) return at.value
  async function resume(step: () => IteratorResult<unknown, Result>): Promise<Result> {
    for (let left = lag(); left > 0; left--) await undefined
    return drive(flow, lag, step())
  }
  return Promise.resolve(at.value).then(
    (value) => resume(() => flow.next(value)),
    (error) => resume(() => flow.throw(error)),
  )
}

export function onAbort(signal: AbortSignal, action: (reason: unknown) => void): void {
  if (signal.aborted) action(signal.reason)
  else signal.addEventListener('abort', () => action(signal.reason))
}

/** A controller that also aborts when `signal` does. */
export function following(signal: AbortSignal | undefined): AbortController {
  const controller = new AbortController()
  setMaxListeners(0, controller.signal)
  if (signal) onAbort(signal, (reason) => controller.abort(reason))
  return controller
}

/** Keeps `work` in each of the sets until it has settled. */
export function track(work: PromiseLike<unknown>, sets: Set<unknown>[]): void {
  function forget(): void {
    for (const set of sets) set.delete(settled)
  }
  const settled = work.then(forget, forget)
  for (const set of sets) set.add(settled)
}

export function* untilEmpty(pending: Set<unknown>): Flow<void> {
  while (pending.size) yield Promise.all(pending)
}
