import { callWithNextLast } from './call.js'
import type { NextKind } from './dialect.js'
import { expected, wareError } from './errors.js'
import { type Run, Status } from './run.js'
import { shared } from './shared.js'
import { describeStep, type Next, type Step } from './step.js'
import { isThenable } from './values.js'

/** Limits on the number of loops that are on the stack. */
export enum Depth {
  /** Down to this many, a synchronous `next()` runs the later steps inside its own call. */
  Inline = 500,
  /** With more than this, a step fails instead of running. Node's stack holds about 1,200. */
  Max = 1000,
}

/** Ends a run now, with `run.error` as it is, and gives up on any pending step. A finished run stays as it is. */
export function finish(run: Run): void {
  const { status } = run
  if (status === Status.Finished) return
  run.status = Status.Finished
  try {
    run.dialect.finish(run)
    // Not after a throw: that may come back as the rejection of the pending step, and must not be dropped.
    run.last = status
  } finally {
    // A `next` that someone keeps would otherwise keep all of this alive.
    run.steps = run.values = run.state = run.error = undefined as never
  }
}

/**
 * Begins a run, or goes on with it: walks the steps until one is pending or the run ends.
 * Keep it short: V8 inlines it into `next` only while it is under 460 bytes of bytecode.
 */
export function advance(run: Run): void {
  const { dialect } = run
  shared.depth++
  run.looping = true
  try {
    while (run.status === Status.Ready) {
      const index = run.index++
      const step = dialect.stepAt ? dialect.stepAt(run, index) : run.steps[index]
      if (!step) return void finish(run)
      if (run.error ? !step.handlesErrors : step.handlesErrors) {
        dialect.onSkip?.(run, step)
        continue
      }

      // Each step gets its own `next`, so that a late call from an earlier step cannot continue a later one.
      const next =
        step.arity > run.values.length
          ? ((dialect.next as NextKind).bind(run as never, step, index) as Next)
          : undefined
      run.status = index
      try {
        if (shared.depth > Depth.Max) throw tooDeep(run, step)
        const result = step.call ? step.call(run, step, next) : callWithNextLast(run, step, next)
        if (!next || result) (dialect.onReturn ?? onReturn)(run, step, index, result, next)
      } catch (thrown) {
        onThrow(run, step, index, thrown)
      }
    }
  } finally {
    run.looping = false
    shared.depth--
  }
}

/** The once-guard: makes the run ready, if it is still waiting for this step. */
export function claim(run: Run, step: Step, index: number, error?: unknown): unknown {
  if (run.status !== index) return void run.dialect.onLate?.(run, step, index, error)
  run.status = Status.Ready
  return true
}

/** Goes on with a run that has become ready: inside this call, unless the stack is too deep for that. */
export function resume(run: Run): void {
  // A loop that is on the stack goes on by itself when the step returns. Without one, only a fresh stack helps.
  if (shared.depth < (run.looping ? Depth.Inline + 1 : Depth.Max)) advance(run)
  else if (!run.looping) Promise.resolve(run).then(advance)
}

/** A step returned `result`. A thenable continues the run, and so does a value from a step that has no `next`. */
export function onReturn(run: Run, step: Step, index: number, result: unknown, next?: Next): void {
  if (isThenable(result)) {
    adopt(run, step, index, result, onResolve.bind(run, step, index))
  } else if (!next && claim(run, step, index)) run.dialect.onValue(run, result)
}

function onResolve(this: Run, step: Step, index: number, value: unknown): void {
  if (!claim(this, step, index)) return
  this.dialect.onValue(this, value, true)
  resume(this)
}

/** Waits for a step's thenable. A rejection is the step's throw, unless the run has given up on the step. */
export function adopt(
  run: Run,
  step: Step,
  index: number,
  thenable: PromiseLike<unknown>,
  onResolve?: (value: unknown) => void,
): void {
  thenable.then(onResolve, (thrown) => {
    if (run.last === index) return void claim(run, step, index, thrown)
    onThrow(run, step, index, thrown, true)
    resume(run)
  })
}

export function onThrow(run: Run, step: Step, index: number, thrown: unknown, awaited?: boolean): void {
  if (run.status !== index) {
    // The step had continued, so its error is thrown on: after any steps that were put off have run.
    try {
      advance(run)
    } catch (second) {
      Promise.reject(second)
    }
    throw thrown
  }
  run.status = Status.Ready
  run.error = toFailure(step, index, thrown)
  run.dialect.onThrow?.(run, awaited)
}

function tooDeep({ error, status }: Run, step: Step): unknown {
  // A handler that cannot run must not replace the error that it was for.
  return error || wareError('WARE_TOO_DEEP', `Expected at most ${Depth.Max} runs around ${describeStep(step, status)}`)
}

/** What a step threw, as an error that cannot be mistaken for success. */
export function toFailure(step: Step, index: number, cause: unknown): unknown {
  return (
    cause || wareError('WARE_FALSY_ERROR', expected(`an error from ${describeStep(step, index)}`, cause), { cause })
  )
}
