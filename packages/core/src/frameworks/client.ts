import { defineField, expected, invalidArgument } from '../engine/errors.js'
import { CLIENT_LEFT } from '../engine/shared.js'
import { fieldOf } from '../engine/values.js'
import type { Abort } from '../pipeline/run/abort.js'
import { reasonOf } from '../pipeline/run/signal.js'
import { isClosed, onClose, type ResponseLike } from './response.js'

// How a request's run is aborted. It has no AbortSignal until a step asks for one, which few do.

/** Aborts when the client leaves before the answer is complete: at once, if it has left. */
export function abortWhenClientLeaves(res: ResponseLike | undefined, abort: Abort): void {
  if (typeof res?.once !== 'function') {
    throw invalidArgument(expected("Node's response as res", res, 'Only that can tell when the client leaves'))
  }
  if (isClosed(res)) abortIfUnanswered(res, abort)
  else onClose(res, () => abortIfUnanswered(res, abort))
}

/** For when the client has left. */
export function abortIfUnanswered(res: ResponseLike & { errored?: unknown }, abort: Abort): void {
  // With `errored`, the server has destroyed it, as a failed `stream.pipeline` does. An abort would lose that failure.
  if (res.writableEnded || res.errored) return
  const reason = abortError()
  defineField(reason, CLIENT_LEFT, true, false)
  abort.abort(reason)
}

/** The reason that the host gives to an abort without one. */
export function abortError(): object {
  const controller = new AbortController()
  controller.abort()
  return reasonOf(controller.signal) as object
}

/** Whether `error` only reports the abort. Node's own functions give the reason as their `cause`. */
export function isAbortOf({ aborted, reason }: Abort, error: unknown): boolean {
  return aborted && (error === reason || fieldOf(error, 'cause') === reason)
}
