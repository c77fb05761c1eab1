// How a launcher adds to what the recorder knows: it may name a run's steps, and keep a tally of its own for each call.
import type { RunFields, StepStart, WareEvent } from '../observe/events.js'
import type { ObservedRun } from '../observe/registry.js'
import type { ClockListener } from './clock.js'
import type { Row } from './record.js'

/** One call of a step. It holds none of the user's values, because a promise or a timer may keep it for long. */
export interface Call<Tally> {
  row: Row
  run: number | undefined
  level: number
  start: number
  /** What it has yet to do to continue. */
  pendingOn: keyof Row['pending'] | undefined
  /** How many of the runs that it started are going on. While any is, their steps do the waiting. */
  nestedRuns: number
  isWaiting: boolean
  /** What the guide's `begin` gave. */
  tally: Tally | undefined
}

/** How to record one run. */
export interface RunPlan {
  /** What the run works on, for the trace. */
  document?: string | undefined
  /** Its steps get no rows, and their time is the caller's. */
  isHidden?: boolean
  /** A step's row, in place of the usual one. */
  rowOf?(step: StepStart): Row | undefined
  notify?(event: WareEvent): void
}

export interface Guide<Tally, Plan extends RunPlan = RunPlan> extends ClockListener<Call<Tally>> {
  plan(run: RunFields, caller: Call<Tally> | undefined, observed: ObservedRun | undefined): Plan
  begin(call: Call<Tally>, caller: Call<Tally> | undefined, plan: Plan): Tally
  /** The error is known only for a step of a run. */
  end(call: Call<Tally>, caller: Call<Tally> | undefined, failed: boolean, error: unknown): void
}
