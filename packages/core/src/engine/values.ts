import type { AnyFunction } from './step.js'

/** Whether `value` is an object or a function. */
export function isObject(value: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function'
}

/** Whether `value` is an Error, of this realm or another (`node:vm`, Jest, an iframe). */
export function isError(value: unknown): value is Error {
  if (typeof value !== 'object') return false
  // The tag is slow to read, so only objects that may come from another realm pay for it.
  return value instanceof Object ? value instanceof Error : /(Error|Exception)]/.test({}.toString.call(value))
}

/** Whether `value` is an object or a function with a `then` method. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  if (typeof value !== 'object' && typeof value !== 'function') return false
  // Values of every shape come through here, which makes the read of `then` slow. A promise need not pay for it.
  return value instanceof Promise || typeof (value as { then?: unknown } | null)?.then === 'function'
}

/** The tag of a value: `'Promise'` for a native promise of any realm, `'AsyncFunction'`, and so on. */
export function tagOf(value: object): unknown {
  return (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag]
}

/** Whether `value` is a promise of any realm, or of a library that has replaced the host's `Promise`. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return isObject(value) && (value instanceof Promise || tagOf(value) === 'Promise')
}

/** Whether `fn` was declared `async`, or is the `mark` of such a function. */
export function isAsyncFunction(fn: AnyFunction): boolean {
  return tagOf(fn) === 'AsyncFunction'
}

/** A field of any value, if it has one. Anything can be thrown, also an object that cannot be read. */
export function fieldOf(value: unknown, key: PropertyKey): unknown {
  try {
    return isObject(value) ? Reflect.get(value, key) : undefined
  } catch {
    return undefined
  }
}
