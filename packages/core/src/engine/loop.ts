import { callWithNextLast } from './call.js'
import { Depth, hasStackLeft, tooDeep } from './depth.js'
import { toFailure } from './errors.js'
import { finish, setError } from './operations.js'
import { type Run, Status } from './run.js'
import { shared } from './shared.js'
import { describeStep, type Next, type Step } from './step.js'
import { isPromise, isThenable } from './values.js'

// The loop of the five flavours. While a step is pending, `run.status` is its index. However the step continues (a
// return, a thenable, `next` or a throw), the run becomes ready only if it is still waiting for that index.

/**
 * Begins a run, or goes on with it: walks the steps until one is pending or the run ends.
 * Keep it short: V8 inlines it into `next` only while it is under 460 bytes of bytecode.
 */
export function advance(run: Run): void {
  shared.depth++
  run.looping = true
  try {
    while (run.status === Status.Ready) {
      const index = run.index++
      const step = stepAt(run, index)
      if (step === undefined) finish(run)
      else if (run.error ? step.handlesErrors === true : step.handlesErrors === false) {
        const next = beginStep(run, step, index)
        try {
          if (shared.depth > Depth.Max) throw tooDeep(step, index, run.error)
          const result = step.call === undefined ? callWithNextLast(run, step, next) : step.call(run, step, next)
          if (next === undefined || result) (run.dialect.onReturn ?? onReturn)(run, step, index, result, next)
        } catch (thrown) {
          onThrow(run, step, index, thrown)
        }
      } else run.dialect.onSkip?.(run, step)
    }
  } finally {
    run.looping = false
    shared.depth--
  }
}

function stepAt(run: Run, index: number): Step | undefined {
  if (run.skipsRemaining === true) return undefined
  return run.dialect.stepAt === undefined ? run.steps[index] : run.dialect.stepAt(run, index)
}

/** Makes the run wait for `step`, and gives the step's `next` if it takes one. */
function beginStep(run: Run, step: Step, index: number): Next | undefined {
  run.status = index
  run.step = step
  run.runsBeforeStep = shared.runs
  if (step.arity <= run.values.length) return undefined
  // Each step gets its own `next`, so that a late call from an earlier step cannot continue a later one.
  // The dialect vouches that its kind of `next` suits its runs.
  return (run.dialect.next as (this: Run, step: Step, index: number) => void).bind(run, step, index)
}

/** The once-guard: makes the run ready and gives `true`, if it is still waiting for this step. */
export function claim(run: Run, step: Step, index: number, error?: unknown): boolean {
  if (run.status === index) {
    run.status = Status.Ready
    return true
  }
  run.dialect.onLate?.(run, step, index, error)
  return false
}

/** Goes on with a run that has become ready: inside this call, unless the stack is too deep for that. */
export function resume(run: Run): void {
  if (shared.depth <= Depth.Inline) advance(run)
  // A loop that is on the stack goes on by itself when the step returns.
  else if (run.looping === true) return
  else if (shared.depth < Depth.Max && hasStackLeft()) advance(run)
  else Promise.resolve(run).then(advance)
}

/** A step returned `result`. A thenable continues the run, and so does a value from a step that has no `next`. */
export function onReturn(run: Run, step: Step, index: number, result: unknown, next?: Next): void {
  if (isThenable(result)) adopt(run, step, index, result, true)
  else if (!next && claim(run, step, index)) run.dialect.onValue(run, result)
}

/** Waits for a step's thenable. Its rejection counts as the step's throw. Its value counts only if it `continues`. */
export function adopt(run: Run, step: Step, index: number, thenable: PromiseLike<unknown>, continues: boolean): void {
  // A thenable may call back more than once.
  let settled = false

  function onResolve(value: unknown): void {
    settled = true
    if (!continues || !claim(run, step, index)) return
    run.dialect.onValue(run, value, true)
    resume(run)
  }

  function onReject(thrown: unknown): void {
    if (settled || wasGivenUpOn(run, index)) {
      run.dialect.onLate?.(run, step, index, thrown, settled)
      return
    }
    settled = true
    onThrow(run, step, index, thrown, true)
    resume(run)
  }

  const chained = thenable.then(onResolve, onReject)
  // A `then` that takes no second callback tells of a rejection only through the promise that it returns.
  if (!isPromise(thenable) && isPromise(chained)) {
    chained.catch((thrown) => (settled ? Promise.reject(thrown) : onReject(thrown)))
  }
}

function wasGivenUpOn(run: Run, index: number): boolean {
  return run.last === index
}

/** A step threw. That is its failure, unless it had continued already: then the error is thrown on, up the stack. */
export function onThrow(run: Run, step: Step, index: number, thrown: unknown, awaited?: boolean): void {
  if (run.status === index) {
    run.status = Status.Ready
    setError(run, toFailure(thrown, describeStep(step, index)))
    run.dialect.onThrow?.(run, awaited)
    return
  }
  // Past `Depth.Inline`, the step's `next()` has left the later steps to the loop that this throw is about to end.
  try {
    advance(run)
  } catch (second) {
    // Only one can be thrown, so the other becomes an unhandled rejection.
    Promise.reject(second)
  }
  throw thrown
}
