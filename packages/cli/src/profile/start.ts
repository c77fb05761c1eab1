import { dirname, join } from 'node:path'
import type { Worker } from 'node:worker_threads'
import {
  attempt,
  clockSince,
  endRecord,
  existsSync,
  formatReport,
  GROUP_VARIABLE,
  getShared,
  type Journal,
  print,
  readdirSync,
  watchChildren,
  writeFileSync,
} from '@ware/core/internal'
import type { PackageWrapper } from '../swap/wrappers.js'
import { profileUnified } from '../unified/index.js'
import { Tracker } from './thread/tracker.js'

/** What the launcher tells the profiler of each thread. It must be JSON, and small. */
export interface ProfileSettings {
  /** When the command began, as `Date.now` counts. */
  began: number
  /** What paths are relative to. */
  cwd: string
  withTimeline: boolean
  stall: number
}

/** Profiles this thread, and gives the packages whose exports it needs to see. It listens for no signal. */
export function startProfiling({ began, ...settings }: ProfileSettings, journal: Journal): PackageWrapper[] {
  const now = clockSince(began)
  const folder = dirname(journal.path)
  const tracker = new Tracker({ ...settings, now }, journal)
  const stopWatchingChildren = watchChildren()
  // A program that loads `@ware/core/profile` gets no second table, unless another launcher is waiting for one.
  if (!process.env[GROUP_VARIABLE]) getShared().profiling = true

  /** A worker that is terminated cannot say when that was. */
  function noteEnding(worker: Worker): void {
    const pattern = new RegExp(`^${process.pid}-${worker.threadId}-.*\\.jsonl$`)
    const journals = (): string[] => readdirSync(folder).filter((name) => pattern.test(name))
    worker.once('exit', () => attempt(() => journals().map((name) => endRecord(join(folder, name), now()))))
  }

  function end(): void {
    // A child that has only just been started has no journal yet, by which the launcher would know of it.
    for (const pid of stopWatchingChildren()) attempt(() => writeFileSync(join(folder, `${pid}.child`), ''))
    const isHandedOver = tracker.scribe.end() && attempt(() => existsSync(journal.path))
    const record = isHandedOver ? undefined : tracker.recorder.record()
    if (record?.rows.length) print((width) => formatReport([record], width))
  }

  process.on('worker', noteEnding).on('exit', end)
  return [profileUnified(tracker, settings.cwd)]
}
