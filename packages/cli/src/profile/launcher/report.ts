import {
  alignRight,
  fitTexts,
  formatSteps,
  joinColumns,
  PENDING_ON,
  pendingLine,
  roomBeside,
  type TableRow,
} from '@ware/core/internal'
import { count } from '../../text.js'
import { titleOf } from '../../unified/kinds.js'
import { DOCUMENTS_PER_STEP, type Reason } from '../entries.js'
import type { Profile, ProfiledDocument, Step } from './profile.js'
import type { Stall } from './watcher.js'

const SHOWN_DOCUMENTS = 5
const SHOWN_WARM_UPS = 2
/** Warming up gets a line from this share of the running time on. */
const NOTABLE_WARM_UP = 0.05
/** A build has three rows for some plugins, so more of them are folded. */
const NEGLIGIBLE_IN_A_BUILD = 0.03

const PENDING: Record<Reason, string> = { ...PENDING_ON, return: 'never returned', running: 'was still running' }
const STALLED: Record<Reason, string> = {
  next: 'has not called next in',
  promise: 'has not settled in',
  return: 'has not returned in',
  running: 'has run for over',
}

/** The report for people. `levels` says how deeply each step was nested. */
export function formatProfile(profile: Profile, levels: readonly number[], width: number): string[] {
  const { steps, documents, notes } = profile
  const rows = steps.map((step) => rowOf(step, documents.length > 0))
  const innermostFirst = steps
    .map((step, index) => ({ step, level: levels[index] as number }))
    .sort((a, b) => b.level - a.level)
  const remarks = [
    ...describeWarmUps(profile),
    ...steps.flatMap(describeFailures),
    ...steps.flatMap(describeAsync),
    ...innermostFirst.flatMap(({ step }) => describePending(step)),
    ...notes.map((note) => `ware profile: ${note}`),
  ]
  if (!documents.length) return [...formatSteps(rows, profile, width), ...remarks]
  const table = formatSteps(rows, profile, width, NEGLIGIBLE_IN_A_BUILD)
  return [...table, '', ...formatDocuments(documents.slice(0, SHOWN_DOCUMENTS), width), ...remarks]
}

export function describeStall({ row, reason, document, pid }: Stall, limit: number): string {
  return `ware profile: ${titleOf(row)} (${row.location}) ${STALLED[reason]} ${limit} ms${on(document)} (pid ${pid})`
}

function rowOf(step: Step, withSlowest: boolean): TableRow {
  const { slowest, pending } = step
  return {
    ...step,
    name: titleOf(step),
    isPending: pending.length > 0,
    slowest: withSlowest && slowest ? { time: slowest.time, on: slowest.document ?? '' } : undefined,
  }
}

function formatDocuments(documents: ProfiledDocument[], width: number): string[] {
  const times = alignRight(['ms', ...documents.map(({ time }) => time.toFixed(2))])
  const slowest = documents.map(({ steps }) => steps[0] as ProfiledDocument['steps'][number])
  const stepTimes = alignRight(['ms', ...slowest.map(({ time }) => time.toFixed(2))])
  const texts = [
    ['slowest documents', ...documents.map(({ path }) => path)],
    ['mostly in', ...slowest.map(titleOf)],
  ]
  const [paths = [], steps] = fitTexts(texts, roomBeside([times, stepTimes], width))
  return joinColumns(steps ? [paths, times, steps, stepTimes] : [paths, times])
}

function describeWarmUps({ steps, running }: Profile): string[] {
  return steps
    .flatMap((step) =>
      step.warmUp?.document && step.warmUp.time >= NOTABLE_WARM_UP * running ? { step, ...step.warmUp } : [],
    )
    .sort((a, b) => b.time - a.time)
    .slice(0, SHOWN_WARM_UPS)
    .map(({ step, time, document }) => `first call: ${titleOf(step)} took ${time.toFixed(0)} ms extra${on(document)}`)
}

function describeFailures(step: Step): string[] {
  const shown = step.failures.slice(0, DOCUMENTS_PER_STEP)
  const lines = shown.map(
    ({ document, message }) => `failed: ${placeOf(step)}${on(document)}${message ? `: ${message}` : ''}`,
  )
  const more =
    step.failures.length > shown.length ? [`failed: ${placeOf(step)}, ${count(step.errors, 'time')} in all`] : []
  return [...new Set(lines), ...more]
}

function describeAsync(step: Step): string[] {
  if (!step.finishedAsync) return []
  const { method, count: times, document } = step.finishedAsync
  const extent = times > 1 ? ` ${count(times, 'time')}${on(document, 'first on')}` : on(document)
  return [`finished async: ${placeOf(step)} kept ${method} waiting${extent}`]
}

function describePending(step: Step): string[] {
  return step.pending.map(({ reason, count, time, documents }) => {
    const shown = documents.slice(0, DOCUMENTS_PER_STEP).join(', ')
    const list = documents.length > DOCUMENTS_PER_STEP ? `${shown} and others` : shown
    return pendingLine({ ...step, name: titleOf(step) }, PENDING[reason], count, time) + on(list)
  })
}

const placeOf = (step: Step): string => `${titleOf(step)} (${step.location})`
const on = (document: string | null | undefined, words = 'on'): string => (document ? `, ${words} ${document}` : '')
