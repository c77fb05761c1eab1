import type { ContextWithoutEnv } from '../types/context.js'
import type { Scope } from './scope.js'

// A registered symbol, so that another copy of core finds the scope too.
export const SCOPE: unique symbol = /* @__PURE__ */ Symbol.for('ware.scope')

/** The last argument of every function in `scope`. There is no base class, whose constructor would slow a short run. */
export function createContext(scope: Scope): ContextWithoutEnv<unknown> {
  const { abort, env } = scope
  const signal = abort?.givenSignal
  const context = signal === undefined ? new LazyContext(scope) : new SignalContext(scope, signal)
  if (env !== undefined) context.env = env
  // So that `{ ...context }` has it. That takes as long as several short steps, so not for one that never aborts.
  if (abort !== undefined && signal === undefined) Object.defineProperty(context, 'signal', ownSignal)
  return context
}

/** With the caller's own signal. */
class SignalContext {
  declare env?: unknown
  readonly input: unknown
  readonly signal: AbortSignal
  readonly #scope: Scope

  constructor(scope: Scope, signal: AbortSignal) {
    this.#scope = scope
    this.input = scope.input
    this.signal = signal
  }

  get [SCOPE](): Scope {
    return this.#scope
  }
}

/** A signal is slow to make, so this one waits until a step asks for it. */
class LazyContext {
  declare env?: unknown
  readonly input: unknown
  readonly #scope: Scope

  constructor(scope: Scope) {
    this.#scope = scope
    this.input = scope.input
  }

  get signal(): AbortSignal {
    const scope = this.#scope
    if (scope.abort) return scope.abort.signal
    scope.idleSignal ??= new AbortController().signal
    return scope.idleSignal
  }

  get [SCOPE](): Scope {
    return this.#scope
  }
}

const ownSignal: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  get(this: LazyContext): AbortSignal {
    return Reflect.get(LazyContext.prototype, 'signal', this)
  },
}
