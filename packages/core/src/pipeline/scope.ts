import type { Abort } from './abort.js'
import { createContext } from './context.js'
import type { ContextWithoutEnv } from './context-types.js'
import type { Tally } from './tally.js'
import type { Walk } from './walk.js'

/** What a scope takes over from the one around it. */
export interface Surroundings {
  env: unknown
  /** Under `runSync`. */
  sync: boolean
  /** Left out while nothing can abort the steps. */
  abort: Abort | undefined
  /** Inside a `hold`: its steps that have started and not settled. */
  heldSteps: Tally | undefined
  /** For a run that was given a step's context as its options: the `owner` of that context's scope. */
  caller: Walk | undefined
}

/**
 * What steps run in. A run and each nested pipeline have one. A step with a timeout, an `add` and the body of a `hold`
 * get a copy with their own `abort` or `heldSteps`.
 */
export class Scope implements Surroundings {
  declare readonly input: unknown
  declare readonly env: unknown
  declare readonly sync: boolean
  declare readonly abort: Abort | undefined
  declare readonly heldSteps: Tally | undefined
  declare readonly caller: Walk | undefined
  /** The last argument of every function. */
  declare readonly context: ContextWithoutEnv<unknown>
  /** The first walk to run in it. */
  declare owner: Walk | undefined
  /** The signal that never aborts, once a step has asked for it. */
  declare idleSignal: AbortSignal | undefined

  constructor(input: unknown, outer: Surroundings, abort = outer.abort, heldSteps = outer.heldSteps) {
    this.input = input
    this.env = outer.env
    this.sync = outer.sync
    this.abort = abort
    this.heldSteps = heldSteps
    this.caller = outer.caller
    this.context = createContext(this)
    this.owner = undefined
  }
}
