import type { Row } from './rows.js'

/** The most runs and steps that a trace holds. It keeps the file at a few tens of megabytes. */
export const MAX_EVENTS = 200_000

/** A run or a step. Times are whole microseconds, so that rounding cannot push a step out of its run. */
export interface Slice {
  flavour: string
  run: number
  lane: number
  start: number
  end?: number
  failed?: boolean
  step?: { row: Row; index: number }
}

/** Records runs and steps for a Chrome trace. Each run has a lane to itself while it lasts. */
export class Timeline {
  /** Whether anything was left out. */
  truncated = false
  readonly #slices: Slice[] = []
  readonly #freeLanes: number[] = []
  readonly #now: () => number
  #lanes = 0

  constructor(now: () => number) {
    this.#now = () => Math.round(now() * 1000)
  }

  openRun(flavour: string, run: number): Slice | undefined {
    if (this.#isFull()) return undefined
    return this.#add({ flavour, run, lane: this.#freeLanes.pop() ?? ++this.#lanes, start: this.#now() })
  }

  openStep(run: Slice, row: Row, index: number): Slice | undefined {
    if (this.#isFull()) return undefined
    return this.#add({ ...run, start: this.#now(), step: { row, index } })
  }

  close(slice: Slice, failed: boolean): void {
    slice.end = this.#now()
    slice.failed = failed
    if (!slice.step) this.#freeLanes.push(slice.lane)
  }

  /** The trace, in Chrome's JSON format. */
  toJSON(): object {
    const { pid } = process
    const now = this.#now()
    const lanes = Array.from({ length: this.#lanes }, (_, index) => ({
      ph: 'M',
      name: 'thread_name',
      pid,
      tid: index + 1,
      args: { name: `lane ${index + 1}` },
    }))
    const slices = this.#slices.map(({ flavour, run, lane, start, end, failed, step }) => ({
      ph: 'X',
      name: step ? step.row.name : `${flavour} run`,
      cat: flavour,
      pid,
      tid: lane,
      ts: start,
      dur: (end ?? now) - start,
      args: {
        run,
        index: step?.index,
        location: step?.row.location,
        outcome: end === undefined ? 'pending' : failed ? 'failed' : 'ended',
      },
    }))
    return { traceEvents: [...lanes, ...slices], displayTimeUnit: 'ms', otherData: { truncated: this.truncated } }
  }

  #isFull(): boolean {
    this.truncated = this.#slices.length >= MAX_EVENTS
    return this.truncated
  }

  #add(slice: Slice): Slice {
    this.#slices.push(slice)
    return slice
  }
}
