import type { Run } from './run.js'

/** What all copies of core in a process have in common, one stack and their observers. It may only ever grow. */
export interface Shared {
  /** How many loops are on the stack. */
  depth: number
  /** Set while anything observes. It is shown each new run, and wraps that run's dialect. */
  watch?: ((run: Run, parent: object | undefined) => void) | undefined
}

/** Set by the first call of `getShared`, because importing core must change nothing. */
export let shared: Shared

export function getShared(): Shared {
  // biome-ignore lint/suspicious/noAssignInExpressions: finds or makes it, once
  return (shared ??= (globalThis as Record<symbol, Shared>)[Symbol.for('ware')] ??= { depth: 0 })
}
