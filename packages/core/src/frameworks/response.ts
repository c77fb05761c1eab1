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
