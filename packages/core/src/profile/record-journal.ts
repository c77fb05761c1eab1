import { amendJournal, type Entries, entriesUnder, Journal, readJournal } from './journal.js'
import type { Row, Slice, ThreadRecord } from './record.js'

// How a thread's record is kept in a journal. Each row and slice has a key of its own, so that only changes are written.

/** A record, or the changes to one, as entries. */
export function entriesOf({ rows, slices, ...record }: ThreadRecord): Entries {
  const entries: Entries = { record }
  for (const row of rows) entries[`row:${row.number}`] = row
  for (const slice of slices) entries[`slice:${slice.number}`] = slice
  return entries
}

/** Writes the whole journal of a thread that is ending, and tells whether it could. */
export function writeRecord(path: string, record: ThreadRecord): boolean {
  const journal = new Journal(path)
  const isWritten = journal.write({ ...entriesOf(record), endedAt: record.end })
  journal.close()
  return isWritten
}

/** Notes when another thread saw this one end. Throws if it has no journal. */
export function endRecord(path: string, seenEndedAt: number): void {
  amendJournal(path, { seenEndedAt })
}

/** The record in a journal, if there is one. A thread that has not ended is taken to have been idle until `now`. */
export function recordIn(entries: Entries, now: number): ThreadRecord | undefined {
  const { record, endedAt, seenEndedAt } = entries as { record?: ThreadRecord; endedAt?: number; seenEndedAt?: number }
  if (!record) return undefined
  const end = Math.max(record.end, endedAt ?? seenEndedAt ?? now)
  const rows = byNumber(entriesUnder<Row>(entries, 'row:'))
  const slices = byNumber(entriesUnder<Slice>(entries, 'slice:'))
  return { ...record, rows, slices, end, idle: record.idle + end - record.end }
}

/** The same from a file. Throws if there is none. */
export function readRecord(path: string, now: number): ThreadRecord | undefined {
  return recordIn(readJournal(path), now)
}

function byNumber<Item extends { number: number }>(items: Item[]): Item[] {
  return items.sort((a, b) => a.number - b.number)
}
