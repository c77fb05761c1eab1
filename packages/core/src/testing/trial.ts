import { clearTimeout, setImmediate, setTimeout } from 'node:timers'
import { expected, invalidArgument } from '../engine/errors.js'
import { isExecutable } from '../pipeline/run/nestable.js'
import type { Runnable } from '../pipeline/types/index.js'
import { type Recording, record } from './recording.js'

/**
 * What `compare` runs: a function of one input, which returns or gives a promise, or a native pipeline.
 *
 * @example
 * const side: Side<Order> = (order) => checkout.run(order, { env })
 */
export type Side<Input> = ((input: Input) => unknown) | Runnable<Input, unknown, true, undefined>

export interface Outcome {
  kind: 'result' | 'error'
  value: unknown
}

/** What one side did with one input. */
export interface Trial {
  /** None, if it did not finish in time. */
  outcome: Outcome | undefined
  /** Its copy of the input, as it left it. */
  input: unknown
  /** The names of the steps that started, in order. */
  ran: string[]
}

export function expectSide(side: unknown, role: string): void {
  if (typeof side === 'function' || isExecutable(side)) return
  const advice = "Wrap a flavour's pipeline in a function that gives a promise"
  throw invalidArgument(expected(`a function or a native pipeline as ${role}`, side, advice))
}

/** Runs a side, and then waits for the steps that go on after its result. `names` gets those of its steps. */
export function runTrial<Input>(side: Side<Input>, input: Input, timeout: number, names: Set<string>): Promise<Trial> {
  const recording: Recording = { ran: [], names, pendingRuns: 0 }
  return record(recording, async () => {
    const controller = new AbortController()
    let timer: NodeJS.Timeout | undefined
    const timeUp = new Promise<undefined>((resolve) => {
      timer = setTimeout(() => resolve(undefined), timeout)
    })
    const outcome = await Promise.race([outcomeOf(side, input, controller.signal), timeUp])
    if (outcome) await Promise.race([whenIdle(recording), timeUp])
    // So that its later steps do not run beside the other side.
    else controller.abort()
    clearTimeout(timer)
    return { outcome, input, ran: [...recording.ran] }
  })
}

async function outcomeOf<Input>(side: Side<Input>, input: Input, signal: AbortSignal): Promise<Outcome> {
  try {
    const value = await (typeof side === 'function' ? side(input) : side.run(input as never, { signal } as never))
    return { kind: 'result', value }
  } catch (value) {
    return { kind: 'error', value }
  }
}

/** Resolves when no run is pending, and a turn of the event loop has begun no other. */
function whenIdle(recording: Recording): Promise<void> {
  return new Promise((resolve) => {
    recording.onIdle = () => setImmediate(() => recording.pendingRuns === 0 && resolve())
    recording.onIdle()
  })
}
