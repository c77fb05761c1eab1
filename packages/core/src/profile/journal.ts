import { closeSync, openSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { attempt } from './attempt.js'
import type { ThreadRecord } from './record.js'

// A journal is a file with a thread's record on its first line, and changes to that on the further ones. A worker keeps
// one up to date, because no code of its own runs when it is terminated, or when the process ends around it.

/** A journal is written anew once it has this many lines beyond what its slices need. */
export const SPARE_LINES = 20_000

/** The last line, once the thread has ended. */
interface Ending {
  endedAt: number
}

export class Journal {
  readonly #path: string
  #file: number | undefined
  #linesLeft = 0

  constructor(path: string) {
    this.#path = path
  }

  update(source: { record(): ThreadRecord; takeChanges(): ThreadRecord }): void {
    const changes = source.takeChanges()
    if (this.#file !== undefined && this.#linesLeft-- > 0) return void writeFileSync(this.#file, toLine(changes))

    const record = source.record()
    this.close()
    replace(this.#path, toLine(record))
    this.#file = openSync(this.#path, 'a')
    this.#linesLeft = SPARE_LINES + 2 * record.slices.length
  }

  close(): void {
    if (this.#file !== undefined) closeSync(this.#file)
    this.#file = undefined
  }
}

/** Writes the whole journal of a thread that is ending. */
export function writeJournal(path: string, record: ThreadRecord): void {
  replace(path, toLine(record) + toLine({ endedAt: record.end }))
}

/** Notes when a thread ended. Throws if it has no journal. */
export function endJournal(path: string, endedAt: number): void {
  closeSync(openSync(path, 'r'))
  writeFileSync(path, `\n${toLine({ endedAt })}`, { flag: 'a' })
}

/** The record in a journal, if there is one. A thread that has not ended is taken to have been idle until `now`. */
export function readJournal(path: string, now: number): ThreadRecord | undefined {
  let record: ThreadRecord | undefined
  let endedAt: number | undefined
  for (const line of readFileSync(path, 'utf8').split('\n')) {
    // A worker may be stopped in the middle of a line.
    const entry = attempt((): ThreadRecord | Ending => JSON.parse(line))
    if (!entry) continue
    if ('endedAt' in entry) endedAt ??= entry.endedAt
    else record = record ? applyChanges(record, entry) : entry
  }
  if (!record) return undefined
  const end = Math.max(record.end, endedAt ?? now)
  return { ...record, end, idle: record.idle + end - record.end }
}

function applyChanges({ rows, slices }: ThreadRecord, changes: ThreadRecord): ThreadRecord {
  for (const row of changes.rows) rows[row.number] = row
  for (const slice of changes.slices) slices[slice.number] = slice
  return { ...changes, rows, slices }
}

/** A reader sees the old text or the new, and never a part. */
function replace(path: string, text: string): void {
  writeFileSync(`${path}.new`, text)
  renameSync(`${path}.new`, path)
}

function toLine(entry: ThreadRecord | Ending): string {
  return `${JSON.stringify(entry)}\n`
}
