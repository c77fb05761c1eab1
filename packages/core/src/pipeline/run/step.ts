import type { NamedStep } from '../../engine/reporter.js'
import type { Plan } from './plan.js'
import type { Scope } from './scope.js'
import type { Walk } from './walk.js'

/** Calls a step that is more than `fn(value, context)`. `scope` is the walk's, unless the step has a timeout. */
export type Call = (walk: Walk, scope: Scope) => unknown

/** What a wrapper's `call` gives under `runSync`, which refuses any promise. A wrapper that had begun would run on. */
export function refusedBySync(): Promise<void> {
  return Promise.resolve()
}

/** A step of the native API. Pipelines share it, so `toPlan` fills in its place on a copy. */
export interface PipelineStep extends NamedStep {
  /** Left out, the step is called as `fn(value, context)`. */
  call: Call | undefined
  /** A `catch`. */
  handlesErrors: boolean
  /** A `tap`. */
  keepsValue: boolean
  /** A `callbackStep`, which observers see as taking `next`. */
  takesNext: boolean
  /**
   * Whether something other than its own result can end it: a callback, a nested walk or a timer. Only such a step may
   * return `CALLS_BACK`.
   */
  endsElsewhere: boolean
  /** A `stop` that ends a walk inside it is its own `stop` too. Not for `add`, where a failure may yet win. */
  sharesStop: boolean
  /** An `around`. */
  wraps: boolean
  /** How many of its parts have a guard in them: 1 for a `guard`, and for an `add` one for each such field. */
  guards: number

  /** Its place: its index in the pipeline, the step after it in the same walk, and what it `wraps`. */
  index: number
  next: PipelineStep | undefined
  enclosed: Plan | undefined
  /** Whether a later step of the same walk has a guard in it. */
  guardFollows: boolean
}

/** Every field is written out, so that all steps have one hidden class: steps of two classes slow every walk. */
export function createPipelineStep(fn: unknown, traits: Traits = {}, index = 0): PipelineStep {
  return {
    // The builder has checked it, and its types vouch for the arguments. A nested pipeline stands here only for its name.
    fn: fn as PipelineStep['fn'],
    name: traits.name,
    call: traits.call,
    handlesErrors: traits.handlesErrors === true,
    keepsValue: traits.keepsValue === true,
    takesNext: traits.takesNext === true,
    endsElsewhere: traits.endsElsewhere === true,
    sharesStop: traits.sharesStop === true,
    wraps: traits.wraps === true,
    guards: traits.guards ?? 0,
    index,
    next: undefined,
    enclosed: undefined,
    guardFollows: false,
  }
}

type Traits = Partial<Omit<PipelineStep, 'fn' | 'index' | 'next' | 'enclosed' | 'guardFollows'>>

/** A changed copy. */
export function withTraits(step: PipelineStep, traits: Traits): PipelineStep {
  return createPipelineStep(step.fn, { ...step, ...traits })
}

/** The call of a step as a function, for what is put around it. A bound function takes no stack frame. */
export function bindStep(walk: Walk, { fn, call }: PipelineStep, scope: Scope): () => unknown {
  return call ? call.bind(undefined, walk, scope) : fn.bind(undefined, walk.value, scope.context)
}
