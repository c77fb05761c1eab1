import { defineField } from '../engine/errors.js'
import { sharedState } from '../engine/shared.js'

/**
 * What all copies of core keep about `owner` under `key`. The first to ask makes it. It is a hidden property, because
 * an entry in a WeakMap for each request slows the garbage collector.
 */
export function attachedTo<State>(owner: object, key: symbol, make: () => State): State {
  // biome-ignore lint/suspicious/noPrototypeBuiltins: some hosts have no `Object.hasOwn`
  if (Object.prototype.hasOwnProperty.call(owner, key)) return (owner as Record<symbol, State>)[key] as State
  if (Object.isExtensible(owner)) {
    const state = make()
    defineField(owner, key, state, false)
    return state
  }
  const states = sharedState(key, () => new WeakMap<object, State>())
  if (!states.has(owner)) states.set(owner, make())
  return states.get(owner) as State
}
