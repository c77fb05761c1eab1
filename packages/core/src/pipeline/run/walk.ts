import type { Reporter } from '../../engine/reporter.js'
import { Status } from '../../engine/run.js'
import { getShared } from '../../engine/shared.js'
import type { Abort } from './abort.js'
import { FLAVOUR } from './blame.js'
import type { Entry } from './list.js'
import type { Plan } from './plan.js'
import { isRefusal } from './refusal.js'
import type { Deferred } from './result.js'
import type { Scope } from './scope.js'
import type { PipelineStep } from './step.js'
import type { WindUp } from './wind-up.js'

/** How a walk ended. After a failure, `value` is the error, or the reason of the abort, which may be falsy. */
export interface Outcome {
  failed: boolean
  stopped: boolean
  value: unknown
}

/** What a walk needs awaited before it can go on, if anything. */
export type Pending = PromiseLike<unknown> | undefined

/**
 * The state of one pass over a plan: a run, a nested pipeline, a branch, or what a wrapper's `next` runs. Its rules are
 * in `advance.ts`.
 */
export interface Walk {
  readonly id: number
  readonly scope: Scope
  /** The walk whose step began this one, and that step. */
  readonly parent: Walk | undefined
  readonly parentStep: PipelineStep | undefined
  /** The outermost walk, which stands for the run. */
  root: Walk
  readonly reporter: Reporter | undefined

  /** Is given the outcome. Without it, whoever began the walk calls `takeOutcome`. */
  onEnd: ((outcome: Outcome, walk: Walk) => void) | undefined
  /**
   * The nearest promise that a user awaits: its own, from `promiseFor`, which it settles, or else that of the walk
   * around it, which `driveAside` only chains to, for the sake of stack traces.
   */
  deferred: Deferred | undefined
  /** Where it has none of its own: the driver's promise, which the user awaits in its place. */
  driven: Promise<unknown> | undefined

  /** The step that it has reached. At first that is the plan's `start`. */
  step: PipelineStep
  /** The index of that step while it is pending, or else a `Status`. */
  status: number
  /** What the next step is given. While the walk has `failed`, that is the error. */
  value: unknown
  failed: boolean
  /** The current step has stopped, so it is the last, unless it fails after all. */
  stopped: boolean
  /** It has stopped with `halt`, which ends the walks around this one too. */
  halted: boolean
  /** Whether `advance` is on the stack. */
  looping: boolean
  /** Whether the latest callback to go on with the walk did so while it was `looping`. */
  reentered: boolean
  /** By this, `failed-step.ts` tells whether an error comes from a run inside the current step. */
  runsBeforeStep: number

  /** Its place among the `walks` of its scope's `abort`. */
  entry: Entry<Walk> | undefined
  /** What can abort the current step: the scope's `abort`, or one inside it that the step has made. */
  stepAbort: Abort | undefined
  windUp: WindUp | undefined

  /** That of the current step, if it has a guard in it. */
  debt: Debt | undefined
  /** That of the parent's step, if this walk has one of its guards. */
  owedTo: Debt | undefined

  /** On the root: the refusal that has ended the run. */
  refusal: unknown
  /** On the root: an error that the run is sure to end in, past every `catch`. */
  exit: unknown
  /** On the root: the controllers of all signals that the steps have asked for. */
  controllers: AbortController[] | undefined
  /** On the root: the one of those for the steps that only a refusal can abort. */
  controller: AbortController | undefined
}

/** The guards in a step that are yet to pass. `guarding.ts` has the rules. */
export interface Debt {
  /** How many walks must still get past their guards. For a `guard` itself, it stays 1. */
  left: number
  /** The walks with a guard that are under way, or were when an abort ended them. */
  walks: Set<Walk>
}

/** A literal and no class, whose constructor would take a tenth of a short run. */
export function createWalk(plan: Plan, value: unknown, scope: Scope, parent?: Walk, parentStep?: PipelineStep): Walk {
  const shared = getShared()
  const id = ++shared.runs
  const reporter = shared.report?.(FLAVOUR, parent?.reporter, plan.name)
  if (reporter !== undefined) reporter.steps = plan.written
  const walk: Walk = {
    id,
    scope,
    parent,
    parentStep,
    root: parent?.root as Walk,
    reporter,
    onEnd: undefined,
    deferred: parent?.deferred,
    driven: undefined,
    step: plan.start,
    status: Status.Ready,
    value,
    failed: false,
    stopped: false,
    halted: false,
    looping: false,
    reentered: false,
    runsBeforeStep: 0,
    entry: undefined,
    stepAbort: scope.abort,
    windUp: undefined,
    debt: undefined,
    owedTo: undefined,
    refusal: undefined,
    exit: undefined,
    controllers: undefined,
    controller: undefined,
  }
  walk.root ??= walk
  // A `next` that comes too late for its wrapper's step has no part in that step's outcome.
  if (plan.start.guardFollows === true && parent && parent.status === parentStep?.index && !scope.abort?.aborted) {
    walk.owedTo = parent.debt
    parent.debt?.walks.add(walk)
  }
  scope.owner ??= walk
  walk.entry = scope.abort?.enter(walk)
  return walk
}

export function pendingStepOf(walk: Walk): PipelineStep | undefined {
  return walk.status >= 0 ? walk.step : undefined
}

export function errorOf(walk: Walk): unknown {
  return walk.failed === true ? walk.value : undefined
}

/** Ends the current step with `error`, and cancels its `stop`. The first refusal ends the whole run. */
export function setFailure(walk: Walk, error: unknown): void {
  walk.value = error
  walk.failed = true
  walk.stopped = walk.halted = false
  walk.status = Status.Ready
  const { root } = walk
  if (root.refusal !== undefined || !isRefusal(error)) return
  root.refusal = error
  if (root.status !== Status.Finished) root.exit = error
  for (const controller of root.controllers ?? []) controller.abort(error)
}

/** Holds the walk between two steps. A driver awaits `wait`, and makes it ready again. */
export function pause(walk: Walk, wait: PromiseLike<unknown>): Pending {
  walk.status = Status.Paused
  return wait
}

/** Tells observers of an outcome of `step` that no longer counts. */
export function reportLate(walk: Walk, step: PipelineStep, error: unknown): void {
  walk.reporter?.ignoreStep('step:late', step, step.index, error)
}

/** Gives the outcome and lets go of it, since a `next` or a context that someone keeps would keep the walk. */
export function takeOutcome(walk: Walk): Outcome {
  const { failed, stopped, value } = walk
  walk.value = undefined
  return { failed, stopped, value }
}

/** The value of a walk that has ended. Throws its error. */
export function resultOf(walk: Walk): unknown {
  const { failed, value } = takeOutcome(walk)
  if (failed) throw value
  return value
}

/** When a wrapper does not await its `next`, an abort is no unhandled rejection, nor is what the run fails with anyway. */
export function excuse({ parent, scope, root }: Walk, error: unknown, promise: Promise<unknown> | undefined): void {
  if (parent && (scope.abort?.aborted || error === root.exit)) promise?.catch(() => {})
}
