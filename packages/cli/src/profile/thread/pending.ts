import type { Entries, Journal } from '@ware/core/internal'
import { type Tally, unfinishedOf } from './tally.js'

/** A step that forgets `next` on every call must not fill the memory. Further calls are only counted. */
export const MAX_PENDING = 20_000

/** The calls that have not ended. The journal never lists one that has, however the thread is stopped. */
export class PendingCalls {
  readonly #journal: Journal
  /** Most of these end before the next write. */
  readonly #unwritten: Tally[] = []
  readonly #written = new Set<Tally>()

  constructor(journal: Journal) {
    this.#journal = journal
  }

  /** Takes a new call, or one that has changed. */
  add(tally: Tally): void {
    this.#unwritten.push(tally)
  }

  remove(tally: Tally): void {
    if (this.#written.delete(tally)) this.#journal.write({ [`pending:${tally.id}`]: null })
  }

  /** Adds to `entries` the calls that have come since this was last called. */
  putChanges(entries: Entries): void {
    for (const tally of this.#unwritten.splice(0)) {
      if (!tally.call.pendingOn || this.#written.size >= MAX_PENDING) continue
      this.#written.add(tally)
      entries[`pending:${tally.id}`] = unfinishedOf(tally)
    }
  }

  /** The calls that have waited for `limit` or longer, not counting the time in which other steps ran. */
  overdue(limit: number, idle: number): Tally[] {
    const waiting = [...this.#written].filter(({ call }) => call.isWaiting)
    // A tool may hold its other documents back until the slow one is done. That time is not theirs.
    if (waiting.some(({ subject }) => subject?.role === 'work')) {
      for (const tally of waiting) if (tally.subject?.role === 'host') tally.idleBefore = idle
    }
    const isLate = ({ running, idleBefore }: Tally): boolean => running + idle - idleBefore >= limit
    return waiting.filter((tally) => !tally.hasStalled && isLate(tally) && !tally.observed?.hasAnswered?.())
  }
}
