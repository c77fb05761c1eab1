import { defineField } from '../../engine/errors.js'
import { fieldOf } from '../../engine/values.js'
import { getSignals, onAbort, reasonOf, type Watched, watchedOf } from './signal.js'
import type { Walk } from './walk.js'

// A step's own signal follows the caller's for good, since a stream that the step returns may outlive the run. The
// caller's may live as long as the process, so it holds such a signal only while that has a listener. That is the rule
// of `AbortSignal.any`, which on Node 20 keeps a little of every signal that it has made.

/** Listeners that are never removed must not fill the heap. Past this many, the oldest signal is held only weakly. */
const MAX_HELD = 1000

/** Aborts `controller` when `source` aborts, for as long as anything could notice. */
export function follow(source: AbortSignal, controller: AbortController): void {
  if (typeof FinalizationRegistry === 'undefined') return
  const watched = watchedOf(source)
  // One for each source: a common one would keep every source, and so all that those hold.
  watched.registry ??= new FinalizationRegistry(callIt)
  watched.registry.register(controller, abortWeakly(source, new WeakRef(controller)))
  holdWhileListenedTo(watched, controller)
}

/** A stream may heed a signal with no listener on it, through `AbortSignal.any` or a browser's `fetch`. */
export function keepSignalsWithStream({ root: { controllers }, scope, value }: Walk): void {
  if (controllers === undefined || !scope.abort?.source) return
  const stream = fieldOf(value, Symbol.toStringTag) === 'Response' ? fieldOf(value, 'body') : value
  if (fieldOf(stream, Symbol.asyncIterator)) getSignals().byStream.set(stream as object, controllers)
}

function callIt(stopListening: () => void): void {
  stopListening()
}

/** A function of its own, so that the closure does not see the controller. */
function abortWeakly(source: AbortSignal, controller: WeakRef<AbortController>): () => void {
  return onAbort(source, () => controller.deref()?.abort(reasonOf(source)))
}

type ListenerMethod = 'addEventListener' | 'removeEventListener'

/** The methods that it puts on the signal also keep the controller for as long as the signal. */
function holdWhileListenedTo(watched: Watched, controller: AbortController): void {
  watched.held ??= new Set()
  const { held } = watched
  const { signal } = controller
  const listeners = new Set<unknown>()

  function update(): void {
    if (listeners.size > 0 && !signal.aborted) held.add(controller)
    else held.delete(controller)
    if (held.size > MAX_HELD) held.delete(held.values().next().value as AbortController)
  }

  function track(method: ListenerMethod, change: 'add' | 'delete'): void {
    const original = signal[method]
    function tracking(...args: Parameters<AbortSignal[ListenerMethod]>): void {
      original.apply(signal, args)
      listeners[change](args[1])
      update()
    }
    defineField(signal, method, tracking, false)
  }

  signal.addEventListener('abort', update)
  track('addEventListener', 'add')
  track('removeEventListener', 'delete')
}
