import type { Abort } from './abort.js'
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
  /** For a run that was given a step's context as its options: the walk that the context is from. */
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
  declare readonly context: RunContext
  /** The first walk to run in it. */
  declare owner: Walk | undefined

  constructor(input: unknown, outer: Surroundings, abort = outer.abort, heldSteps = outer.heldSteps) {
    this.input = input
    this.env = outer.env
    this.sync = outer.sync
    this.abort = abort
    this.heldSteps = heldSteps
    this.caller = outer.caller
    this.context = new RunContext(this)
    this.owner = undefined
  }
}

// A registered symbol, so that another copy of core finds the scope too.
export const SCOPE: unique symbol = /* @__PURE__ */ Symbol.for('ware.scope')

const ownSignal: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  get(this: RunContext): AbortSignal {
    return Reflect.get(RunContext.prototype, 'signal', this)
  },
}

class RunContext {
  declare readonly input: unknown
  declare readonly env: unknown
  readonly #scope: Scope
  #idleSignal: AbortSignal | undefined

  constructor(scope: Scope) {
    this.#scope = scope
    this.input = scope.input
    if (scope.env !== undefined) this.env = scope.env
    // So that `{ ...context }` has it. That takes as long as several short steps, so not for one that never aborts.
    if (scope.abort !== undefined) Object.defineProperty(this, 'signal', ownSignal)
  }

  /** A signal is slow to make, so one that never aborts waits until a step asks for it. */
  get signal(): AbortSignal {
    const { abort } = this.#scope
    if (abort) return abort.signal
    this.#idleSignal ??= new AbortController().signal
    return this.#idleSignal
  }

  get [SCOPE](): Scope {
    return this.#scope
  }
}
