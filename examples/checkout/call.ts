import type { PGlite } from '@electric-sql/pglite'

/** What a run needs. */
export interface Env {
  db: PGlite
  /** Asks the carrier what shipping costs, in cents. It is a remote call, so it may fail or stall. */
  quote(country: string, signal: AbortSignal): Promise<number>
  log(line: string): void
}

/** A request, whichever server it came through. */
export interface Call {
  authorization: string | null | undefined
  /** The client chooses the order's id, so that it can repeat a request whose answer it never got. */
  id: string
  body: string
}

export interface Reply {
  status: number
  body: object
}

export const errorReply = (status: number, error: string): Reply => ({ status, body: { error } })
