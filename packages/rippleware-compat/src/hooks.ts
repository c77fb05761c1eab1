import { expectFunction } from '@ware/core/engine'
import { circularDeepEqual } from 'fast-equals'
import type { Hooks, Keygen, Receiver, Topology } from './types.js'

/** What one call of an app hands down to its handlers and its nested apps. */
export interface Scope {
  useGlobal(): unknown
  useContext(): unknown
  useReceiver(): Receiver | undefined
  useKey(): Keygen | undefined
  /** How many apps enclose this one, itself included. */
  level: number
}

/** The place of one function in an app, with the state that it keeps there between calls. */
export interface Position {
  useTopology(): Topology
  /** One for each `useState`, in the order of the calls. */
  states: { value: unknown }[]
  /** The latest `deps` of each `useEffect`, likewise. */
  effects: unknown[]
}

export function createPosition(stageIndex: number, stageCount: number): Position {
  const topology = Object.freeze([stageIndex, stageCount] as const)
  return { useTopology: () => topology, states: [], effects: [] }
}

/**
 * The hooks for one call of one function. They count their own calls, so overlapping calls cannot shift each other's
 * state. `useMeta` reads `meta`, and writes to `output` if there is one.
 */
export function createHooks(scope: Scope, position: Position, meta?: unknown, output?: { meta: unknown }): Hooks {
  let stateIndex = 0
  let effectIndex = 0

  return {
    useState(initial: unknown) {
      const index = stateIndex++
      const state = position.states[index] ?? { value: typeof initial === 'function' ? initial() : initial }
      position.states[index] = state
      return [
        state.value,
        (value: unknown) => {
          state.value = value
        },
      ]
    },
    useEffect(effect, deps) {
      expectFunction(effect, 'the effect of useEffect')
      const index = effectIndex++
      if (deps !== undefined && circularDeepEqual(position.effects[index], deps)) return
      position.effects[index] = deps
      effect()
    },
    useMeta(...values: unknown[]) {
      if (!values.length) return meta
      if (output) output.meta = values.length === 1 ? values[0] : values
      return undefined
    },
    useTopology: position.useTopology,
    useGlobal: scope.useGlobal,
    useContext: scope.useContext,
    useReceiver: scope.useReceiver,
    useKey: scope.useKey,
  } as Hooks
}
