import { type Call, defineDialect, ignoreResultBesideNext, replace, replacingNext } from '@ware/core/engine'
import type { Context } from './types.js'

export interface Flood {
  pipe: { onDone?: unknown; asPublished: boolean }
  context: Context
  /** The flood's own callback. Without one, `pipe.onDone` is read at the end. */
  callback: unknown
  /** The latest error that was thrown, as opposed to passed to `next`. */
  thrown?: unknown
  /** How many pieces the flood has reached. */
  reached: number
}

/** A piece is `(next, ...data)`, with the context as `this`. */
export const callPiece: Call<Flood> = ({ state, values, error, status }, { fn }, next) => {
  const { context } = state
  context.piecesPassed = status
  state.reached = status + 1
  // The usual case, spelled out because spreading is slow.
  if (!error && next && values.length === 1) return fn.call(context, next, values[0])
  // Only a marked piece gets an error, or no `next`.
  return fn.call(context, ...[error, next].filter(Boolean), ...values)
}

/** What a piece gives to `next` replaces the data, and an Error in first place ends the flood. */
export const dialect = /* @__PURE__ */ defineDialect<Flood>({
  flavour: 'processing-pipe',
  next: replacingNext,
  onReturn: ignoreResultBesideNext,
  onValue: (run, value) => replace(run, value),
  onThrow(run) {
    run.values = []
    run.state.thrown = run.error
  },
  finish({ state: { pipe, context, callback = pipe.onDone, thrown, reached }, error, values }) {
    // The published code counts the piece that failed as passed.
    if (error ? pipe.asPublished : !context.aborted) context.piecesPassed = reached
    if (error) context.aborted = true

    if (typeof callback !== 'function') {
      if (error && error === thrown) throw error
    } else if (pipe.asPublished) callback.call(pipe, error || null, context, ...values)
    else callback.call(pipe, error || null, values.shift(), context, ...values)
  },
})
