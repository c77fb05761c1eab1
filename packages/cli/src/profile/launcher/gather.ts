import { type StepTotals, totalsOf } from '@ware/core/internal'
import type { Figures, Unfinished } from '../entries.js'
import type { Thread } from './threads.js'

/** One step over all threads. */
export interface Gathered {
  totals: StepTotals
  figures: Figures[]
  pending: (Unfinished & { time: number })[]
  /** The pending calls that were only counted. */
  unlisted: Record<string, number>
  /** By the name of the document. */
  times: [string, number][]
}

/** Sorts what the threads know by step. */
export function gather(threads: readonly Thread[]): Gathered[] {
  const steps = new Map<string, Gathered>()
  for (const totals of totalsOf(threads.map(({ record }) => record))) {
    steps.set(totals.id, { totals, figures: [], pending: [], unlisted: {}, times: [] })
  }
  for (const { record, figures, pending, documents, isCutOff } of threads) {
    const byNumber = new Map(record.rows.map(({ number, id }) => [number, steps.get(id)]))
    for (const each of figures) byNumber.get(each.row)?.figures.push(each)
    for (const call of pending) byNumber.get(call.row)?.pending.push({ ...call, time: record.end - call.start })
    for (const { name, rows } of documents) {
      for (const [row, time] of Object.entries(rows)) byNumber.get(Number(row))?.times.push([name, time])
    }
    // The counts of a thread that was cut off may be out of date.
    for (const row of isCutOff ? [] : record.rows) {
      const { unlisted } = byNumber.get(row.number) as Gathered
      const missing = row.pending.next + row.pending.promise - pending.filter((call) => call.row === row.number).length
      const reason = row.pending.next ? 'next' : 'promise'
      if (missing > 0) unlisted[reason] = (unlisted[reason] ?? 0) + missing
    }
  }
  return [...steps.values()]
}
