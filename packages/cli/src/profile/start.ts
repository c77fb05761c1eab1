import { createRequire } from 'node:module'
import type { Journal } from '@ware/core/internal'
import { inDist } from '../dist.js'
import type { PackageWrapper } from '../swap/wrappers.js'

/** What the launcher tells the profiler of each thread. It must be JSON, and small. */
export interface ProfileSettings {
  env: Readonly<Record<string, string>>
}

/** Profiles this thread, and gives the packages whose exports it needs to see. */
export function startProfiling({ env }: ProfileSettings, _journal: Journal): PackageWrapper[] {
  Object.assign(process.env, env)
  createRequire(import.meta.url)(inDist('profile.cjs'))
  return []
}
