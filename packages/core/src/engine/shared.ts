import type { Failure } from './failed-step.js'
import type { Reporter } from './reporter.js'
import type { Run } from './run.js'

/** What all copies of core in a process have in common. Copies may be of different releases, so it may only grow. */
export interface Shared {
  /** How many loops and walks are on the stack. `depth.ts` has the limits. */
  depth: number
  /** How many runs have begun. Each takes the new count as its id. */
  runs: number
  /** Where each error object came from. */
  failures?: WeakMap<object, Failure>
  /** Set while anything observes. It is shown each new run of the loop, and wraps that run's dialect. */
  watch?: ((run: Run, parent: object | undefined) => void) | undefined
  /** Set while anything observes. The native API, which has no dialect, asks it for each run's reporter. */
  report?: ((flavour: string, parent: Reporter | undefined) => Reporter | undefined) | undefined
}

/**
 * Set by the first call of `getShared`, because importing core must change nothing. Making a run, a walk or a plan
 * calls it, so only code that works on one of those may read this directly.
 */
export let shared: Shared

export function getShared(): Shared {
  shared ??= findOrMake()
  return shared
}

function findOrMake(): Shared {
  const key = Symbol.for('ware')
  const host = typeof globalThis === 'object' ? globalThis : {}
  const found: Shared = Reflect.get(host, key) ?? { depth: 0, runs: 0, watch: undefined, report: undefined }
  found.runs ??= 0
  // On a frozen global this does nothing, and each copy keeps its own.
  Reflect.set(host, key, found)
  return found
}
