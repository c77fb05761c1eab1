import type { Row, Slice } from './record.js'

/** The most runs and steps that a thread adds to a trace. It keeps that part at a few tens of megabytes. */
export const MAX_EVENTS = 200_000

/** Records runs and steps for a trace. Each run has a lane to itself while it lasts. */
export class Timeline {
  readonly slices: Slice[] = []
  /** Whether anything was left out. */
  truncated = false
  readonly #changed: Slice[] = []
  readonly #freeLanes: number[] = []
  #lanes = 0

  /** Opens a run, or a call that is no step of one. */
  open(fields: Omit<Slice, 'number' | 'lane'>): Slice | undefined {
    if (this.#isFull()) return undefined
    return this.#add({ ...fields, lane: this.#freeLanes.pop() ?? ++this.#lanes })
  }

  openStep({ flavour, run, lane, document }: Slice, row: Row, index: number, start: number): Slice | undefined {
    if (this.#isFull()) return undefined
    return this.#add({ flavour, run, lane, start, document, step: { row: row.number, index } })
  }

  close(slice: Slice, failed: boolean, end: number): void {
    slice.end = end
    slice.failed = failed
    this.#changed.push(slice)
    if (slice.step?.index === undefined) this.#freeLanes.push(slice.lane)
  }

  /** The slices that were opened or closed since this was last called. */
  takeChanges(): Slice[] {
    return this.#changed.splice(0)
  }

  #isFull(): boolean {
    this.truncated = this.slices.length >= MAX_EVENTS
    return this.truncated
  }

  #add(fields: Omit<Slice, 'number'>): Slice {
    const slice = { number: this.slices.length, ...fields }
    this.slices.push(slice)
    this.#changed.push(slice)
    return slice
  }
}
