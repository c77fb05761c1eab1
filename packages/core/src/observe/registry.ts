import type { Reporter } from '../engine/reporter.js'
import { getShared } from '../engine/shared.js'
import type { RunEnd, RunFields, StepStart, WareEvent } from './events.js'

/** Follows one run to its end. */
export interface RunObserver {
  notify(event: WareEvent): unknown
  /** Is put around the call of a step, or of the final callback. It must call `proceed` once, and give its outcome. */
  surround?(event: StepStart | RunEnd, proceed: () => unknown): unknown
}

/** Is asked at the start of each run. `parent` is what it gave for the run that this one is part of. */
export type Observer = (run: RunFields, parent: RunObserver | undefined, observed?: ObservedRun) => RunObserver

/** A run, as its nested runs know it. */
export interface ObservedRun {
  id: number
  observers: { get(observer: Observer): RunObserver | undefined }
  /** While it holds, the pending step is waiting on purpose. */
  hasAnswered?: (() => boolean) | undefined
  /** All its steps, also those that it may never reach. */
  steps?: Reporter['steps']
  /** The values of a run of the loop, as they are now. */
  values?: readonly unknown[] | undefined
}

/** One for all copies of core in a process, so it may only ever grow. */
export interface Registry {
  observers: Set<Observer>
  /** For the copies of the first release, which find an observed run here. */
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
  const shared = getShared()
  shared.registry ??= {
    observers: new Set(),
    runs: new WeakMap(),
    lastId: 0,
    current: undefined,
    notifying: false,
    failed: new WeakSet(),
  } satisfies Registry
  return shared.registry as Registry
}
