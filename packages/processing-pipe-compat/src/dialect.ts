import { type Dialect, defineDialect, isError, type Run } from '@ware/core/engine'
import type { Context } from './types.js'

export interface Flood {
  pipe: { onDone?: unknown; asPublished: boolean }
  context: Context
  /** The flood's own callback. Without one, `pipe.onDone` is read at the end. */
  callback: unknown
  /** The latest error that was thrown, as opposed to passed to `next`. */
  thrown: unknown
  failing: unknown
}

/** Pieces are `(next, ...data)`, with the context as `this`. What they give to `next` replaces the data. */
export const dialect: Dialect<Flood> = /* @__PURE__ */ defineDialect({
  flavour: 'processing-pipe',
  takesNext: true,
  stepAt({ state, steps, error }, index) {
    // A failing run skips the remaining pieces, and those are not passed. The published code counts the one that failed.
    if (!error || (state.pipe.asPublished && !state.failing)) state.context.piecesPassed = index
    state.failing = error
    return steps[index]
  },
  call({ state: { context }, values, error }, { fn }, next) {
    // Only a marked piece gets an error, or no `next`.
    if (error || !next) return fn.call(context, ...[error, next].filter(Boolean), ...values)
    return values.length === 1 ? fn.call(context, next, values[0]) : fn.call(context, next, ...values)
  },
  onNext: takeData,
  onValue: (run, value) => takeData(run, [value]),
  onThrow(run) {
    run.values = []
    run.state.thrown = run.error
  },
  finish({ state: { pipe, context, callback = pipe.onDone, thrown }, error, values }) {
    if (error) context.aborted = true
    if (typeof callback !== 'function') {
      if (error && error === thrown) throw error
    } else if (pipe.asPublished) callback.call(pipe, error || null, context, ...values)
    else callback.call(pipe, error || null, values.shift(), context, ...values)
  },
})

/** An Error in first place ends the flood, and the rest is the data. */
export function takeData(run: Run<Flood>, data: unknown[]): void {
  run.error = isError(data[0]) && data.shift()
  run.values = data
}
