import type { Call, ObservedRun, RunPlan } from '@ware/core/internal'
import type { RunningCall } from '../beacon.js'
import type { Document, Figures, Reason, Unfinished } from '../entries.js'

/** What a call works on. */
export interface Subject {
  document: Document | undefined
  /**
   * Only the time of a `work` call counts for the document. A `set-up` call would cost the same for any document, and a
   * `host` call is the tool's own, such as reading the file.
   */
  role: 'work' | 'set-up' | 'host'
}

export interface Plan extends RunPlan {
  subject: Subject | undefined
  observed?: ObservedRun | undefined
}

/** What is kept of one call, beyond core's own figures. */
export interface Tally extends RunningCall {
  call: Call<Tally>
  figures: Figures
  subject: Subject | undefined
  reason: Reason
  /** The clock's idle time when it began. */
  idleBefore: number
  /** How long the event loop had slept when `slept` was last brought up to date, if its waiting counts. */
  sleptBefore: number | undefined
  /** How long the event loop slept while it was pending. */
  slept: number
  /** How many of the calls that it made are pending. While any is, that one does the waiting. */
  innerCalls: number
  /** The message of a call that has failed inside it, or `''` if that is not known. */
  innerFailure: string | undefined
  /** Its run, until it is too late to be waiting on purpose. */
  observed: ObservedRun | undefined
  hasStalled: boolean
}

export function unfinishedOf({ id, row, start, reason, document }: Tally): Unfinished {
  return { id, row, start, reason, document: document?.name }
}
