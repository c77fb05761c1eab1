import { getShared, type Shared } from '../engine/shared.js'
import { isThenable } from '../engine/values.js'
import type { RunEnd, RunFields, StepStart, WareEvent } from './events.js'

/** Follows one run to its end. */
export interface RunObserver {
  notify(event: WareEvent): unknown
  /** Is put around the call of a step, or of the final callback. It must call `proceed` once, and give its outcome. */
  surround?(event: StepStart | RunEnd, proceed: () => unknown): unknown
}

/** Is asked at the start of each run. `parent` is what it gave for the run that this one is part of. */
export type Observer = (run: RunFields, parent: RunObserver | undefined) => RunObserver

/** A run, as its nested runs know it. */
export interface ObservedRun {
  id: number
  observers: Map<Observer, RunObserver>
}

/** One for all copies of core in a process, so it may only ever grow. */
export interface Registry {
  observers: Set<Observer>
  runs: WeakMap<object, ObservedRun>
  lastId: number
  /** The run whose step is on the stack. */
  current: ObservedRun | undefined
  /** Whether an observer is on the stack. */
  notifying: boolean
  /** The observers whose failure has been reported. */
  failed: WeakSet<Observer>
}

export function getRegistry(): Registry {
  const shared: Shared & { registry?: Registry } = getShared()
  shared.registry ??= {
    observers: new Set(),
    runs: new WeakMap(),
    lastId: 0,
    current: undefined,
    notifying: false,
    failed: new WeakSet(),
  }
  return shared.registry
}

/** Calls into an observer, which must not disturb the run. Its first failure is logged. */
export function guarded(registry: Registry, observer: Observer, action: () => unknown): void {
  function report(error: unknown): void {
    if (!registry.failed.has(observer)) console.error('ware: an observer failed. Runs are not affected.', error)
    registry.failed.add(observer)
  }

  const { notifying } = registry
  registry.notifying = true
  try {
    const result = action()
    if (isThenable(result)) result.then(undefined, report)
  } catch (error) {
    report(error)
  } finally {
    registry.notifying = notifying
  }
}
