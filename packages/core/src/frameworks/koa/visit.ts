import { VISIT } from '../../engine/shared.js'
import type { Host } from '../../interop/hosted-run.js'
import type { Outcome } from '../../pipeline/run/walk.js'
import { attachedTo } from '../attached.js'

/** Where middleware leaves its result for the `next` that ran it. The pipeline's own value stays Koa's context. */
export interface Caller {
  result: unknown
}

/** What the conversions share about one request. */
export interface Visit {
  /** The caller of the next middleware to begin. */
  caller: Caller
  /** The runs of `fromStep` that are under way. */
  hosts: Host[]
  /** A refusal that converted middleware has caught, and what that middleware then did. */
  caught: (Omit<Outcome, 'stopped'> & { refusal: unknown }) | undefined
}

export function visitOf(context: unknown): Visit {
  return attachedTo(Object(context), VISIT, createVisit)
}

function createVisit(): Visit {
  return { caller: { result: undefined }, hosts: [], caught: undefined }
}

export function becomeCaller(visit: Visit): Caller {
  visit.caller = { result: undefined }
  return visit.caller
}

/**
 * Throws what Koa's middleware would have got for the `error` of a run, had all of it been mounted directly. A refused
 * run rejects whatever its wrappers do, but middleware may have answered the refusal, or thrown something else for it.
 */
export function throwUnlessCaught({ caught }: Visit, error: unknown): void {
  if (!caught || caught.refusal !== error) throw error
  if (caught.failed) throw caught.value
}
