const actionsBySignal = /* @__PURE__ */ new WeakMap<AbortSignal, Set<(reason: unknown) => void>>()

/** An action may abort a further signal. That one waits its turn here, so that a long chain takes no stack. */
const aborted: AbortSignal[] = []

function runActions(this: AbortSignal): void {
  if (aborted.push(this) > 1) return
  for (const signal of aborted) {
    for (const action of actionsBySignal.get(signal) as Set<(reason: unknown) => void>) action(signal.reason)
  }
  aborted.length = 0
}

/**
 * Calls `action` on abort, until the returned function is called. A signal gets one listener however many runs use
 * it: past ten Node warns of a leak, and takes quadratic time to add more.
 */
export function onAbort(signal: AbortSignal, action: (reason: unknown) => void): () => void {
  const actions = actionsBySignal.get(signal) ?? new Set()
  actionsBySignal.set(signal, actions.add(action))
  signal.addEventListener('abort', runActions)
  return () => {
    actions.delete(action)
    if (!actions.size) signal.removeEventListener('abort', runActions)
  }
}
