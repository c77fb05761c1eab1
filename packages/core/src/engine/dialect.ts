import type { Run } from './run.js'
import type { Next, Step } from './step.js'

/** A kind of `next`, from `next.ts`. The loop binds it to a run and a step. */
export type NextKind = (this: never, step: Step, index: number, ...args: never[]) => void

/** What the outcome of a step does to a run. `State` is whatever the flavour keeps in `run.state`. */
export interface Dialect<State = unknown> {
  /** The name that observers see. */
  flavour: string
  /** What `next` does. Needed if any step may get it. */
  next?: NextKind | undefined
  /** Gives the step at `index`, in place of `run.steps`, at the moment that the run reaches it. */
  stepAt?(run: Run<State>, index: number): Step | undefined
  /**
   * What a step's return does. Left out, it is the engine's `onReturn`. It is not called for a falsy result from a
   * step that was given `next`.
   */
  onReturn?(run: Run<State>, step: Step, index: number, result: unknown, next?: Next): void
  /** The step returned `value`, or its thenable resolved with it. Sets the values, and with `setError` the error. */
  onValue(run: Run<State>, value: unknown, awaited?: boolean): void
  /** The step threw, or its thenable rejected. The error is in `run.error` already. */
  onThrow?(run: Run<State>, awaited?: boolean): void
  /** A step was passed over, because there is an error and it is no handler, or the reverse. */
  onSkip?(run: Run<State>, step: Step): void
  /**
   * A step continued for a second time, or after the run gave up on it. The run may have finished.
   * With `hadSettled`, it is only that the step's thenable has rejected after settling.
   */
  onLate?(run: Run<State>, step: Step, index: number, error?: unknown, hadSettled?: boolean): void
  /** Hands the outcome to the user, once. What it throws is no step's error. */
  finish(run: Run<State>): void
}

/**
 * Fills in the fields that a dialect leaves out. With one shape for all dialects, the loop stays fast in a process
 * that uses several.
 *
 * @example
 * const dialect = defineDialect<Done>({ flavour: 'mine', onValue() {}, finish: (run) => run.state(run.error) })
 */
export function defineDialect<State>(dialect: Dialect<State>): Dialect<State> {
  const { flavour, next, stepAt, onReturn, onValue, onThrow, onSkip, onLate, finish } = dialect
  return { flavour, next, stepAt, onReturn, onValue, onThrow, onSkip, onLate, finish }
}
