import { sum } from '@ware/core/internal'
import type { Reason, Sample } from '../entries.js'
import { DocumentList } from './documents.js'
import { type Gathered, gather } from './gather.js'
import { groupBy } from './group-by.js'
import { tellApart } from './names.js'
import type { Pending, Profile, Step, Timing } from './profile.js'
import type { Thread } from './threads.js'
import { type FirstCall, splitFirstCalls } from './warm-up.js'
import type { Stall } from './watcher.js'

const MAX_LISTED = 30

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
    running: sum(steps, ({ running }) => running),
    clock: sum(threads, ({ record }) => record.end - record.start),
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
    warmUp: warmUp && { ...warmUp, time: sum(warmUps, ({ time }) => time) },
    failures: failures.map(({ document = null, message = null }) => ({ document, message })),
    pending: pendingOf(gathered),
    stalls: stalls.filter(({ row }) => row.id === id).map(({ reason, document = null }) => ({ reason, document })),
    finishedAsync: asyncs[0]
      ? { method: asyncs[0].method, count: sum(asyncs, ({ count }) => count), document: asyncs[0].document ?? null }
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
      : sum(calls, ({ time }) => time) / count
    const documents = [...new Set(calls.flatMap(({ document }) => document ?? []))].slice(0, MAX_LISTED)
    return { reason, count, time, documents }
  })
}
