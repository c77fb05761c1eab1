import { sharedState } from '../engine/shared.js'

/**
 * What all copies of core keep about `owner` under `key`. The first to ask makes it. It is no property of the owner:
 * one that does not show in a user's `toEqual` takes as long to define.
 */
export function attachedTo<State>(owner: object, key: symbol, make: () => State): State {
  const states = sharedState(key, createStates<State>)
  let state = states.get(owner)
  if (state === undefined) {
    state = make()
    states.set(owner, state)
  }
  return state
}

function createStates<State>(): WeakMap<object, State> {
  return new WeakMap()
}
