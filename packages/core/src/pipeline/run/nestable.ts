import { wareError } from '../../engine/errors.js'
import { CONTRACT, EARLY_RUN, PLAN } from '../../engine/shared.js'
import { isObject } from '../../engine/values.js'
import type { Plan } from './plan.js'

/** All that one release may assume of another's pipeline. docs/reference/guarantees.md has it in words. */
export interface Contract {
  /** Whether there is a guard in it, at any depth. */
  hasGuard: boolean
  /**
   * Returns or throws if every step was synchronous, and otherwise gives a promise. If middleware has not let the
   * request pass, the result is a `halt`.
   */
  run(input: unknown, signal: AbortSignal | undefined, sync: boolean, env?: unknown): unknown
}

/** A pipeline from any release of core. */
export type Executable = { [CONTRACT]: Contract } | { [EARLY_RUN]: Contract['run'] }

/** A pipeline whose steps can run on this copy's walk. */
export interface Nestable {
  [CONTRACT]: Contract
  /** `runName` is that of the plan, which is laid out only when it is needed. */
  [PLAN]: { (): Plan; runName?: string | undefined }
}

export function isExecutable(value: unknown): value is Executable {
  return isObject(value) && (CONTRACT in value || EARLY_RUN in value)
}

export function isNestable(value: unknown): value is Nestable {
  return isObject(value) && PLAN in value
}

/** The error for a pipeline whose steps are needed, where only its contract can be used. Its type is right, so it is no TypeError. */
export function otherRelease(role: string): Error {
  return wareError(
    'WARE_INVALID_ARGUMENT',
    `Expected a pipeline of the same release ${role}, not of another. Upgrade every @ware/core to one release`,
  )
}
