import { entriesUnder, recordIn, type ThreadJournal, type ThreadRecord } from '@ware/core/internal'
import type { RunningCall, Signal } from '../beacon.js'
import { addToDocument, addToLater, type DocumentTimes, type Figures, type Unfinished } from '../entries.js'
import type { LastSeen } from './watcher.js'

/** All that one thread had done when it ended, or was killed. */
export interface Thread {
  record: ThreadRecord
  figures: Figures[]
  documents: DocumentTimes[]
  pending: Unfinished[]
  /** Whether it was killed, or is still running. */
  isCutOff: boolean
}

export function threadOf({ entries }: ThreadJournal, { at, signal }: LastSeen): Thread | undefined {
  const record = recordIn(entries, at)
  if (!record) return undefined
  const thread = {
    record,
    figures: entriesUnder<Figures>(entries, 'figures:'),
    documents: entriesUnder<DocumentTimes>(entries, 'document:'),
    pending: entriesUnder<Unfinished>(entries, 'pending:'),
    isCutOff: entries.endedAt === undefined,
  }
  if (thread.isCutOff && signal?.call) addRunning(thread, signal.call, signal, (entries.record as ThreadRecord).end)
  return thread
}

/** Counts the call that was running until the end. Its journal stops at `writtenAt`. */
function addRunning(thread: Thread, call: RunningCall, { since }: Signal, writtenAt: number): void {
  const { record, documents } = thread
  const { id, start, document } = call
  const row = record.rows.find(({ number }) => number === call.row)
  const figures = thread.figures.find(({ row }) => row === call.row)
  if (!row || !figures) return
  const added = Math.max(0, record.end - Math.max(since, writtenAt))
  row.running += added
  record.idle -= added
  if (start > writtenAt) {
    row.calls++
    figures.later.calls++
    const lane = 1 + record.slices.reduce((highest, slice) => Math.max(highest, slice.lane), 0)
    const slice = { flavour: row.kind ?? 'step', lane, start, step: { row: row.number }, document: document?.name }
    record.slices.push({ number: record.slices.length, ...slice })
  }
  thread.pending = thread.pending.filter((other) => other.id !== id)
  thread.pending.push({ id, row: call.row, start, reason: 'running', document: document?.name })

  if (call.isFirst && figures.first) {
    figures.first.time += added
    return
  }
  addToLater(figures, added, call.running + Math.max(0, record.end - since), document)
  if (!call.isCharged || !document) return
  // The times of one document are added up later.
  const times = { name: document.name, time: 0, rows: {} }
  addToDocument(times, call.row, added)
  documents.push(times)
}
