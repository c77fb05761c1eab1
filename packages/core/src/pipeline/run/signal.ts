import { defineField } from '../../engine/errors.js'
import { isObject } from '../../engine/values.js'
import { List } from './list.js'

// The host's AbortSignals, and those of packages such as abort-controller, which have no `reason`.

const actionsBySignal = /* @__PURE__ */ new WeakMap<AbortSignal, List<() => void>>()
const madeReasons = /* @__PURE__ */ new WeakMap<AbortSignal, Error>()

/** An action may abort a further signal. That one waits its turn here, so that a long chain takes no stack. */
const queue: AbortSignal[] = []

export function isSignal(value: unknown): value is AbortSignal {
  return isObject(value) && 'aborted' in value && 'addEventListener' in value && 'removeEventListener' in value
}

/** Why a signal has aborted. If it cannot say, an Error named `AbortError`, the same one each time. */
export function reasonOf(signal: AbortSignal): unknown {
  if (signal.reason !== undefined) return signal.reason
  if (!madeReasons.has(signal)) {
    const error = new Error('The run was aborted')
    defineField(error, 'name', 'AbortError')
    madeReasons.set(signal, error)
  }
  return madeReasons.get(signal)
}

function actionsOf(signal: AbortSignal): List<() => void> {
  let actions = actionsBySignal.get(signal)
  if (actions === undefined) {
    actions = new List()
    actionsBySignal.set(signal, actions)
  }
  return actions
}

function runActions(this: AbortSignal): void {
  queue.push(this)
  if (queue.length > 1) return
  try {
    for (const signal of queue) for (const action of actionsOf(signal).latestFirst().reverse()) action()
  } finally {
    queue.length = 0
  }
}

/**
 * Calls `action` on abort, until the returned function is called. A signal gets one listener however many runs use
 * it: past ten Node warns of a leak, and takes quadratic time to add more.
 */
export function onAbort(signal: AbortSignal, action: () => void): () => void {
  const actions = actionsOf(signal)
  if (actions.last === undefined) signal.addEventListener('abort', runActions)
  const entry = actions.add(action)
  return () => {
    actions.remove(entry)
    if (actions.last === undefined) signal.removeEventListener('abort', runActions)
  }
}
