import timers from 'node:timers'
import { type Entries, entriesOf, type Journal, type Recorder, type ThreadRecord } from '@ware/core/internal'
import { Beacon } from '../beacon.js'
import { DOCUMENTS_PER_STEP, type Reason } from '../entries.js'
import type { Books } from './books.js'
import { Pace } from './pace.js'
import { PendingCalls } from './pending.js'
import { type Plan, type Tally, unfinishedOf } from './tally.js'

/** How often a thread that is not busy catches up with its journal, and looks for stalls. */
const INTERVAL = 50

/** The journal is written anew after so many rows, beyond what a trace needs. One line may hold dozens. */
const SPARE_ROWS = 5000

// Taken now, before a test's fake timers replace them.
const { setInterval, clearInterval } = timers

/** Writes what a thread knows as it goes, so that nothing has to run when the thread is killed. */
export class Scribe {
  readonly pending: PendingCalls
  readonly #recorder: Recorder<Tally, Plan>
  readonly #books: Books
  readonly #journal: Journal
  readonly #stall: number
  readonly #pace = new Pace()
  /** The documents on which each row has stalled. */
  readonly #stalled = new Map<number, Set<string | undefined>>()
  #stalls = 0
  #rowsWritten = 0
  #slices = 0
  /** Both are made for the first call. */
  #beacon: Beacon | undefined
  #timer: NodeJS.Timeout | undefined
  #running: Tally | undefined
  #hasRun = false
  #mustWrite = false
  #hasEnded = false

  constructor(recorder: Recorder<Tally, Plan>, books: Books, journal: Journal, stall: number) {
    this.#recorder = recorder
    this.#books = books
    this.#journal = journal
    this.#stall = stall
    this.pending = new PendingCalls(journal)
  }

  begin(tally: Tally, isNewRow: boolean): void {
    this.#beacon ??= new Beacon(this.#journal.path)
    this.#timer ??= setInterval(() => this.#catchUp(), INTERVAL).unref()
    this.#hasRun ||= tally.subject?.role !== 'set-up'
    // The launcher has to know the row that the beacon names.
    this.#mustWrite ||= isNewRow
    this.pending.add(tally)
  }

  switchTo(tally: Tally | undefined): void {
    const left = this.#running
    this.#running = tally
    if (left && left.running >= this.#stall) this.#noteStall(left, 'running')
    this.offer(false)
    this.#show()
  }

  /** Writes the changes, if it is time to. */
  offer(isComplete: boolean): void {
    const { booked } = this.#recorder.clock
    if (this.#mustWrite || this.#hasEnded || this.#pace.allows(booked, isComplete)) this.write()
  }

  /** Adds a line to the launcher's report. */
  note(line: string): void {
    this.#journal.write({ [`note:${line}`]: line })
  }

  /** Writes all there is as the thread ends. It tells whether nothing was lost. */
  end(): boolean {
    this.#hasEnded = true
    clearInterval(this.#timer)
    if (!this.#beacon) return true
    const record = this.#recorder.record()
    return this.write({ ...this.#recorder.takeChanges(), rows: record.rows })
  }

  /** Tells whether it could. */
  write(changes: ThreadRecord = this.#recorder.takeChanges()): boolean {
    this.#mustWrite = false
    const entries: Entries = entriesOf(changes)
    for (const { number } of changes.rows) entries[`figures:${number}`] = this.#books.figuresOf(number)
    this.#books.ledger.putChanges(entries)
    this.pending.putChanges(entries)
    if (this.#hasEnded) entries.endedAt = changes.end
    this.#compact(changes)
    return this.#journal.write(entries)
  }

  #compact({ rows, slices }: ThreadRecord): void {
    this.#rowsWritten += rows.length
    this.#slices += slices.length
    if (this.#rowsWritten < SPARE_ROWS + this.#slices) return
    this.#rowsWritten = 0
    this.#journal.close()
  }

  #show(): void {
    const since = this.#recorder.clock.booked
    this.#beacon?.show({ stalls: this.#stalls, hasRun: this.#hasRun, since, call: this.#running })
  }

  #catchUp(): void {
    const { clock } = this.#recorder
    clock.tick()
    if (clock.changed.size) this.write()
    for (const tally of this.pending.overdue(this.#stall, clock.idle)) this.#noteStall(tally, tally.reason)
    clock.skip()
  }

  #noteStall(tally: Tally, reason: Reason): void {
    if (tally.hasStalled) return
    tally.hasStalled = true
    tally.observed = undefined
    const documents = this.#stalled.get(tally.row) ?? new Set()
    if (documents.has(tally.document?.name) || documents.size >= DOCUMENTS_PER_STEP) return
    this.#stalled.set(tally.row, documents.add(tally.document?.name))
    this.#journal.write({ [`stall:${++this.#stalls}`]: { ...unfinishedOf(tally), reason } })
    this.#show()
  }
}
