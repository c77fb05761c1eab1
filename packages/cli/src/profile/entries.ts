// What a profiled thread keeps in its journal, beside core's record of its rows. Times are in milliseconds.

/** A file or a text that steps work on. */
export interface Document {
  name: string
  /** Its length, or 0 if that is not known. */
  size: number
}

/** One call of a step. */
export interface Sample {
  time: number
  document?: Document | undefined
}

export interface Failure {
  document?: string | undefined
  message?: string | undefined
}

/** Under `figures:`, for each row. */
export interface Figures {
  row: number
  /** It is kept apart from all the other figures, because it may have paid for warming up. */
  first?: Sample
  /** Whether the time of that call counts for its document. */
  isCharged?: boolean
  later: { calls: number; time: number; size: number }
  slowest?: Sample
  /** The first few. */
  failures: Failure[]
  /** How often it kept a synchronous method from finishing, and where it first did. */
  finishedAsync?: { method: string; count: number; document?: string | undefined }
}

/** Under `document:`, for each of the slowest documents. */
export interface DocumentTimes {
  name: string
  time: number
  /** By the number of the row. */
  rows: Record<number, number>
}

/** What a call has yet to do: call `next`, settle its promise, return from a call inside it, or stop computing. */
export type Reason = 'next' | 'promise' | 'return' | 'running'

/** Under `pending:`, for each call that has not ended. Under `stall:`, for each that has taken too long. */
export interface Unfinished {
  id: number
  row: number
  start: number
  reason: Reason
  document?: string | undefined
}

/** So many of the slowest documents are always kept, and at most twice as many. */
export const KEPT_DOCUMENTS = 500

/** A step that fails or stalls on every page is reported for so many of them. */
export const DOCUMENTS_PER_STEP = 3

/** Adds `milliseconds` to a call that is not the first of its row, and that has then taken `time`. */
export function addToLater(figures: Figures, milliseconds: number, time: number, document: Document | undefined): void {
  figures.later.time += milliseconds
  if (time > (figures.slowest?.time ?? 0)) figures.slowest = { time, document }
}

export function addToDocument(times: DocumentTimes, row: number, milliseconds: number): void {
  times.time += milliseconds
  times.rows[row] = (times.rows[row] ?? 0) + milliseconds
}
