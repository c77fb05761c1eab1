// The shape of `--json`, which docs/reference/profile.md promises to users. The report is made from the same figures.
// A field may be added. To remove one or to change its meaning takes a new `version`. Times are in milliseconds.
import type { Reason } from '../entries.js'

export interface Profile {
  version: 1
  running: number
  clock: number
  threads: number
  steps: Step[]
  documents: ProfiledDocument[]
  notes: string[]
}

/** What tells a step from all others. */
export interface StepName {
  name: string
  kind: string
}

export interface Step extends StepName {
  location: string
  calls: number
  errors: number
  running: number
  waiting: number
  slowest: Timing | null
  warmUp: Timing | null
  failures: { document: string | null; message: string | null }[]
  pending: Pending[]
  stalls: { reason: Reason; document: string | null }[]
  finishedAsync: { method: string; count: number; document: string | null } | null
}

export interface Timing {
  time: number
  document: string | null
}

export interface Pending {
  reason: Reason
  count: number
  /** On average. */
  time: number
  documents: string[]
}

export interface ProfiledDocument {
  path: string
  time: number
  warmUp: number
  /** Slowest first. */
  steps: (StepName & { time: number })[]
}

export function toJson(profile: Profile): string {
  const round = (_key: string, value: unknown): unknown =>
    typeof value === 'number' ? Math.round(value * 1000) / 1000 : value
  return `${JSON.stringify(profile, round, 2)}\n`
}
