import type { Run } from './run.js'
import type { Next, Step } from './step.js'

/** Calls a step as `(...values, next)`, or a handler as `(error, ...values, next)`. */
export function callWithNextLast({ error, values }: Run, { fn }: Step, next?: Next): unknown {
  const args = error ? [error, ...values] : values
  // One or two values are the usual case, and spelling them out saves building an array for each step.
  if (args.length === 1) return next ? fn(args[0], next) : fn(args[0])
  if (args.length === 2) return next ? fn(args[0], args[1], next) : fn(args[0], args[1])
  return next ? fn(...args, next) : fn(...args)
}

/** The same call, for later. A bound function takes no stack frame, which leaves room for an observer's. */
export function bindWithNextLast({ error, values }: Run, { fn }: Step, next?: Next): () => unknown {
  return Function.prototype.bind.call(fn, undefined, ...(error ? [error] : []), ...values, ...(next ? [next] : []))
}
