import { attempt, isObject } from '@ware/core/internal'
import { addToLater, DOCUMENTS_PER_STEP, type Document, type Figures } from '../entries.js'
import { Ledger } from './ledger.js'
import type { Subject, Tally } from './tally.js'

const MAX_FAILURES = 10 * DOCUMENTS_PER_STEP
const MAX_MESSAGE_LENGTH = 200

/** Each row's first, slowest and failed calls, and each document's time. */
export class Books {
  readonly ledger = new Ledger()
  readonly #figures = new Map<number, Figures>()

  has(row: number): boolean {
    return this.#figures.has(row)
  }

  figuresOf(row: number): Figures {
    let figures = this.#figures.get(row)
    if (!figures) {
      figures = { row, later: { calls: 0, time: 0, size: 0 }, failures: [] }
      this.#figures.set(row, figures)
    }
    return figures
  }

  /** Counts a call, and tells whether it is the one that may pay for warming up. */
  count(figures: Figures, subject: Subject | undefined): boolean {
    if (!figures.first && subject?.role !== 'set-up') {
      figures.first = { time: 0, document: subject?.document }
      figures.isCharged = subject?.role === 'work'
      return true
    }
    figures.later.calls++
    figures.later.size += subject?.document?.size ?? 0
    return false
  }

  /** `milliseconds` has just been added to the call's running or sleeping time. */
  charge({ figures, document, isFirst, isCharged, running, slept }: Tally, milliseconds: number): void {
    if (isFirst && figures.first) figures.first.time += milliseconds
    else {
      addToLater(figures, milliseconds, running + slept, document)
      if (isCharged) this.ledger.add((document as Document).name, figures.row, milliseconds)
    }
  }

  /** Keeps a failure for the innermost call, and not for those that hand it on. */
  fail({ figures, document, innerFailure }: Tally, caller: Tally | undefined, error: unknown): void {
    const message = messageOf(error)
    if (caller) caller.innerFailure = message ?? ''
    if (innerFailure === '' || (innerFailure && (message ?? innerFailure) === innerFailure)) return
    if (figures.failures.length < MAX_FAILURES) figures.failures.push({ document: document?.name, message })
  }
}

function messageOf(error: unknown): string | undefined {
  // Not `String(error)`, which would run the program's code.
  const message = isObject(error) ? attempt(() => (error as Error).message) : error && String(error)
  return typeof message === 'string' && message ? message.slice(0, MAX_MESSAGE_LENGTH) : undefined
}
