import { threadId } from 'node:worker_threads'
import type { RunFields, StepStart, WareEvent } from '../observe/events.js'
import type { RunObserver } from '../observe/registry.js'
import { attach } from '../observe/watch.js'
import { Clock } from './clock.js'
import type { Row, Slice, ThreadRecord } from './record.js'
import { Rows } from './rows.js'
import { Timeline } from './timeline.js'

/** One call of a step. It holds none of the user's values, because a promise or a timer may keep it for long. */
interface Call {
  row: Row
  run: number
  level: number
  start: number
  /** What it has yet to do to continue. */
  pendingOn: keyof Row['pending'] | undefined
  /** How many of the runs that it started are going on. While any is, their steps do the waiting. */
  nestedRuns: number
  isWaiting: boolean
}

interface RecordedRun extends RunObserver {
  run: number
  latestCall(): Call | undefined
}

export interface RecorderOptions {
  now(): number
  /** What locations are relative to. */
  cwd: string
  withTimeline: boolean
  /** Is called after each event. The time that it takes is no step's. */
  onEvent(event: WareEvent): void
}

/** Records every run of this thread, from now until `stop`. */
export class Recorder {
  readonly #clock: Clock<Call>
  readonly #rows: Rows
  readonly #timeline: Timeline | undefined
  readonly #onEvent: RecorderOptions['onEvent']
  readonly #start: number
  readonly #detach = attach((run, parent) => this.#recordRun(run, parent as RecordedRun | undefined))
  #state: 'unused' | 'recording' | 'stopped' = 'unused'

  constructor({ now, cwd, withTimeline, onEvent }: RecorderOptions) {
    this.#clock = new Clock(now)
    this.#rows = new Rows(cwd)
    this.#timeline = withTimeline ? new Timeline() : undefined
    this.#onEvent = onEvent
    this.#start = this.#clock.booked
  }

  stop(): void {
    this.#state = 'stopped'
    this.#detach()
    this.#clock.stop()
  }

  /** All that has been recorded. */
  record(): ThreadRecord {
    this.#clock.tick()
    return this.#recordOf(this.#rows.all(), this.#timeline?.slices)
  }

  /** The rows and slices that have changed since this was last called. */
  takeChanges(): ThreadRecord {
    const changes = this.#recordOf([...this.#clock.changed], this.#timeline?.takeChanges())
    this.#clock.changed.clear()
    return changes
  }

  #recordOf(rows: Row[], slices: Slice[] = []): ThreadRecord {
    for (const row of rows) this.#rows.describe(row)
    const { idle, booked: end } = this.#clock
    const truncated = !!this.#timeline?.truncated
    return { pid: process.pid, thread: threadId, start: this.#start, end, idle, rows, slices, truncated }
  }

  #recordRun({ flavour, run }: RunFields, parent: RecordedRun | undefined): RecordedRun {
    const clock = this.#clock
    const timeline = this.#timeline
    // Not before the first run, so that a process without any pays nothing.
    if (this.#state === 'unused') clock.follow()
    this.#state = 'recording'
    // The owner is also known when a step starts a run after it has waited. But a wrapper's `next` may be called
    // by the code of another run, as in a queue.
    const caller = parent && parent.run !== clock.owner?.run ? parent.latestCall() : clock.owner
    let call: Call | undefined
    let hasEnded = false
    let runSlice: Slice | undefined
    let stepSlice: Slice | undefined

    const handle = (event: WareEvent): void => {
      if (event.type === 'run:start') {
        this.#nest(caller, 1)
        runSlice = timeline?.openRun(flavour, run, clock.booked)
      } else if (event.type === 'step:start') {
        call = this.#begin(event, caller)
        stepSlice = runSlice && timeline?.openStep(runSlice, call.row, event.index, clock.booked)
      } else if (event.type === 'step:end' || event.type === 'step:fail') {
        this.#end(call as Call, event.type === 'step:fail')
        if (stepSlice) timeline?.close(stepSlice, event.type === 'step:fail', clock.booked)
      } else if (event.type === 'run:end') {
        hasEnded = true
        this.#nest(caller, -1)
        if (runSlice) timeline?.close(runSlice, !!event.error, clock.booked)
      }
    }

    // The final callback is the code of whoever started the run.
    const enter = (): void => clock.enter(hasEnded ? caller : call)
    const leave = (): void => clock.leave()

    return {
      run,
      latestCall: () => call,
      notify: (event) => {
        if (this.#state === 'stopped') return
        // A step that ends by returning has not waited for the engine to take its value.
        clock.tick(call?.pendingOn === 'promise' && clock.returned === call ? call : clock.owner)
        handle(event)
        this.#onEvent(event)
        clock.skip()
      },
      // This is on the stack once for each nested run. Calls with no receiver and no argument keep its frame small.
      surround(_event, proceed) {
        enter()
        try {
          return proceed()
        } finally {
          leave()
        }
      },
    }
  }

  #begin(event: StepStart, caller: Call | undefined): Call {
    const row = this.#rows.rowOf(event)
    // The first look at a function is slow, and no part of the step.
    this.#clock.skip()
    const start = this.#clock.booked
    const pendingOn = event.takesNext ? 'next' : 'promise'
    const level = caller?.pendingOn ? caller.level + 1 : 0
    row.calls++
    row.pending[pendingOn]++
    row.pendingSince += start
    row.level = level
    const call: Call = { row, run: event.run, level, start, pendingOn, nestedRuns: 0, isWaiting: false }
    this.#updateWaiting(call)
    return call
  }

  #end(call: Call, failed: boolean): void {
    const { row } = call
    row.pending[call.pendingOn as keyof Row['pending']]--
    row.pendingSince -= call.start
    if (failed) row.errors++
    call.pendingOn = undefined
    this.#updateWaiting(call)
  }

  #nest(caller: Call | undefined, runs: number): void {
    if (!caller) return
    caller.nestedRuns += runs
    this.#updateWaiting(caller)
  }

  #updateWaiting(call: Call): void {
    const { row } = call
    this.#clock.changed.add(row)
    const isWaiting = !!call.pendingOn && !call.nestedRuns
    if (isWaiting === call.isWaiting) return
    call.isWaiting = isWaiting
    if (!row.waiters) row.waiting -= this.#clock.idle
    row.waiters += isWaiting ? 1 : -1
    if (!row.waiters) row.waiting += this.#clock.idle
  }
}
