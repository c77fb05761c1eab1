import { Depth, tooDeep } from '../engine/depth.js'
import { toFailure, wareError } from '../engine/errors.js'
import type { Reporter } from '../engine/reporter.js'
import { Status } from '../engine/run.js'
import { getShared, shared } from '../engine/shared.js'
import { describeStep } from '../engine/step.js'
import { isObject, isThenable } from '../engine/values.js'
import type { Abort } from './abort.js'
import { blameStep, FLAVOUR } from './blame.js'
import { driveAside, type Pending } from './drive.js'
import type { Entry } from './list.js'
import type { Scope } from './scope.js'
import { bindStep, CALLS_BACK, type PipelineStep, type Plan } from './step.js'
import { isHalt, isStop, type Stop } from './stop.js'
import { type WindUp, windUpStep } from './wind-up.js'

/** How a walk ended. After a failure, `value` is the error, or the reason of the abort, which may be falsy. */
export interface Outcome {
  failed: boolean
  stopped: boolean
  value: unknown
}

/**
 * One pass over a list of steps: a run, a nested pipeline, a branch, or what a wrapper's `next` runs. All the rules of
 * routing are here.
 *
 * A walk never waits. `advance` calls steps until one is pending, and that step ends in one of three ways:
 * - It gave a thenable. `advance` returns it, and `drive` awaits it and calls `settle`.
 * - It returned `CALLS_BACK`. Its callback or its nested walk calls `resume`.
 * - The walk gives up on it, after an abort or a timeout. `interrupt` does that.
 *
 * The first of these to come counts, because `status` is the step's index only until then.
 *
 * What runs for every step compares with `true` and `undefined`: to V8, a test of truthiness is five comparisons.
 */
export class Walk {
  readonly id: number
  readonly plan: Plan
  readonly scope: Scope
  /** The walk whose step began this one, and the index of that step. */
  readonly parent: Walk | undefined
  readonly parentIndex: number
  /** The id of the outermost walk. */
  readonly rootId: number
  readonly reporter: Reporter | undefined

  /** How many wrappers of its own pipeline it is inside. */
  wrappersAround = 0
  /** A `stop` in it is also a `stop` of the parent's step. */
  sharesStop = false
  /** Is given the outcome. Without it, whoever began the walk calls `takeOutcome`. */
  onEnd: ((outcome: Outcome) => void) | undefined = undefined
  /** The `resolve` of the promise that the user awaits, for `driveAside`. */
  resolveResult: ((value: unknown) => void) | undefined

  /** The index of the step to look at next, and the index that the walk ends before. */
  nextIndex = 0
  endIndex: number
  /** The step that was called last, and its index. Nothing asks before there is one. */
  step!: PipelineStep
  index = -1
  /** `index` while that step is pending, or else a `Status`. */
  status: number = Status.Ready
  value: unknown
  error: unknown = undefined
  failed = false
  /** The current step has stopped, so it is the last, unless it fails after all. */
  stopped = false
  /** It has stopped with `halt`, which ends the walks around this one too. */
  halted = false
  /** Whether `advance` is on the stack. */
  looping = false
  /** Whether the latest callback to go on with the walk did so while it was `looping`. */
  reentered = false
  runsBeforeStep = 0

  /** Its place among the `walks` of its scope's `abort`. */
  readonly entry: Entry<Walk> | undefined
  /** What can abort the current step: the scope's `abort`, or one inside it that the step has made. */
  stepAbort: Abort | undefined
  windUp: WindUp | undefined = undefined

  constructor(plan: Plan, value: unknown, scope: Scope, parent?: Walk, parentIndex = -1) {
    this.id = ++getShared().runs
    this.step = plan.steps[0] as PipelineStep
    this.plan = plan
    this.endIndex = plan.steps.length
    this.scope = scope
    this.value = value
    this.parent = parent
    this.parentIndex = parentIndex
    this.rootId = parent?.rootId ?? this.id
    this.resolveResult = parent?.resolveResult
    this.stepAbort = scope.abort
    this.reporter = shared.report?.(FLAVOUR, parent?.reporter)
    scope.owner ??= this
    this.entry = scope.abort?.enter(this)
  }

  /** The step at `index`, which has been called, and so is there. */
  stepAt(index: number): PipelineStep {
    return this.plan.steps[index] as PipelineStep
  }

  /**
   * Calls steps until one is pending or the walk ends. What it returns must be given to a driver.
   * It is on the stack once for each level of nesting, so it keeps few variables.
   */
  advance(): Pending {
    const { looping, reporter, scope } = this
    const { abort } = scope
    const { steps } = this.plan
    const counts = shared
    const outerRun = reporter === undefined ? undefined : reporter.enter()
    const isTooDeep = ++counts.depth > Depth.Max
    this.looping = true
    try {
      while (this.status === Status.Ready) {
        let pending = this.windUp === undefined ? undefined : windUpStep(this, this.windUp)
        if (pending !== undefined) return this.pause(pending)
        if (reporter !== undefined) reporter.endStep(this.error)
        const index = this.nextIndex++
        if (index >= this.endIndex || this.stopped === true || (abort !== undefined && abort.aborted === true))
          return this.end()
        const step = steps[index] as PipelineStep
        if (!this.isDue(step)) {
          reporter?.skipStep(step, index)
          continue
        }

        this.status = this.index = index
        this.step = step
        this.runsBeforeStep = counts.runs
        try {
          if (isTooDeep) throw tooDeep(step, index, this.error)
          const { fn, call } = step
          const surround = reporter === undefined ? undefined : reporter.startStep(step, index, step.takesNext)
          let result: unknown
          if (surround !== undefined) result = surround(bindStep(this, step, scope))()
          else result = call === undefined ? fn(this.value, scope.context) : call(this, scope)
          pending = isThenable(result) ? result : this.settle(index, false, result)
        } catch (thrown) {
          this.onThrow(index, thrown)
        }

        if (this.status === index && scope.sync === true) this.refuseToWait(pending)
        else if (pending !== undefined) return pending
      }
      return undefined
    } finally {
      this.looping = looping
      counts.depth--
      if (reporter !== undefined) reporter.leave(outerRun)
    }
  }

  /** A `catch` runs after a failure, and any other step without one. */
  isDue({ handlesErrors }: PipelineStep): boolean {
    return this.failed === true ? handlesErrors === true && this.isRefusalToWait() === false : handlesErrors === false
  }

  /**
   * Takes the awaited result of the step at `index`, or what it threw. Gives a thenable if the step has stopped with
   * one, which is still a part of that step.
   */
  settle(index: number, failed: boolean, result: unknown): Pending {
    if (typeof result === 'symbol' && result === CALLS_BACK) return undefined
    if (this.stepAbort?.aborted === true) this.giveUp()
    if (this.status !== index) return this.ignore(index, failed, result)
    if (failed) return this.fail(result)
    if (isStop(result)) return this.stop(result)
    return this.succeed(this.stopped === true || this.step.keepsValue === false ? result : this.value)
  }

  succeed(value: unknown): undefined {
    this.value = value
    this.failed = false
    this.error = undefined
    this.status = Status.Ready
  }

  stop(stop: Stop<unknown>): Pending {
    this.stopped = true
    this.halted ||= isHalt(stop)
    return isThenable(stop.value) ? stop.value : this.succeed(stop.value)
  }

  /** The outcome of a step that the walk has given up on goes to observers. A `hold` still waits for all of it. */
  ignore(index: number, failed: boolean, result: unknown): undefined {
    if (!failed && isStop(result) && isThenable(result.value)) driveAside(this, result.value, index)
    else this.reporter?.ignoreStep('step:late', this.stepAt(index), index, failed ? result : undefined)
  }

  /** The pending step has thrown. */
  fail(thrown: unknown): undefined {
    const error = toFailure(thrown, describeStep(this.step, this.index))
    // A handler that throws its error on is not where it came from.
    if (error !== this.error) blameStep(this, error)
    this.setFailure(error)
  }

  setFailure(error: unknown): void {
    this.error = error
    this.failed = true
    this.stopped = this.halted = false
    this.status = Status.Ready
  }

  /** The call of a step threw. If the step had called back before that, the error is thrown on, up the stack. */
  onThrow(index: number, thrown: unknown): void {
    if (this.status === index) {
      this.settle(index, true, thrown)
      return
    }
    // Past `Depth.Inline`, the callback has left the later steps to the loop that this throw is about to end.
    driveAside(this, this.advance())
    throw thrown
  }

  /**
   * Ends a step that returned `CALLS_BACK`, and goes on. If that step's call is still on the stack, the later steps
   * run `inside` this call, and so in its async context, or else once the step's call has returned.
   */
  resume(index: number, failed: boolean, result: unknown, inside: boolean): void {
    const pending = this.settle(index, failed, result)
    if (pending) driveAside(this, pending)
    else this.goOn(inside)
  }

  goOn(inside: boolean): void {
    if (this.status !== Status.Ready) return
    const isShallow = shared.depth <= Depth.Inline
    if (this.looping && !(inside && isShallow)) return
    this.reentered = this.looping
    driveAside(this, isShallow ? this.advance() : this.pause(Promise.resolve()))
  }

  /** If the pending step has been aborted or has timed out, goes on without it. */
  interrupt(): void {
    if (this.stepAbort?.aborted) this.giveUp()
    this.goOn(false)
  }

  giveUp(): void {
    if (this.status === this.index) this.setFailure(this.stepAbort?.reason)
  }

  /** Holds the walk between two steps. A driver awaits `wait`, and makes it ready again. */
  pause(wait: PromiseLike<unknown>): Pending {
    this.status = Status.Paused
    return wait
  }

  /** Under `runSync`, fails the pending step. What it gives later goes to observers only. */
  refuseToWait(pending: Pending): void {
    const step = describeStep(this.step, this.index)
    driveAside(this, pending)
    this.fail(wareError('WARE_ASYNC_STEP', `Expected a value from ${step}, not a promise. Use run, not runSync`))
  }

  /** That error is the caller's mistake, and no failure for a `catch` to recover from. */
  isRefusalToWait(): boolean {
    const { error } = this
    return this.scope.sync && isObject(error) && 'code' in error && error.code === 'WARE_ASYNC_STEP'
  }

  end(): undefined {
    const { parent, reporter } = this
    const { abort } = this.scope
    // The abort came before the first step, or between two.
    if (abort?.aborted === true && !this.failed) this.setFailure(abort.reason)
    this.status = Status.Finished
    if (this.entry !== undefined) abort?.leave(this.entry)
    if (parent !== undefined && parent.status === this.parentIndex && this.stopped === true) {
      parent.stopped ||= this.halted || this.sharesStop
      parent.halted ||= this.halted
    }
    if (reporter !== undefined) reporter.endRun(this.error, this.deliver.bind(this))
    else this.deliver()
  }

  deliver(): void {
    this.onEnd?.(this.takeOutcome())
  }

  /** Gives the outcome and lets go of it, since a `next` or a context that someone keeps would keep the walk. */
  takeOutcome(): Outcome {
    const { failed, stopped, value, error } = this
    this.value = this.error = undefined
    return { failed, stopped, value: failed ? error : value }
  }
}
