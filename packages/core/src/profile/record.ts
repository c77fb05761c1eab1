// What the profiler knows of one thread, as plain data that can go to another process. Times are milliseconds since
// the first process of the group began.

/** The totals of all calls of the functions with one name and one place in the source. */
export interface Row {
  /** Its place among the rows of its thread. */
  number: number
  /** The same for this step in every process. */
  id: string
  name: string
  /** What sort of work it is, if a guide has said. */
  kind?: string | undefined
  /** Package or path, file and line. */
  location: string
  calls: number
  errors: number
  running: number
  /** The idle time in which any call was waiting. While one is, the idle time so far has yet to be added. */
  waiting: number
  /** How many calls are waiting. */
  waiters: number
  /** How many calls are pending on their `next`, and how many on their promise. */
  pending: { next: number; promise: number }
  /** The sum of the times at which those calls began. */
  pendingSince: number
  /** How deeply its latest call was nested in other runs. */
  level: number
}

/** A run or a step on the timeline. */
export interface Slice {
  /** Its place among the slices of its thread. */
  number: number
  flavour: string
  /** Left out for a call that is no step of a run. */
  run?: number | undefined
  lane: number
  start: number
  end?: number
  failed?: boolean
  step?: { row: number; index?: number }
  document?: string | undefined
}

export interface ThreadRecord {
  pid: number
  /** 0 for the main thread. */
  thread: number
  start: number
  end: number
  /** The time from `start` to `end` in which no step was running. */
  idle: number
  rows: Row[]
  slices: Slice[]
  /** Whether any slice was left out. */
  truncated: boolean
}

/** A step's figures over all threads. */
export interface StepTotals extends Omit<Row, 'number' | 'waiters' | 'pendingSince'> {
  /** How long the pending calls have been so, together. */
  pendingFor: number
}

/** Adds up each step's rows. Calls that are still pending count until the end of their thread's record. */
export function totalsOf(records: readonly ThreadRecord[]): StepTotals[] {
  const steps = new Map<string, StepTotals>()
  for (const { rows, idle, end } of records) {
    for (const { id, name, kind, location, pending, ...row } of rows) {
      const step = steps.get(id) ?? emptyTotals({ id, name, kind, location })
      steps.set(id, step)
      step.calls += row.calls
      step.errors += row.errors
      step.running += row.running
      // Rounding can leave a little less than nothing.
      step.waiting += Math.max(0, row.waiting + (row.waiters ? idle : 0))
      step.pending.next += pending.next
      step.pending.promise += pending.promise
      step.pendingFor += Math.max(0, (pending.next + pending.promise) * end - row.pendingSince)
      step.level = Math.max(step.level, row.level)
    }
  }
  return [...steps.values()]
}

function emptyTotals(label: Pick<Row, 'id' | 'name' | 'kind' | 'location'>): StepTotals {
  const pending = { next: 0, promise: 0 }
  return { ...label, calls: 0, errors: 0, running: 0, waiting: 0, pending, pendingFor: 0, level: 0 }
}
