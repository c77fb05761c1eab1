/** Whether `value` is an Error, of this realm or another (`node:vm`, Jest, an iframe). */
export function isError(value: unknown): value is Error {
  // The tag is slow to read, so only objects that may come from another realm pay for it.
  return (
    typeof value === 'object' &&
    (value instanceof Object ? value instanceof Error : /(Error|Exception)]/.test({}.toString.call(value)))
  )
}

/** Whether `value` is an object or a function with a `then` method. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    // Values of every shape come through here, which makes the read of `then` slow. A promise need not pay for it.
    value instanceof Promise ||
    ((typeof value === 'object' || typeof value === 'function') &&
      typeof (value as PromiseLike<unknown> | null)?.then === 'function')
  )
}

/** Whether `value` is a native promise of any realm, as an `async` function returns. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return (value as Promise<unknown> | undefined)?.[Symbol.toStringTag] === 'Promise'
}
