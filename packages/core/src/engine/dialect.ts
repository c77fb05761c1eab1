import type { Run } from './run.js'
import type { Next, Step } from './step.js'

/** A kind of `next`, from `next.ts`. The loop binds it to a run and a step. */
export type NextKind = (this: never, step: Step, index: number, ...args: never[]) => void

/**
 * What the outcome of a step does to a run. `State` is whatever the flavour keeps in `run.state`.
 * Our flavours list every field, in this order: with few shapes, the loop stays fast in a process that uses several.
 */
export interface Dialect<State = unknown> {
  /** The name that observers see. */
  flavour: string
  /** What `next` does. Needed if any step may get it. */
  next?: NextKind | undefined
  /** Gives the step at `index`, in place of `run.steps`, at the moment that the run reaches it. */
  stepAt?(run: Run<State>, index: number): Step | undefined
  /** What a step's return does. Left out, a thenable continues the run even from a step that takes `next`. */
  onReturn?(run: Run<State>, step: Step, index: number, result: unknown, next?: Next): void
  /** The step returned `value`, or its thenable resolved with it: sets `run.error`, and the values. */
  onValue(run: Run<State>, value: unknown, awaited?: boolean): void
  /** The step threw, or its thenable rejected. The error is in `run.error` already. */
  onThrow?(run: Run<State>, awaited?: boolean): void
  /** A step was passed over, because there is an error and it is no handler, or the reverse. */
  onSkip?(run: Run<State>, step: Step): void
  /** A step continued for a second time, or after the run gave up on it. The run may have finished. */
  onLate?(run: Run<State>, step: Step, index: number, error?: unknown): void
  /** Hands the outcome to the user, once. What it throws is no step's error. */
  finish(run: Run<State>): void
}
