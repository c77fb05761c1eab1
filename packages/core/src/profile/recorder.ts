import { threadId } from 'node:worker_threads'
import type { RunFields, WareEvent } from '../observe/events.js'
import type { ObservedRun, RunObserver } from '../observe/registry.js'
import { attach } from '../observe/watch.js'
import { Clock } from './clock.js'
import type { Call, Guide, RunPlan } from './guide.js'
import type { Row, Slice, ThreadRecord } from './record.js'
import { Rows } from './rows.js'
import { Timeline } from './timeline.js'

interface RecordedRun<Tally> extends RunObserver {
  run: number | undefined
  latestCall(): Call<Tally> | undefined
}

export interface RecorderOptions<Tally, Plan extends RunPlan> {
  now(): number
  /** What locations are relative to. */
  cwd: string
  withTimeline: boolean
  /** Is called after each event. The time that it takes is no step's. */
  onEvent(event: WareEvent): void
  guide?: Guide<Tally, Plan>
}

/** Records every run of this thread, from now until `stop`. */
export class Recorder<Tally = never, Plan extends RunPlan = RunPlan> {
  readonly rows: Rows
  readonly clock: Clock<Call<Tally>>
  readonly #guide: Guide<Tally, Plan> | undefined
  readonly #timeline: Timeline | undefined
  readonly #onEvent: RecorderOptions<Tally, Plan>['onEvent']
  readonly #start: number
  readonly #detach = attach((run, parent, observed) =>
    this.#observe(run, parent as RecordedRun<Tally> | undefined, observed),
  )
  #state: 'unused' | 'recording' | 'stopped' = 'unused'

  constructor({ now, cwd, withTimeline, onEvent, guide }: RecorderOptions<Tally, Plan>) {
    this.#guide = guide
    this.clock = new Clock(now, guide)
    this.rows = new Rows(cwd)
    this.#timeline = withTimeline ? new Timeline() : undefined
    this.#onEvent = onEvent
    this.#start = this.clock.booked
  }

  stop(): void {
    this.#state = 'stopped'
    this.#detach()
    this.clock.stop()
  }

  /** Records `action` as a call of `row`, though it is no step. What it throws is not caught, and so keeps its origin. */
  time<Result>(row: Row, plan: Plan, action: () => Result): Result {
    if (this.#state === 'stopped') return action()
    this.#use()
    const { clock } = this
    const caller = clock.owner
    clock.tick()
    this.#nest(caller, 1)
    const call = this.#begin(row, caller?.run, 'promise', caller)
    const slice = this.#timeline?.open({
      flavour: String(row.kind),
      start: call.start,
      document: plan.document,
      step: { row: row.number },
    })
    call.tally = this.#guide?.begin(call, caller, plan)
    clock.enter(call)
    let failed = true
    try {
      const result = action()
      failed = false
      return result
    } finally {
      clock.tick()
      if (slice) this.#timeline?.close(slice, failed, clock.booked)
      this.#nest(caller, -1)
      this.#end(call, caller, failed, undefined)
      clock.skip()
      clock.leave()
    }
  }

  /** All that has been recorded. */
  record(): ThreadRecord {
    this.clock.tick()
    return this.#recordOf(this.rows.all(), this.#timeline?.slices)
  }

  /** The rows and slices that have changed since this was last called. */
  takeChanges(): ThreadRecord {
    const changes = this.#recordOf([...this.clock.changed], this.#timeline?.takeChanges())
    this.clock.changed.clear()
    return changes
  }

  #recordOf(rows: Row[], slices: Slice[] = []): ThreadRecord {
    for (const row of rows) this.rows.describe(row)
    const { idle, booked: end } = this.clock
    const truncated = !!this.#timeline?.truncated
    return { pid: process.pid, thread: threadId, start: this.#start, end, idle, rows, slices, truncated }
  }

  /** Not before the first call, so that a process without any pays nothing. */
  #use(): void {
    if (this.#state === 'unused') this.clock.follow()
    this.#state = 'recording'
  }

  #observe(fields: RunFields, parent: RecordedRun<Tally> | undefined, observed?: ObservedRun): RecordedRun<Tally> {
    this.#use()
    const { owner } = this.clock
    // The owner is also known when a step starts a run after it has waited. But a wrapper's `next` may be called
    // by the code of another run, as in a queue.
    const caller = parent && parent.run !== owner?.run ? parent.latestCall() : owner
    const plan = this.#guide?.plan(fields, caller, observed)
    if (plan?.isHidden) return { run: caller?.run, latestCall: () => caller, notify: (event) => plan.notify?.(event) }
    return this.#recordRun(fields, caller, plan)
  }

  #recordRun({ flavour, run }: RunFields, caller: Call<Tally> | undefined, plan?: Plan): RecordedRun<Tally> {
    const { clock } = this
    const timeline = this.#timeline
    let call: Call<Tally> | undefined
    let hasEnded = false
    let runSlice: Slice | undefined
    let stepSlice: Slice | undefined

    const handle = (event: WareEvent): void => {
      if (event.type === 'run:start') {
        this.#nest(caller, 1)
        runSlice = timeline?.open({ flavour, run, start: clock.booked, document: plan?.document })
      } else if (event.type === 'step:start') {
        const row = plan?.rowOf?.(event) ?? this.rows.rowOf(event)
        // The first look at a function is slow, and no part of the step.
        clock.skip()
        call = this.#begin(row, run, event.takesNext ? 'next' : 'promise', caller)
        call.tally = this.#guide?.begin(call, caller, plan as Plan)
        stepSlice = runSlice && timeline?.openStep(runSlice, call.row, event.index, clock.booked)
      } else if (event.type === 'step:end' || event.type === 'step:fail') {
        const failed = event.type === 'step:fail'
        if (stepSlice) timeline?.close(stepSlice, failed, clock.booked)
        this.#end(call as Call<Tally>, caller, failed, failed ? event.error : undefined)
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
        plan?.notify?.(event)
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

  #begin(row: Row, run: number | undefined, pendingOn: keyof Row['pending'], caller?: Call<Tally>): Call<Tally> {
    const start = this.clock.booked
    const level = caller?.pendingOn ? caller.level + 1 : 0
    row.calls++
    row.pending[pendingOn]++
    row.pendingSince += start
    row.level = level
    const call = { row, run, level, start, pendingOn, nestedRuns: 0, isWaiting: false, tally: undefined }
    this.#updateWaiting(call)
    return call
  }

  #end(call: Call<Tally>, caller: Call<Tally> | undefined, failed: boolean, error: unknown): void {
    const { row } = call
    row.pending[call.pendingOn as keyof Row['pending']]--
    row.pendingSince -= call.start
    if (failed) row.errors++
    call.pendingOn = undefined
    this.#updateWaiting(call)
    this.#guide?.end(call, caller, failed, error)
  }

  #nest(caller: Call<Tally> | undefined, runs: number): void {
    if (!caller) return
    caller.nestedRuns += runs
    this.#updateWaiting(caller)
  }

  #updateWaiting(call: Call<Tally>): void {
    const { row } = call
    this.clock.changed.add(row)
    const isWaiting = !!call.pendingOn && !call.nestedRuns
    if (isWaiting === call.isWaiting) return
    call.isWaiting = isWaiting
    if (!row.waiters) row.waiting -= this.clock.idle
    row.waiters += isWaiting ? 1 : -1
    if (!row.waiters) row.waiting += this.clock.idle
  }
}
