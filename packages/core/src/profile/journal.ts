import { join } from 'node:path'
import { threadId } from 'node:worker_threads'
import { attempt } from './attempt.js'
import { closeSync, openSync, readdirSync, readFileSync, renameSync, writeFileSync } from './files.js'

// A thread writes what it knows to its journal as it goes, because no code of its own runs when it is killed. Each line
// of the file is a JSON object with the keys that have changed.

/** What a journal holds. */
export type Entries = Record<string, unknown>

/** What one thread of a command wrote. */
export interface ThreadJournal {
  path: string
  pid: number
  /** 0 for the main thread. */
  thread: number
  entries: Entries
}

/** A journal is written anew once it has this many lines beyond what its keys need. */
export const SPARE_LINES = 20_000

/** Writes for one thread. */
export class Journal {
  readonly path: string
  readonly #latest = new Map<string, unknown>()
  #file: number | undefined
  #linesLeft = 0

  /** The file is made at the first write. Its folder must exist by then. */
  constructor(path: string) {
    this.path = path
  }

  /** A journal that `readJournals` finds in `folder`. */
  static in(folder: string): Journal {
    // A pid may be used again within one command.
    return new Journal(join(folder, `${process.pid}-${threadId}-${Math.random().toString(36).slice(2)}.jsonl`))
  }

  /**
   * Sets these keys, and removes those whose value is `null`. A reader sees all of that or none. The values are kept,
   * and not copied. It gives `false` if it could not write, and then catches up at the next call.
   */
  write(entries: Entries): boolean {
    try {
      for (const [key, value] of Object.entries(entries)) apply(this.#latest, key, value)
      if (this.#linesLeft-- > 0) writeFileSync(this.#file as number, toLine(entries))
      else this.#rewrite()
      return true
    } catch {
      this.#linesLeft = 0
      return false
    }
  }

  /** Lets go of the file, until the next write. */
  close(): void {
    const file = this.#file
    this.#file = undefined
    this.#linesLeft = 0
    if (file !== undefined) attempt(() => closeSync(file))
  }

  #rewrite(): void {
    this.close()
    // A reader sees the old text or the new, and never a part.
    this.#file = openSync(`${this.path}.new`, 'w')
    writeFileSync(this.#file, toLine(Object.fromEntries(this.#latest)))
    renameSync(`${this.path}.new`, this.path)
    this.#linesLeft = SPARE_LINES + 2 * this.#latest.size
  }
}

/** Sets keys in the journal of a thread that has ended. Throws if there is none. */
export function amendJournal(path: string, entries: Entries): void {
  closeSync(openSync(path, 'r'))
  writeFileSync(path, `\n${toLine(entries)}`, { flag: 'a' })
}

/** The latest value of each key. Throws if there is no such file. */
export function readJournal(path: string): Entries {
  const latest = new Map<string, unknown>()
  for (const line of readFileSync(path, 'utf8').split('\n')) {
    // A thread may be stopped in the middle of a line.
    for (const [key, value] of attempt(() => Object.entries(JSON.parse(line))) ?? []) apply(latest, key, value)
  }
  return Object.fromEntries(latest)
}

/** The journals that `Journal.in` has put in `folder`. There are none if the command has removed it. */
export function readJournals(folder: string): ThreadJournal[] {
  return (attempt(() => readdirSync(folder)) ?? []).flatMap((name) => {
    const [, pid, thread] = /^(\d+)-(\d+)-\w*\.jsonl$/.exec(name) ?? []
    const path = join(folder, name)
    const entries = pid && attempt(() => readJournal(path))
    return entries ? { path, pid: Number(pid), thread: Number(thread), entries } : []
  })
}

/** The values of the keys that start with `prefix`, in the order in which they were first set. */
export function entriesUnder<Value>(entries: Entries, prefix: string): Value[] {
  return Object.keys(entries)
    .filter((key) => key.startsWith(prefix))
    .map((key) => entries[key] as Value)
}

function apply(latest: Map<string, unknown>, key: string, value: unknown): void {
  if (value === null) latest.delete(key)
  else latest.set(key, value)
}

function toLine(entries: Entries): string {
  return `${JSON.stringify(entries)}\n`
}
