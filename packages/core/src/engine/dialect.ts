import type { Run } from './run.js'
import type { Next, Step } from './step.js'

/** How a flavour calls its steps. `State` is whatever the flavour keeps in `run.state`. */
export interface Dialect<State = unknown> {
  /** The name that observers see. */
  flavour: string
  /** Whether steps get `next`, or continue by returning. Left out, those that declare a parameter for it get it. */
  takesNext?: boolean | undefined
  /** Whether a step that takes `next` may also continue by returning a thenable. Its promise can always fail it. */
  awaitsAlways?: boolean | undefined
  /** Gives the step at `index`, in place of `run.steps`, at the moment that the run reaches it. */
  stepAt?: ((run: Run<State>, index: number) => Step | undefined) | undefined
  /** Whether an unmarked step is an error handler. */
  isHandler?: ((run: Run<State>, step: Step) => unknown) | undefined
  /** Lays out the arguments and calls the step. `callWithNextLast` is the usual way. */
  call: (run: Run<State>, step: Step, next: Next | undefined) => unknown
  /** The step called `next` with `args`: sets `run.error`, and the values. Needed if any step may get `next`. */
  onNext?: ((run: Run<State>, args: unknown[]) => void) | undefined
  /** The step returned `value`, or its thenable resolved with it: sets `run.error`, and the values. */
  onValue: (run: Run<State>, value: unknown, awaited?: boolean) => void
  /** The step threw, or its thenable rejected. The error is in `run.error` already. */
  onThrow?: ((run: Run<State>, awaited?: boolean) => void) | undefined
  /** A step was passed over, because there is an error and it is no handler, or the reverse. */
  onSkip?: ((run: Run<State>, step: Step) => void) | undefined
  /** A step continued for a second time, or after the run gave up on it. The run may have finished. */
  onLate?: ((run: Run<State>, step: Step, index: number, args: unknown[]) => void) | undefined
  /** Hands the outcome to the user, once. What it throws is no step's error. */
  finish: (run: Run<State>) => unknown
}

/**
 * Gives a dialect the same shape as every other, which keeps the loop fast when a process uses several.
 *
 * @example
 * const dialect = defineDialect({ flavour: 'mine', call: callWithNextLast, onNext, onValue, finish })
 */
export function defineDialect<State>(dialect: Dialect<State>): Dialect<State> {
  return Object.assign(
    {
      flavour: undefined,
      takesNext: undefined,
      awaitsAlways: undefined,
      stepAt: undefined,
      isHandler: undefined,
      call: undefined,
      onNext: undefined,
      onValue: undefined,
      onThrow: undefined,
      onSkip: undefined,
      onLate: undefined,
      finish: undefined,
    } as object,
    dialect,
  )
}
