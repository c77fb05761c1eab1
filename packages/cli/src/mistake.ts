/** How a process ends: with an exit code, or by a signal. */
export type Ending = number | NodeJS.Signals

/** The exit code for a mistake. `ware check` keeps 1 for its verdict. */
export const MISTAKE = 2

/** Why a command cannot go on, in one line that says what to do. It is printed without a stack. */
export class Mistake extends Error {
  readonly ending: Ending

  constructor(message: string, ending: Ending = MISTAKE) {
    super(message)
    this.ending = ending
  }
}
