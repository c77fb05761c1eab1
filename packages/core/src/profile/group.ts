import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { performance } from 'node:perf_hooks'
import { attempt } from './attempt.js'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from './files.js'
import type { ThreadRecord } from './record.js'
import { readRecord } from './record-journal.js'

/** The environment variable by which a process hands its group on. */
export const GROUP_VARIABLE = 'WARE_TRACE_GROUP'

// Taken now, before a test's fake timers replace it.
const sinceOrigin = performance.now.bind(performance)

export interface GroupFields {
  /** Where its members leave files for each other. It is made when the first needs it. */
  folder: string
  /** The pid of the first process. */
  leader: number
  /** When that began, as `Date.now` counts. */
  began: number
  /** What locations are relative to, if the leader makes one table for all. */
  cwd?: string
}

/**
 * A profiled process, and all processes and workers that descend from it. In its folder:
 *
 * - `PID-THREAD.jsonl` is a thread's journal. A process that a collector waits for leaves it empty until it ends.
 * - `PID.alive` is a process that a collector should know of.
 * - `collecting` is there while the leader takes the records of the others, to make one table.
 * - `ran` tells a leader that does not collect that another process has run a step.
 */
export class Group {
  readonly fields: GroupFields
  /** Milliseconds since the group began. */
  readonly now: () => number

  constructor(fields: GroupFields) {
    this.fields = fields
    this.now = clockSince(fields.began)
  }

  /** A new group, with this process as its leader. */
  static found(cwd?: string): Group {
    // Not `node:crypto`, which is slow to load.
    const name = `ware-profile-${process.pid}-${Math.random().toString(36).slice(2)}`
    const folder = resolve(tmpdir(), name)
    return new Group({ folder, leader: process.pid, began: performance.timeOrigin, cwd })
  }

  /** The group that this process was started in, if any. */
  static inherit(): Group | undefined {
    const fields = attempt((): GroupFields => JSON.parse(process.env[GROUP_VARIABLE] as string))
    return typeof fields?.folder === 'string' ? new Group(fields) : undefined
  }

  pathOf(name: string): string {
    return join(this.fields.folder, name)
  }

  journalOf(pid: number, thread: number): string {
    return this.pathOf(`${pid}-${thread}.jsonl`)
  }

  makeFolder(): void {
    mkdirSync(this.fields.folder, { recursive: true, mode: 0o700 })
  }

  /** Leaves an empty file, if that is allowed. */
  mark(name: string): void {
    attempt(() => {
      this.makeFolder()
      writeFileSync(this.pathOf(name), '', { flag: 'a' })
    })
  }

  has(name: string): boolean {
    return !!attempt(() => existsSync(this.pathOf(name)))
  }

  list(pattern: RegExp): string[] {
    return (attempt(() => readdirSync(this.fields.folder)) ?? []).filter((name) => pattern.test(name))
  }

  /** What each journal whose name matches holds: nothing, for a process that has not ended or was killed. */
  read(pattern: RegExp): (ThreadRecord | undefined)[] {
    return this.list(pattern).map((name) => attempt(() => readRecord(this.pathOf(name), this.now())))
  }

  /** Removes the files whose names match, and the folder if that leaves it empty. */
  remove(pattern: RegExp): void {
    for (const name of this.list(pattern)) attempt(() => rmSync(this.pathOf(name)))
    attempt(() => rmdirSync(this.fields.folder))
  }
}

/** A clock that gives the milliseconds since `began`, a time as `Date.now` counts, alike in every process. */
export function clockSince(began: number): () => number {
  const offset = performance.timeOrigin - began
  return () => offset + sinceOrigin()
}

export function isAlive(pid: number): boolean {
  // In a container, often nobody buries an orphan.
  const isZombie = attempt(() => /\) Z [^)]*$/.test(readFileSync(`/proc/${pid}/stat`, 'utf8')))
  return !isZombie && !!attempt(() => process.kill(pid, 0))
}
