import { isObject } from '../../engine/values.js'
import type { Plan } from './plan.js'

// Registered symbols, so that a pipeline from another copy of core works as a step. That copy's steps then run on this
// copy's walk, so `Plan`, `PipelineStep`, `Walk` and `Scope` may only ever grow.
export const EXECUTE: unique symbol = /* @__PURE__ */ Symbol.for('ware.run')
export const PLAN: unique symbol = /* @__PURE__ */ Symbol.for('ware.plan')

/** A pipeline from any release of core. */
export interface Executable {
  /** Returns or throws if every step was synchronous, and otherwise gives a promise. */
  [EXECUTE](input: unknown, signal?: AbortSignal, sync?: boolean, env?: unknown): unknown
}

/** A pipeline that also shows its steps, as those of the first release do not. */
export interface Nestable extends Executable {
  [PLAN](): Plan
}

export function isExecutable(value: unknown): value is Executable {
  return isObject(value) && EXECUTE in value
}

export function isNestable(value: unknown): value is Nestable {
  return isObject(value) && PLAN in value
}
