import { expectFunction } from '../engine/errors.js'
import type { WareEvent } from './events.js'
import { attach } from './watch.js'

/**
 * Tells `listener` of every run that starts from now on, in every flavour, until the returned function is called.
 *
 * @example
 * const stopObserving = observe((event) => {
 *   if (event.type === 'step:fail') console.error(event.name, event.error)
 * })
 */
export function observe(listener: (event: WareEvent) => unknown): () => void {
  expectFunction(listener, 'the listener')
  let active = true
  const runObserver = { notify: (event: WareEvent): unknown => active && listener(event) }
  const detach = attach(() => runObserver)
  return () => {
    active = false
    detach()
  }
}
