import { type StepTotals, totalsOf } from '@ware/core/internal'
import type { Figures, Reason, Sample, Unfinished } from '../entries.js'
import { KEPT_DOCUMENTS } from '../thread/ledger.js'
import { groupBy, tellApart } from './names.js'
import type { Pending, Profile, ProfiledDocument, Step, StepName, Timing } from './profile.js'
import type { Thread } from './threads.js'
import { type FirstCall, splitFirstCalls } from './warm-up.js'
import type { Stall } from './watcher.js'

const MAX_LISTED = 30

/** One step over all threads. */
interface Gathered {
  totals: StepTotals
  figures: Figures[]
  pending: (Unfinished & { time: number })[]
  /** The pending calls that were only counted. */
  unlisted: Record<string, number>
  /** By the name of the document. */
  times: [string, number][]
}

export interface Summary {
  profile: Profile
  /** How deeply each of its steps was nested. */
  levels: number[]
  /** Each step's name, by the id of its rows. */
  names: Map<string, string>
}

/** The figures of all threads as one profile. */
export function summarise(threads: readonly Thread[], stalls: readonly Stall[], notes: string[]): Summary {
  const gathered = gather(threads).sort((a, b) => b.totals.running - a.totals.running)
  tellApart(gathered.map(({ totals }) => totals))
  const paths = gathered.flatMap(({ times, figures }) => [
    ...times.map(([name]) => name),
    ...figures.flatMap(({ first }) => first?.document?.name ?? []),
  ])
  const hasRivals = new Set(paths).size > 1

  const documents = new DocumentList()
  const steps = gathered.map((each) => {
    const firstCalls = splitFirstCalls(each.figures, hasRivals)
    const step = stepOf(each, firstCalls, stalls)
    for (const [name, time] of each.times) documents.add(name, step, time, 0)
    if (each.figures.some(({ isCharged }) => isCharged)) {
      for (const { document, time, warmUp } of firstCalls)
        if (document) documents.add(document.name, step, time, warmUp)
    }
    return step
  })
  const profile: Profile = {
    version: 1,
    running: sum(steps.map(({ running }) => running)),
    clock: sum(threads.map(({ record }) => record.end - record.start)),
    threads: threads.length,
    steps,
    documents: documents.slowest(),
    notes,
  }
  return {
    profile,
    levels: gathered.map(({ totals }) => totals.level),
    names: new Map(gathered.map(({ totals }) => [totals.id, totals.name])),
  }
}

function gather(threads: readonly Thread[]): Gathered[] {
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

function stepOf(gathered: Gathered, firstCalls: FirstCall[], stalls: readonly Stall[]): Step {
  const { totals, figures } = gathered
  const { id, name, kind = 'step', location, calls, errors, running, waiting } = totals
  const warmUps = firstCalls.filter(({ warmUp }) => warmUp).map(({ warmUp, document }) => ({ time: warmUp, document }))
  const slowest = timingOf([...figures.flatMap(({ slowest }) => slowest ?? []), ...firstCalls])
  const warmUp = timingOf(warmUps)
  const failures = figures.flatMap(({ failures }) => failures).slice(0, MAX_LISTED)
  const asyncs = figures.flatMap(({ finishedAsync }) => finishedAsync ?? [])
  return {
    ...{ name, kind, location, calls, errors, running, waiting },
    // Set-up costs the same for any document.
    slowest: slowest && figures.every(({ first }) => !first) ? { ...slowest, document: null } : slowest,
    warmUp: warmUp && { ...warmUp, time: sum(warmUps.map(({ time }) => time)) },
    failures: failures.map(({ document = null, message = null }) => ({ document, message })),
    pending: pendingOf(gathered),
    stalls: stalls.filter(({ row }) => row.id === id).map(({ reason, document = null }) => ({ reason, document })),
    finishedAsync: asyncs[0]
      ? { method: asyncs[0].method, count: sum(asyncs.map(({ count }) => count)), document: asyncs[0].document ?? null }
      : null,
  }
}

/** The slowest of these calls. */
function timingOf(calls: Sample[]): Timing | null {
  const [slowest] = calls.filter(({ time }) => time > 0).sort((a, b) => b.time - a.time)
  return slowest ? { time: slowest.time, document: slowest.document?.name ?? null } : null
}

function pendingOf({ pending, unlisted, totals }: Gathered): Pending[] {
  const listed = groupBy(pending, ({ reason }) => reason)
  const reasons = new Set([...pending.map(({ reason }) => reason), ...(Object.keys(unlisted) as Reason[])])
  return [...reasons].map((reason) => {
    const calls = listed.find(([first]) => first?.reason === reason) ?? []
    const count = calls.length + (unlisted[reason] ?? 0)
    const time = unlisted[reason]
      ? totals.pendingFor / (totals.pending.next + totals.pending.promise)
      : sum(calls.map(({ time }) => time)) / count
    const documents = [...new Set(calls.flatMap(({ document }) => document ?? []))].slice(0, MAX_LISTED)
    return { reason, count, time, documents }
  })
}

class DocumentList {
  readonly #documents = new Map<string, { warmUp: number; steps: Map<StepName, number> }>()

  add(path: string, step: StepName, time: number, warmUp: number): void {
    const document = this.#documents.get(path) ?? { warmUp: 0, steps: new Map() }
    this.#documents.set(path, document)
    document.warmUp += warmUp
    document.steps.set(step, (document.steps.get(step) ?? 0) + time)
  }

  slowest(): ProfiledDocument[] {
    const documents = [...this.#documents].map(([path, { warmUp, steps }]) => ({
      path,
      time: sum([...steps.values()]),
      warmUp,
      steps: [...steps].map(([{ name, kind }, time]) => ({ name, kind, time })).sort((a, b) => b.time - a.time),
    }))
    return documents.sort((a, b) => b.time - a.time).slice(0, KEPT_DOCUMENTS)
  }
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0)
}
