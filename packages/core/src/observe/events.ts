/** What every event says. */
export interface RunFields {
  /** `'trough'`, `'warewolf'`, `'myddle'`, `'processing-pipe'`, `'rippleware'`, `'pipeline'`, or a dialect of yours. */
  readonly flavour: string
  /** A number that no other run in the process has. */
  readonly run: number
  /** The run whose step started this one, if it did so before it first waited. */
  readonly parent: number | undefined
}

/** What every event about a step says. */
export interface StepFields extends RunFields {
  readonly index: number
  /** `''` for an anonymous function. */
  readonly name: string
  /** The user's function. */
  readonly fn: unknown
}

export interface RunStart extends RunFields {
  readonly type: 'run:start'
  /** There if the pipeline was made with one: `pipeline({ name })`. */
  readonly name?: string
}

/** Comes just before the final callback. */
export interface RunEnd extends RunFields {
  readonly type: 'run:end'
  readonly name?: string
  /** `undefined` on success. */
  readonly error: unknown
}

export interface StepStart extends StepFields {
  readonly type: 'step:start'
  /** Whether the step was given `next`. */
  readonly takesNext: boolean
}

/** The step has continued, or was passed over. Each `step:start` is followed by at most one end or failure. */
export interface StepEnd extends StepFields {
  readonly type: 'step:end' | 'step:skip'
}

export interface StepFail extends StepFields {
  readonly type: 'step:fail'
  readonly error: unknown
}

/** Something that the run ignored: a repeated `next`, or the outcome of work that it had given up on. */
export interface StepIgnored extends StepFields {
  readonly type: 'step:repeat' | 'step:late'
  /** The error that it came with, if any. */
  readonly error: unknown
}

export type WareEvent = RunStart | RunEnd | StepStart | StepEnd | StepFail | StepIgnored
