import { after, type Eventually, expected, invalidArgument, wareError } from '@ware/core/engine'
import { circularDeepEqual } from 'fast-equals'
import { type FactoryPositions, runFactories } from './factories.js'
import { createHooks, createPosition, type Scope } from './hooks.js'
import type { Receiver, Stage } from './types.js'

const MAX_ROUNDS = 100

/** An app's final stages: its factories have run, its receiver has nothing more to change, and keygen has seen each. */
export function settleStages(
  declared: readonly Stage[],
  scope: Scope,
  positions: FactoryPositions,
): Eventually<Stage[]> {
  const receiverPosition = createPosition(0, declared.length)
  const receiver = scope.useReceiver()
  const keygen = scope.useKey()

  function useKey(...args: unknown[]): unknown {
    return keygen ? keygen(createHooks(scope, createPosition(0, declared.length)), ...args) : randomKey()
  }

  function receive(given: Stage[], round: number): Eventually<Stage[]> {
    if (round > MAX_ROUNDS) {
      throw wareError(
        'WARE_RECEIVER_UNSTABLE',
        `Expected the receiver to stop changing the stages within ${MAX_ROUNDS} rounds. Return them as given when done`,
      )
    }
    return after((receiver as Receiver)({ ...createHooks(scope, receiverPosition), useKey }, given), (returned) => {
      expectStages(returned)
      const unchanged = circularDeepEqual(returned, given)
      const stages = runFactories(returned, scope, positions)
      return unchanged ? stages : receive(stages, round + 1)
    })
  }

  const made = runFactories(declared, scope, positions)
  return after(receiver ? receive(made, 1) : made, (stages) => {
    for (const [index, [params]] of stages.entries())
      keygen?.(createHooks(scope, createPosition(index, stages.length)), ...params)
    return stages
  })
}

function expectStages(stages: unknown): void {
  const advice = 'Return the stages that it was given, or a changed copy'
  if (!Array.isArray(stages)) throw invalidArgument(expected('an array of stages from the receiver', stages, advice))
  for (const [index, stage] of stages.entries()) {
    if (Array.isArray(stage) && Array.isArray(stage[0]) && typeof stage[1] === 'function') continue
    const wanted = `[params, transform, tag] from the receiver as the stage at index ${index}`
    throw invalidArgument(expected(wanted, stage, advice))
  }
}

/** Not `crypto.randomUUID`, which a page served over plain HTTP lacks. */
function randomKey(): string {
  return Math.random().toString(36).slice(2) + Math.random().toString(36).slice(2)
}
