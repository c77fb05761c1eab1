import type { Entries } from '@ware/core/internal'
import { addToDocument, type DocumentTimes, KEPT_DOCUMENTS } from '../entries.js'

/** The time that each step has spent on each of the slowest documents. */
export class Ledger {
  readonly #documents = new Map<string, DocumentTimes>()
  readonly #changed = new Set<string>()
  readonly #written = new Set<string>()

  add(name: string, row: number, milliseconds: number): void {
    addToDocument(this.#documents.get(name) ?? this.#open(name), row, milliseconds)
    this.#changed.add(name)
  }

  /** Moves the time of one document to another. */
  rename(from: string, to: string): void {
    const rows = this.#documents.get(from)?.rows ?? {}
    this.#drop(from)
    for (const [row, time] of Object.entries(rows)) this.add(to, Number(row), time)
  }

  /** Adds to `entries` what has changed since this was last called. */
  putChanges(entries: Entries): void {
    for (const name of this.#changed) {
      const times = this.#documents.get(name)
      entries[`document:${name}`] = times ?? null
      if (times) this.#written.add(name)
      else this.#written.delete(name)
    }
    this.#changed.clear()
  }

  #open(name: string): DocumentTimes {
    if (this.#documents.size >= 2 * KEPT_DOCUMENTS) {
      const slowestFirst = [...this.#documents.values()].sort((a, b) => b.time - a.time)
      for (const quick of slowestFirst.slice(KEPT_DOCUMENTS)) this.#drop(quick.name)
    }
    const times = { name, time: 0, rows: {} }
    this.#documents.set(name, times)
    return times
  }

  #drop(name: string): void {
    this.#documents.delete(name)
    if (this.#written.has(name)) this.#changed.add(name)
    else this.#changed.delete(name)
  }
}
