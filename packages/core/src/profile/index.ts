// Loading this entry starts the profiler: node --import @ware/core/profile app.js
import { getEnvironmentData, isMainThread } from 'node:worker_threads'
import { getShared, type Shared } from '../engine/shared.js'
import { type Collection, type CollectOptions, startCollection } from './collect.js'
import { GROUP_VARIABLE } from './group.js'
import { profileProcess } from './profiler.js'
import { profileWorker, type WorkerSettings } from './worker.js'

export type { Collection, CollectOptions }

const shared: Shared & { profiling?: boolean; stopProfiling?: () => void } = getShared()

// A program may load this a second time, or from another copy of core: one profile is enough.
if (!shared.profiling) {
  shared.profiling = true
  const settings = getEnvironmentData(GROUP_VARIABLE) as WorkerSettings | undefined
  // A worker's steps are reported by its main thread, so it has no use for them unless that is profiled.
  shared.stopProfiling = isMainThread ? profileProcess() : settings && profileWorker(settings)
}

/**
 * For a launcher such as `ware profile`: makes one table and one trace of all the processes that are given `env`.
 * The launcher itself is no longer profiled.
 *
 * @example
 * const { env, finish } = collectProfiles({ trace: 'trace.json' })
 * spawnSync('npm', ['test'], { env: { ...process.env, ...env, NODE_OPTIONS: '--import @ware/core/profile' } })
 * await finish()
 */
export function collectProfiles(options: CollectOptions = {}): Collection {
  const collection = startCollection(options)
  shared.stopProfiling?.()
  return collection
}
