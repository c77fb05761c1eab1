import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { attempt, entriesUnder, isAlive, type Row, readJournal } from '@ware/core/internal'
import { BEACON_SUFFIX, readBeacon, type Signal } from '../beacon.js'
import { DOCUMENTS_PER_STEP, type Reason, type Unfinished } from '../entries.js'

/** A call that has taken too long. */
export interface Stall {
  row: Row
  reason: Reason
  document: string | undefined
  /** A tool that listens for Ctrl-C cannot hear it in a loop, and has to be killed. */
  pid: number
}

interface WatcherOptions {
  now(): number
  stall: number
  onStall(stall: Stall): void
}

/** What was last seen of a thread. */
interface Sighting {
  signal?: Signal
  stalls: number
  /** The id of the last call that was found to be running too long. */
  overdue?: number
}

/** Watches the threads of a running command from outside, for stalls and for deaths. */
export class Watcher {
  readonly #folder: string
  readonly #options: WatcherOptions
  /** By the path of the journal. */
  readonly #sightings = new Map<string, Sighting>()
  readonly #deaths = new Map<string, number>()
  /** The documents on which each step has been reported. */
  readonly #reported = new Map<string, Set<string | undefined>>()

  constructor(journalsFolder: string, options: WatcherOptions) {
    this.#folder = journalsFolder
    this.#options = options
  }

  look(): void {
    for (const name of this.#names()) {
      const path = join(this.#folder, name.slice(0, -BEACON_SUFFIX.length))
      if (!name.endsWith(BEACON_SUFFIX) || this.#deaths.has(path)) continue
      const now = this.#options.now()
      if (!isAlive(Number.parseInt(name, 10))) this.#deaths.set(path, now)
      this.#lookAt(path, now)
    }
  }

  /** When the process of this journal was found dead, or else the present. */
  endOf(path: string): number {
    return this.#deaths.get(path) ?? this.#options.now()
  }

  /** Every process that the command is known to have started. */
  pids(): number[] {
    return [...new Set(this.#names().map((name) => Number.parseInt(name, 10)))].filter(Boolean)
  }

  hasRun(pid: number): boolean {
    const prefix = join(this.#folder, `${pid}-`)
    return [...this.#sightings].some(([path, { signal }]) => path.startsWith(prefix) && signal?.hasRun)
  }

  #names(): string[] {
    return attempt(() => readdirSync(this.#folder)) ?? []
  }

  #lookAt(path: string, now: number): void {
    const signal = readBeacon(path)
    if (!signal) return
    const seen = this.#sightings.get(path) ?? { stalls: 0 }
    const { call, since } = signal
    // Two readings that agree were not made in the midst of a write.
    const isSteady = call && call.id === seen.signal?.call?.id && since === seen.signal.since && !this.#deaths.has(path)
    const isOverdue = isSteady && call.id !== seen.overdue && call.running + now - since >= this.#options.stall
    this.#sightings.set(path, { signal, stalls: signal.stalls, overdue: isOverdue ? call.id : seen.overdue })
    if (!isOverdue && signal.stalls === seen.stalls) return

    const entries = attempt(() => readJournal(path)) ?? {}
    const stalls: Omit<Unfinished, 'id' | 'start'>[] = entriesUnder<Unfinished>(entries, 'stall:')
    const hasEnded = 'endedAt' in entries || 'seenEndedAt' in entries
    if (isOverdue && !hasEnded) stalls.push({ row: call.row, reason: 'running', document: call.document?.name })
    const pid = Number.parseInt(basename(path), 10)
    for (const { row: number, reason, document } of stalls) {
      const row = entries[`row:${number}`] as Row | undefined
      if (row) this.#report({ row, reason, document, pid })
    }
  }

  #report(stall: Stall): void {
    const documents = this.#reported.get(stall.row.id) ?? new Set()
    if (documents.has(stall.document) || documents.size >= DOCUMENTS_PER_STEP) return
    this.#reported.set(stall.row.id, documents.add(stall.document))
    this.#options.onStall(stall)
  }
}
