import type { Run } from './run.js'
import type { Next, Step } from './step.js'

/** Calls a step as `(...values, next)`, or a handler as `(error, ...values, next)`. */
export function callWithNextLast({ error, values }: Run, { fn }: Step, next?: Next): unknown {
  // Not `[error, ...values]`: a spread in an array is a loop, which would keep V8 from inlining this into `next`.
  const args = error ? [error as unknown].concat(values) : values
  // One or two values are the usual case, and spelling them out saves building an array for each step.
  if (args.length === 1) return next ? fn(args[0], next) : fn(args[0])
  if (args.length === 2) return next ? fn(args[0], args[1], next) : fn(args[0], args[1])
  return fn(...(next ? args.concat(next) : args))
}

/** The same call, for later. A bound function takes no stack frame, which leaves room for an observer's. */
export function bindWithNextLast({ error, values }: Run, { fn }: Step, next?: Next): () => unknown {
  return Function.prototype.bind.call(fn, undefined, ...(error ? [error] : []), ...values, ...(next ? [next] : []))
}
