import type { Step } from '../engine/step.js'
import type { Context } from './types.js'

export interface PipelineStep extends Step {
  /** Throws what the step threw, as the engine would make it a failure. Made once, for the fast path. */
  rethrow(thrown: unknown): never
}

/** What steps are run with. A wrapper and a timeout each change a copy. Nested pipelines read `signal` and `sync`. */
export interface Scope {
  steps: readonly (PipelineStep | undefined)[]
  /** What a wrapper's `next` runs: the steps, with a gap for each `catch`. Without one, the same array. */
  wrapped: readonly (PipelineStep | undefined)[]
  context: Context<unknown>
  /** The context's signal, if it can ever abort. */
  signal: AbortSignal | undefined
  /** Under `runSync`. */
  sync: boolean | undefined
  /** Gives the value that a step's result stands for. Inside a wrapper, it also takes note of a `stop`. */
  unwrap(result: unknown): unknown
  /** Inside a wrapper: the run that it is in, for observers. */
  parent?: object
}

/** The context of a run that nothing can abort. A signal is slow to make, so that waits until a step asks for it. */
export class Unabortable implements Context<unknown> {
  declare readonly input: unknown
  #signal: AbortSignal | undefined

  constructor(input: unknown) {
    this.input = input
  }

  get signal(): AbortSignal {
    // biome-ignore lint/suspicious/noAssignInExpressions: makes it once
    return (this.#signal ??= new AbortController().signal)
  }
}
