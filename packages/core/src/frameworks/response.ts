import { expected, invalidArgument } from '../engine/errors.js'

/**
 * The little that is needed of Node's `ServerResponse` or `Http2ServerResponse`.
 *
 * @example
 * const hasBegun = ({ res }: Exchange<unknown, ResponseLike>) => res.headersSent
 */
export interface ResponseLike {
  readonly headersSent: boolean
  readonly writableEnded: boolean
  readonly destroyed: boolean
  once(event: 'close', listener: () => void): unknown
  off(event: 'close', listener: () => void): unknown
}

type Channel = Pick<ResponseLike, 'destroyed' | 'once' | 'off'>

/** What closes. An HTTP/2 response has no `destroyed`, and after a HEAD request no `close` until it has been ended. */
function channelOf(res: ResponseLike & { stream?: Channel & { respond?: unknown } }): Channel {
  return res.stream?.respond ? res.stream : res
}

export function isClosed(res: ResponseLike): boolean {
  return channelOf(res).destroyed
}

/** Calls `listener` when the response closes, unless it has, or the function that this gives is called first. */
export function onClose(res: ResponseLike, listener: () => void): () => void {
  const channel = channelOf(res)
  channel.once('close', listener)
  return () => channel.off('close', listener)
}

/** How far an answer has got. */
export enum Progress {
  None,
  Begun,
  Ended,
}

export function progressOf(res: ResponseLike): Progress {
  if (res.writableEnded) return Progress.Ended
  return res.headersSent ? Progress.Begun : Progress.None
}

/** Aborts when the client leaves before the answer is complete: at once, if it has left. */
export function abortWhenClientLeaves(
  res: (ResponseLike & { errored?: unknown }) | undefined,
  controller: AbortController,
): void {
  if (typeof res?.once !== 'function') {
    throw invalidArgument(expected("Node's response as res", res, 'Only that can tell when the client leaves'))
  }
  const abortIfUnanswered = (): void => {
    // With `errored`, the server has destroyed it, as a failed `stream.pipeline` does. An abort would lose that failure.
    if (!res.writableEnded && !res.errored) controller.abort()
  }
  if (isClosed(res)) abortIfUnanswered()
  else onClose(res, abortIfUnanswered)
}

/** Whether `error` only reports that `signal` has aborted. Node's own functions give the reason as their `cause`. */
export function isAbortOf(signal: AbortSignal, error: unknown): boolean {
  return signal.aborted && (error === signal.reason || (error as Error | undefined)?.cause === signal.reason)
}
