import { Depth, tooDeep } from '../../engine/depth.js'
import { toFailure, wareError } from '../../engine/errors.js'
import { Status } from '../../engine/run.js'
import { CALLS_BACK, shared } from '../../engine/shared.js'
import { describeStep } from '../../engine/step.js'
import { fieldOf, isThenable } from '../../engine/values.js'
import { blameStep } from './blame.js'
import { keepSignalsWithStream } from './follow.js'
import { closeDebt, payDebt, refuseUndecided } from './guarding.js'
import { reportSkipped } from './plan.js'
import { bindStep, type PipelineStep } from './step.js'
import { isHalt, isStop } from './stop.js'
import {
  errorOf,
  excuse,
  type Pending,
  pause,
  pendingStepOf,
  reportLate,
  resultOf,
  setFailure,
  takeOutcome,
  type Walk,
} from './walk.js'
import { windUpStep } from './wind-up.js'

// How a walk goes from step to step. What a wrapper encloses is settled in `plan.ts`, and what has to happen between
// a step and the next, after a timeout or a `hold`, in `wind-up.ts`. The rules for guards are in `guarding.ts`.
//
// `advance` never waits. It calls steps until one is pending, and that step ends in one of three ways:
// - It gave a thenable. `advance` returns it, and `drive` awaits it and calls `settle`.
// - It returned `CALLS_BACK`. Its callback or its nested walk calls `resume`.
// - The walk gives up on it, after an abort or a timeout. `interrupt` does that.
// The first of these to come counts, because `status` is the step's index only until then.
//
// What runs for every step compares with `true` and `undefined`: to V8, a test of truthiness is five comparisons.

/**
 * Calls steps until one is pending or the walk ends. What it returns must be given to a driver.
 * It is on the stack once for each level of nesting, so it keeps few variables.
 */
export function advance(walk: Walk): Pending {
  const { looping, reporter, scope } = walk
  const { abort, context } = scope
  const counts = shared
  const outerRun = reporter === undefined ? undefined : reporter.enter()
  const isTooDeep = ++counts.depth > Depth.Max
  let pending: Pending
  walk.looping = true
  try {
    while (walk.status === Status.Ready) {
      pending = walk.windUp === undefined ? undefined : windUpStep(walk, walk.windUp)
      if (pending !== undefined) return pause(walk, pending)
      if (walk.debt !== undefined) closeDebt(walk, walk.debt)
      if (walk.root.refusal !== undefined) return endRefused(walk)
      if (reporter !== undefined) reporter.endStep(errorOf(walk))
      const step = walk.step.next
      if (step === undefined || walk.stopped === true || (abort !== undefined && abort.aborted === true))
        return end(walk)
      walk.step = step
      if (walk.failed === true ? !mayHandleError(walk) : step.handlesErrors === true) {
        if (reporter !== undefined) reportSkipped(reporter, step)
        if (step.guards !== 0) refuseUndecided(walk)
        continue
      }

      if (step.guards !== 0) walk.debt = { left: step.guards, walks: new Set() }
      walk.status = step.index
      walk.runsBeforeStep = counts.runs
      try {
        if (isTooDeep) throw tooDeep(step, step.index, errorOf(walk))
        const { fn, call } = step
        const surround = reporter === undefined ? undefined : reporter.startStep(step, step.index, step.takesNext)
        let result: unknown
        if (surround !== undefined) result = surround(bindStep(walk, step, scope))()
        else result = call === undefined ? fn(walk.value, context) : call(walk, scope)
        pending = isThenable(result) ? result : settle(walk, step, false, result)
      } catch (thrown) {
        onThrow(walk, step, thrown)
      }
    }
    return scope.sync === true && walk.status >= 0 ? declineToWait(walk, pending) : pending
  } finally {
    walk.looping = looping
    counts.depth--
    if (reporter !== undefined) reporter.leave(outerRun)
  }
}

/** Only a `catch` runs after a failure. A promise under `runSync` is the caller's mistake, and nothing to recover from. */
function mayHandleError({ step, scope, value, root }: Walk): boolean {
  return step.handlesErrors && value !== root.exit && !(scope.sync && fieldOf(value, 'code') === 'WARE_ASYNC_STEP')
}

/** Under `runSync`, fails the pending step, and goes on to the end. What it gives later goes to observers only. */
function declineToWait(walk: Walk, pending: Pending): Pending {
  const step = describeStep(walk.step, walk.status)
  driveAside(walk, pending)
  fail(walk, wareError('WARE_ASYNC_STEP', `Expected a value from ${step}, not a promise. Use run, not runSync`))
  return advance(walk)
}

/**
 * Takes the awaited result of `step`, or what it threw. Gives a thenable if the step has stopped with one, which is
 * still a part of that step.
 */
function settle(walk: Walk, step: PipelineStep, failed: boolean, result: unknown): Pending {
  if (step.endsElsewhere === true && result === CALLS_BACK) return undefined
  // Only for its own step: a late outcome of an earlier one may come in the middle of the call of this one.
  if (walk.stepAbort !== undefined && walk.status === step.index) giveUpIfAborted(walk)
  if (walk.status !== step.index) return ignore(walk, step, failed, result)
  if (failed) return fail(walk, result)
  if (isStop(result)) {
    walk.stopped = true
    walk.halted ||= isHalt(result)
    if (isThenable(result.value)) return result.value
    walk.value = result.value
  } else if (step.keepsValue === false || walk.stopped === true) walk.value = result
  if (walk.stepAbort !== undefined) keepSignalsWithStream(walk)
  walk.failed = false
  walk.status = Status.Ready
  return undefined
}

function fail(walk: Walk, thrown: unknown): undefined {
  const error = toFailure(thrown, describeStep(walk.step, walk.status))
  // A handler that throws its error on is not where it came from, nor is a step that the run's refusal has reached.
  if (error !== errorOf(walk) && error !== walk.root.refusal) blameStep(walk, error)
  setFailure(walk, error)
}

function giveUpIfAborted(walk: Walk): void {
  if (walk.stepAbort?.aborted && walk.status >= 0) setFailure(walk, walk.stepAbort.reason)
}

/** The outcome of a step that the walk has given up on goes to observers. A `hold` still waits for all of it. */
function ignore(walk: Walk, step: PipelineStep, failed: boolean, result: unknown): undefined {
  if (!failed && isStop(result) && isThenable(result.value)) driveAside(walk, result.value, step)
  else reportLate(walk, step, failed ? result : undefined)
}

/** The call of a step threw. If the step had called back before that, the error is thrown on, up the stack. */
function onThrow(walk: Walk, step: PipelineStep, thrown: unknown): void {
  if (walk.status === step.index) {
    settle(walk, step, true, thrown)
    return
  }
  // Past `Depth.Inline`, the callback has left the later steps to the loop that this throw is about to end.
  advanceAside(walk)
  throw thrown
}

/**
 * Ends a step that returned `CALLS_BACK`, and goes on. If that step's call is still on the stack, the later steps
 * run `inside` this call, and so in its async context, or else once the step's call has returned.
 */
export function resume(walk: Walk, step: PipelineStep, failed: boolean, result: unknown, inside: boolean): void {
  const pending = settle(walk, step, failed, result)
  if (pending) driveAside(walk, pending)
  else goOn(walk, inside)
}

/** If the pending step has been aborted or has timed out, goes on without it. */
export function interrupt(walk: Walk): void {
  giveUpIfAborted(walk)
  goOn(walk, false)
}

function goOn(walk: Walk, inside: boolean): void {
  if (walk.status !== Status.Ready) return
  const isShallow = shared.depth <= Depth.Inline
  if (walk.looping && !(inside && isShallow)) return
  walk.reentered = walk.looping
  driveAside(walk, isShallow ? advance(walk) : pause(walk, Promise.resolve()))
}

/** In a run that has been refused, every step ends in that refusal. Another error goes to observers only. */
function endRefused(walk: Walk): undefined {
  const { failed, value, root } = walk
  if (failed && value !== root.refusal && value !== walk.scope.abort?.reason) reportLate(walk, walk.step, value)
  setFailure(walk, root.refusal)
  return end(walk)
}

function end(walk: Walk): undefined {
  const { parent, parentStep, reporter } = walk
  const { abort } = walk.scope
  // The abort came before the first step, or between two.
  if (abort?.aborted === true && !walk.failed) setFailure(walk, abort.reason)
  walk.status = Status.Finished
  if (walk.entry !== undefined) abort?.leave(walk.entry)
  if (walk.owedTo !== undefined) payDebt(walk, walk.owedTo)
  if (walk.stopped === true && parentStep && parent?.status === parentStep.index) {
    parent.stopped ||= walk.halted || parentStep.sharesStop
    parent.halted ||= walk.halted
  }
  if (reporter !== undefined) reporter.endRun(errorOf(walk), deliver.bind(undefined, walk))
  else deliver(walk)
}

/** Hands the outcome to `onEnd`, if there is one. */
export function deliver(walk: Walk): void {
  walk.onEnd?.(takeOutcome(walk), walk)
}

// `drive` is the only place where a walk's thenables are awaited.
//
// V8 finds the async part of `error.stack` by following promises from the step that threw to the caller of `run`. It
// can follow a promise that has one reaction, which is an `await` or the bare `resolve` of another promise. That is why
// the driver is an `async` function, and why `driveAside` chains it to the user's promise, though it never settles that.

/**
 * Awaits each thenable that the walk gives, until it ends or waits for something else. `step` gave the first, unless
 * the walk is paused.
 */
export async function drive(
  walk: Walk,
  pending: Pending,
  step: PipelineStep | undefined,
  givesResult: boolean,
): Promise<unknown> {
  const { heldSteps } = walk.scope
  while (pending !== undefined) {
    heldSteps?.add(1)
    try {
      const result = await pending
      pending = undefined
      if (step === undefined) walk.status = Status.Ready
      else pending = settle(walk, step, false, result)
    } catch (thrown) {
      // A pause never rejects.
      pending = settle(walk, step as PipelineStep, true, thrown)
    }
    heldSteps?.add(-1)
    pending ??= advance(walk)
    step = pendingStepOf(walk)
  }
  if (givesResult) {
    if (walk.failed === true) excuse(walk, walk.value, walk.driven)
    // A context that someone keeps would keep the walk, and through this its result.
    walk.driven = undefined
    return resultOf(walk)
  }
  // Were this function to end, it would resolve the user's promise: too early, or again, which is slow on Node.
  await new Promise(doNothing)
}

function doNothing(): void {}

/** Starts a driver that nobody awaits, for a walk whose outcome is delivered by its `onEnd`. */
export function driveAside(walk: Walk, pending: Pending, step = pendingStepOf(walk)): void {
  if (pending !== undefined) drive(walk, pending, step, false).then(walk.deferred?.resolve)
}

/** Begins such a walk, or goes on with it. */
export function advanceAside(walk: Walk): void {
  driveAside(walk, advance(walk))
}
