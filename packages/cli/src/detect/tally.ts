import type { StepFields } from '@ware/core/internal'
import type { Place, Runs, Stop } from '../swap/account.js'

// Taken now, because a program's fake timers may replace it.
const { queueMicrotask } = globalThis

/** A run that has begun. */
export interface OpenRun {
  reach(step: StepFields): void
  finish(): void
}

/** Counts the runs of one copy, and keeps the journal told of those that have yet to finish. */
export class Tally {
  readonly #write: (runs: Runs) => void
  #begun = 0
  /** The step that each unfinished run is in. */
  readonly #open = new Map<OpenRun, StepFields | undefined>()
  /** How many of them are in a step of each name, so that a write need not go through them all. */
  readonly #byName = new Map<string | undefined, number>()
  #isWriteDue = false

  constructor(write: (runs: Runs) => void) {
    this.#write = write
  }

  begin(): OpenRun {
    const run: OpenRun = {
      reach: (step) => {
        if (this.#remove(run)) this.#put(run, step)
        this.#writeSoon()
      },
      finish: () => {
        this.#remove(run)
        this.#writeNames()
      },
    }
    this.#begun++
    this.#put(run, undefined)
    this.#writeNames()
    return run
  }

  /** For the end of the thread, because finding a place slows a program down. */
  writePlaces(placeOf: (fn: object) => Place | undefined): void {
    const stops = new Map<unknown, Stop>()
    for (const step of this.#open.values()) {
      const stop = stops.get(step?.fn) ?? { name: step?.name, place: step && placeOf(step.fn as object), count: 0 }
      stops.set(step?.fn, { ...stop, count: stop.count + 1 })
    }
    this.#write({ begun: this.#begun, unfinished: [...stops.values()] })
  }

  #put(run: OpenRun, step: StepFields | undefined): void {
    this.#open.set(run, step)
    this.#count(step?.name, 1)
  }

  #remove(run: OpenRun): boolean {
    if (this.#open.has(run)) this.#count(this.#open.get(run)?.name, -1)
    return this.#open.delete(run)
  }

  #count(name: string | undefined, change: number): void {
    const count = (this.#byName.get(name) ?? 0) + change
    if (count) this.#byName.set(name, count)
    else this.#byName.delete(name)
  }

  /** Once for all the steps that run with no wait between them. */
  #writeSoon(): void {
    if (this.#isWriteDue) return
    this.#isWriteDue = true
    queueMicrotask(() => {
      this.#isWriteDue = false
      if (this.#open.size) this.#writeNames()
    })
  }

  #writeNames(): void {
    this.#write({ begun: this.#begun, unfinished: [...this.#byName].map(([name, count]) => ({ name, count })) })
  }
}
