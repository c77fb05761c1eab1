import { defineField } from '../../engine/errors.js'
import { SIGNALS, sharedState } from '../../engine/shared.js'
import { isObject } from '../../engine/values.js'
import { List } from './list.js'

// The host's AbortSignals, and those of packages such as abort-controller, which have no `reason`.

/** What is kept about a signal that runs were given. */
export interface Watched {
  actions: List<() => void>
  madeReason?: Error
  /** For `follow.ts`. */
  registry?: FinalizationRegistry<() => void>
  held?: Set<AbortController>
}

interface Signals {
  watched: WeakMap<AbortSignal, Watched>
  /** For `follow.ts`. */
  byStream: WeakMap<object, AbortController[]>
  /** An action may abort a further signal. That one waits its turn here, so that a long chain takes no stack. */
  queue: AbortSignal[]
  /** One function for all copies, so that any of them can remove it. */
  listener: (this: AbortSignal) => void
}

export function getSignals(): Signals {
  return sharedState(SIGNALS, createSignals)
}

function createSignals(): Signals {
  return { watched: new WeakMap(), byStream: new WeakMap(), queue: [], listener: runActions }
}

export function watchedOf(signal: AbortSignal): Watched {
  const { watched } = getSignals()
  let found = watched.get(signal)
  if (found === undefined) {
    found = { actions: new List() }
    watched.set(signal, found)
  }
  return found
}

export function isSignal(value: unknown): value is AbortSignal {
  return isObject(value) && 'aborted' in value && 'addEventListener' in value && 'removeEventListener' in value
}

/** Why a signal has aborted. If it cannot say, an Error named `AbortError`, the same one each time. */
export function reasonOf(signal: AbortSignal): unknown {
  if (signal.reason !== undefined) return signal.reason
  const watched = watchedOf(signal)
  if (!watched.madeReason) {
    watched.madeReason = new Error('The run was aborted')
    defineField(watched.madeReason, 'name', 'AbortError')
  }
  return watched.madeReason
}

function runActions(this: AbortSignal): void {
  const { queue } = getSignals()
  queue.push(this)
  if (queue.length > 1) return
  try {
    for (const signal of queue) for (const action of watchedOf(signal).actions.latestFirst().reverse()) action()
  } finally {
    queue.length = 0
  }
}

/**
 * Calls `action` on abort, until the returned function is called. A signal gets one listener however many runs use
 * it: past ten Node warns of a leak, and takes quadratic time to add more.
 */
export function onAbort(signal: AbortSignal, action: () => void): () => void {
  const { actions } = watchedOf(signal)
  const { listener } = getSignals()
  if (actions.last === undefined) signal.addEventListener('abort', listener)
  const entry = actions.add(action)
  return () => {
    actions.remove(entry)
    if (actions.last === undefined) signal.removeEventListener('abort', listener)
  }
}
