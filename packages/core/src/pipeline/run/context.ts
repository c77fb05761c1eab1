import { defineField } from '../../engine/errors.js'
import { SCOPE } from '../../engine/shared.js'
import type { ContextWithoutEnv } from '../types/context.js'
import { follow } from './follow.js'
import type { Scope } from './scope.js'
import type { Walk } from './walk.js'

/** The last argument of every function in `scope`. There is no base class, whose constructor would slow a short run. */
export function createContext(scope: Scope): ContextWithoutEnv<unknown> {
  const { abort, env } = scope
  const signal = abort?.givenSignal
  const context = signal === undefined ? new LazyContext(scope) : new SignalContext(scope, signal)
  if (env !== undefined) context.env = env
  // So that `{ ...context }` has it. That takes as long as several short steps, so not where only a refusal can abort it.
  if (abort !== undefined && signal === undefined) addOwnSignal(context, scope)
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
    return controllerOf(this.#scope).signal
  }

  get [SCOPE](): Scope {
    return this.#scope
  }
}

function controllerOf({ abort, owner }: Scope): AbortController {
  const { root } = owner as Walk
  const holder = abort ?? root
  if (holder.controller) return holder.controller
  const controller = new AbortController()
  holder.controller = controller
  if (abort?.aborted) controller.abort(abort.reason)
  else if (root.refusal) controller.abort(root.refusal)
  else {
    root.controllers ??= []
    root.controllers.push(controller)
    if (abort?.source) follow(abort.source, controller)
  }
  return controller
}

/**
 * It acts as a plain field does: it can be set, and read through a Proxy or a prototype, which have no `#scope`. All
 * contexts share the getter. V8 would keep one made for each in its old generation, and with it a whole request.
 */
function addOwnSignal(context: object, scope: Scope): void {
  defineField(context, SCOPE, scope, false)
  Object.defineProperty(context, 'signal', OWN_SIGNAL)
}

const OWN_SIGNAL: PropertyDescriptor = { enumerable: true, configurable: true, get: readSignal, set: replaceSignal }

function readSignal(this: { [SCOPE]: Scope }): AbortSignal {
  return controllerOf(this[SCOPE]).signal
}

function replaceSignal(this: object, signal: unknown): void {
  defineField(this, 'signal', signal)
}
