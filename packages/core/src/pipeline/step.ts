import type { NamedStep } from '../engine/reporter.js'
import type { Scope } from './scope.js'
import type { Walk } from './walk.js'

/** What a `call` returns when its step will continue through `walk.resume`, and not with a result. */
export const CALLS_BACK: unique symbol = /* @__PURE__ */ Symbol.for('ware.callsBack')

/** Calls a step that is more than `fn(value, context)`. `scope` is the walk's, unless the step has a timeout. */
export type Call = (walk: Walk, scope: Scope) => unknown

/** What a wrapper's `call` gives under `runSync`, which refuses any promise. A wrapper that had begun would run on. */
export function refusedBySync(): Promise<void> {
  return Promise.resolve()
}

/** A step of the native API. It knows nothing of its position, so pipelines can share it. */
export interface PipelineStep extends NamedStep {
  /** Left out, the step is called as `fn(value, context)`. */
  call: Call | undefined
  /** A `catch`. */
  handlesErrors: boolean
  /** A `tap`. */
  keepsValue: boolean
  /** A `callbackStep`, which observers see as taking `next`. */
  takesNext: boolean
  /** Whether something other than its own result can end it: a callback, a nested walk or a timer. */
  endsElsewhere: boolean
}

/** The steps of a pipeline, in order. */
export interface Plan {
  steps: readonly PipelineStep[]
  /** Whether any of them `endsElsewhere`. */
  endsElsewhere: boolean
}

export function createPipelineStep(fn: unknown, traits?: Partial<PipelineStep>): PipelineStep {
  return {
    // The builder has checked it, and its types vouch for the arguments. A nested pipeline stands here only for its name.
    fn: fn as PipelineStep['fn'],
    name: undefined,
    call: undefined,
    handlesErrors: false,
    keepsValue: false,
    takesNext: false,
    endsElsewhere: false,
    ...traits,
  }
}

/** A changed copy. A spread would give it another hidden class, and steps of two classes slow every walk. */
export function withTraits(step: PipelineStep, traits: Partial<PipelineStep>): PipelineStep {
  return Object.assign(createPipelineStep(step.fn, step), traits)
}

export function toPlan(steps: readonly PipelineStep[]): Plan {
  return { steps, endsElsewhere: steps.some((step) => step.endsElsewhere) }
}

/** The call of a step as a function, for what is put around it. A bound function takes no stack frame. */
export function bindStep(walk: Walk, { fn, call }: PipelineStep, scope: Scope): () => unknown {
  return call ? call.bind(undefined, walk, scope) : fn.bind(undefined, walk.value, scope.context)
}
