import { performance } from 'node:perf_hooks'
import {
  type Call,
  type Guide,
  type Journal,
  type ObservedRun,
  Recorder,
  type Row,
  type RunFields,
  type WareEvent,
} from '@ware/core/internal'
import type { Document, Reason } from '../entries.js'
import { Books } from './books.js'
import { Scribe } from './scribe.js'
import type { Plan, Subject, Tally } from './tally.js'

/** Says how to record a run, or leaves it to go on with its caller's subject. */
export type Planner = (run: RunFields, values: readonly unknown[]) => Plan | undefined

export interface TrackerOptions {
  now(): number
  cwd: string
  withTimeline: boolean
  /** After how many milliseconds a call has stalled. */
  stall: number
}

const { nodeTiming } = performance

/** Profiles one thread: core's recorder times the calls, and this follows each for its document. */
export class Tracker implements Guide<Tally, Plan> {
  planner: Planner | undefined
  readonly recorder: Recorder<Tally, Plan>
  readonly scribe: Scribe
  readonly #books = new Books()
  /** For each row, how long the event loop had slept when its first call ended. */
  readonly #warmAt = new Map<number, number>()
  #lastId = 0

  constructor({ stall, ...options }: TrackerOptions, journal: Journal) {
    const onEvent = ({ type, parent }: WareEvent): void => {
      if (type === 'run:end') this.scribe.offer(parent === undefined)
    }
    this.recorder = new Recorder({ ...options, onEvent, guide: this })
    this.scribe = new Scribe(this.recorder, this.#books, journal, stall)
  }

  /** The call whose code is running, unless that has ended. */
  get current(): Tally | undefined {
    const { owner } = this.recorder.clock
    return owner?.pendingOn && owner.tally
  }

  /** Records `action` as a call of `row`. */
  time<Result>(row: Row, subject: Subject, action: () => Result): Result {
    return this.recorder.time(row, { subject, document: subject.document?.name }, action)
  }

  /** Leaves the time of `action` out of every figure. */
  aside<Result>(action: () => Result): Result {
    this.recorder.clock.tick()
    const result = action()
    this.recorder.clock.skip()
    return result
  }

  /** Corrects what a call has yet to do. */
  expect(tally: Tally, reason: Reason): void {
    tally.reason = reason
    this.scribe.pending.add(tally)
  }

  /** Says that a row's work is done by `fn`. */
  relocate(row: Row, fn: object): void {
    this.recorder.rows.relocate(row, fn)
    this.recorder.clock.changed.add(row)
    this.scribe.write()
  }

  rename(document: Document, name: string): void {
    this.#books.ledger.rename(document.name, name)
    document.name = name
  }

  /** Notes that a call of `row` was still pending when the synchronous `method` had to return. */
  blame(row: Row, method: string, document: Document | undefined): void {
    const figures = this.#books.figuresOf(row.number)
    figures.finishedAsync ??= { method, count: 0, document: document?.name }
    figures.finishedAsync.count++
    this.recorder.clock.changed.add(row)
    this.aside(() => this.scribe.offer(true))
  }

  plan(run: RunFields, caller: Call<Tally> | undefined, observed: ObservedRun | undefined): Plan {
    const inherited = caller?.pendingOn && caller.tally?.subject
    const plan = this.aside(() => this.planner?.(run, observed?.values ?? [])) ?? { subject: inherited }
    plan.document = plan.subject?.document?.name
    plan.observed = observed
    return plan
  }

  begin(call: Call<Tally>, caller: Call<Tally> | undefined, { subject, observed }: Plan): Tally {
    const row = call.row.number
    const isNewRow = !this.#books.has(row)
    const figures = this.#books.figuresOf(row)
    if (caller?.tally) {
      this.#chargeSleep(caller.tally)
      caller.tally.innerCalls++
    }
    const tally: Tally = {
      id: ++this.#lastId,
      row,
      start: call.start,
      running: 0,
      isFirst: this.#books.count(figures, subject),
      isCharged: subject?.role === 'work' && !!subject.document,
      document: subject?.document,
      call,
      figures,
      subject,
      reason: observed ? (call.pendingOn as Reason) : 'return',
      idleBefore: this.recorder.clock.idle,
      sleptBefore: observed && subject?.role !== 'host' ? nodeTiming.idleTime : undefined,
      slept: 0,
      innerCalls: 0,
      innerFailure: undefined,
      // Only a native pipeline has steps that wait on purpose, and any other run would keep its values alive.
      observed: observed?.values ? undefined : observed,
      hasStalled: false,
    }
    this.scribe.begin(tally, isNewRow)
    return tally
  }

  spend({ tally }: Call<Tally>, milliseconds: number): void {
    if (!tally) return
    tally.running += milliseconds
    this.#books.charge(tally, milliseconds)
  }

  switchTo(call: Call<Tally> | undefined): void {
    this.scribe.switchTo(call?.tally)
  }

  end(call: Call<Tally>, caller: Call<Tally> | undefined, failed: boolean, error: unknown): void {
    const tally = call.tally as Tally
    tally.observed = undefined
    this.#chargeSleep(tally)
    tally.sleptBefore = undefined
    if (tally.isFirst) this.#warmAt.set(tally.row, nodeTiming.idleTime)
    if (caller?.tally) {
      this.#chargeSleep(caller.tally)
      caller.tally.innerCalls--
    }
    if (failed) this.#books.fail(tally, caller?.tally, error)
    this.scribe.pending.remove(tally)
    const isComplete = tally.reason === 'return' && !caller && tally.subject?.role === 'work'
    if (failed || isComplete) this.scribe.offer(true)
  }

  /** Books the sleep since this was last called. Only that counts as waiting, and not the work of a bundler beside it. */
  #chargeSleep(tally: Tally): void {
    const { row, isFirst, sleptBefore, innerCalls } = tally
    if (sleptBefore === undefined) return
    tally.sleptBefore = nodeTiming.idleTime
    // Calls that wait along with the first may all be waiting for its warming up.
    const warmAt = isFirst ? 0 : this.#warmAt.get(row)
    if (innerCalls || warmAt === undefined) return
    const slept = tally.sleptBefore - Math.max(sleptBefore, warmAt)
    tally.slept += slept
    if (slept) this.#books.charge(tally, slept)
  }
}
