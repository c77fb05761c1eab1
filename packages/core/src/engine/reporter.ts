import type { Step } from './step.js'

/** All that observers are told of a step. */
export type NamedStep = Pick<Step, 'fn' | 'name'>

/** Takes the call of a step, and gives what to call in its place. */
export type Surround = (call: () => unknown) => () => unknown

/** Tells observers of one run. `observe/` implements it, so a program that does not observe carries none of that. */
export interface Reporter {
  /**
   * From `enter` to `leave`, runs that begin are nested in this one. `leave` takes what `enter` gave. They are no
   * function around the step, because observing must not lower the depth that the stack can hold.
   */
  enter(): object | undefined
  leave(outer: object | undefined): void
  /** Reports that a step starts. Gives a `Surround` if an observer has to be around its call. */
  startStep(step: NamedStep, index: number, takesNext: boolean): Surround | undefined
  /** Reports that the step which started last has ended, or with an error failed. It does so once. */
  endStep(error: unknown): void
  skipStep(step: NamedStep, index: number): void
  ignoreStep(type: 'step:repeat' | 'step:late', step: NamedStep, index: number, error: unknown): void
  /** Reports the end, and calls `deliver`, which hands the outcome to the user. */
  endRun(error: unknown, deliver: () => void): void
  /** The pending step may set it: while it holds, the step is waiting on purpose, and has not stalled. */
  hasAnswered?: (() => boolean) | undefined
  /** All the steps of the run, also those that it may never reach. */
  steps?: readonly (NamedStep | undefined)[] | undefined
}
