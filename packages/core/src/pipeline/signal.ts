import type { Context } from './types.js'

/** The context of a run that nothing can abort. A signal is slow to make, so that waits until a step asks for it. */
class UnabortableContext implements Context<unknown> {
  declare readonly input: unknown
  #signal: AbortSignal | undefined

  constructor(input: unknown) {
    this.input = input
  }

  get signal(): AbortSignal {
    this.#signal ??= new AbortController().signal
    return this.#signal
  }
}

export function createContext(input: unknown, signal?: AbortSignal): Context<unknown> {
  return signal ? { input, signal } : new UnabortableContext(input)
}

/** The context's signal, if it can ever abort. */
export function signalOf(context: Context<unknown>): AbortSignal | undefined {
  return context instanceof UnabortableContext ? undefined : context.signal
}

const actionsBySignal = /* @__PURE__ */ new WeakMap<AbortSignal, Set<() => void>>()

function runActions(this: AbortSignal): void {
  for (const action of actionsBySignal.get(this) as Set<() => void>) action()
}

/**
 * Calls `action` on abort, until the returned function is called. A signal gets one listener however many runs use
 * it: Node warns of a leak past ten, and takes quadratic time to add more.
 */
export function onAbort(signal: AbortSignal, action: () => void): () => void {
  const actions = actionsBySignal.get(signal) ?? new Set()
  if (!actions.size) signal.addEventListener('abort', runActions)
  actionsBySignal.set(signal, actions.add(action))
  return () => {
    if (actions.delete(action) && !actions.size) signal.removeEventListener('abort', runActions)
  }
}
