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

/** When a thread's process was found dead, or else was last looked at, and what the thread showed then. */
export interface LastSeen {
  at: number
  signal?: Signal
}

interface Sighting extends LastSeen {
  stalls: number
  /** The id of the last call that was found to be running too long. */
  overdue?: number
}

/** Watches the threads of a running command from outside, for stalls and for deaths. */
export class Watcher {
  readonly #options: WatcherOptions
  /** By the path of the journal. */
  readonly #sightings = new Map<string, Sighting>()
  readonly #dead = new Set<string>()
  /** The documents on which each step has been reported. */
  readonly #reported = new Map<string, Set<string | undefined>>()

  constructor(options: WatcherOptions) {
    this.#options = options
  }

  look(journalsFolder: string): void {
    for (const name of namesIn(journalsFolder)) {
      const path = join(journalsFolder, name.slice(0, -BEACON_SUFFIX.length))
      if (!name.endsWith(BEACON_SUFFIX) || this.#dead.has(path)) continue
      const now = this.#options.now()
      if (!isAlive(pidOf(name))) this.#dead.add(path)
      this.#lookAt(path, now)
    }
  }

  lastSeen(path: string): LastSeen {
    return this.#sightings.get(path) ?? { at: this.#options.now() }
  }

  hasRun(pid: number): boolean {
    return [...this.#sightings].some(([path, { signal }]) => pidOf(path) === pid && signal?.hasRun)
  }

  #lookAt(path: string, now: number): void {
    const signal = readBeacon(path)
    if (!signal) return
    const seen = this.#sightings.get(path) ?? { at: now, stalls: 0 }
    const { call, since } = signal
    // Two readings that agree were not made in the midst of a write.
    const isSteady = call && call.id === seen.signal?.call?.id && since === seen.signal.since && !this.#dead.has(path)
    const isOverdue = isSteady && call.id !== seen.overdue && call.running + now - since >= this.#options.stall
    this.#sightings.set(path, { at: now, signal, stalls: signal.stalls, overdue: isOverdue ? call.id : seen.overdue })
    if (!isOverdue && signal.stalls === seen.stalls) return

    const entries = attempt(() => readJournal(path)) ?? {}
    const stalls: Omit<Unfinished, 'id' | 'start'>[] = entriesUnder<Unfinished>(entries, 'stall:')
    const hasEnded = 'endedAt' in entries || 'seenEndedAt' in entries
    if (isOverdue && !hasEnded) stalls.push({ row: call.row, reason: 'running', document: call.document?.name })
    const pid = pidOf(path)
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

/** Every process that the command is known to have started. */
export function pidsIn(journalsFolder: string): number[] {
  return [...new Set(namesIn(journalsFolder).map(pidOf))].filter(Boolean)
}

const namesIn = (folder: string): string[] => attempt(() => readdirSync(folder)) ?? []
const pidOf = (path: string): number => Number.parseInt(basename(path), 10)
