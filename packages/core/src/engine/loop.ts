import { expected, wareError } from './errors.js'
import { FINISHED, READY, type Run } from './run.js'
import { getShared, shared } from './shared.js'
import { describeStep, type Next, type Step } from './step.js'
import { isPromise, isThenable } from './values.js'

/** Down to this many loops on the stack, a synchronous `next()` runs the later steps inside its own call. */
export const INLINE_DEPTH = 500
/** With more loops on the stack than this, a step fails instead of running. */
const MAX_DEPTH = 1500

/**
 * Begins a run. If it ends synchronously, returns what the dialect's `finish` returned.
 * `parent` tells observers of the run that this one is part of.
 */
export function start<State>(run: Run<State>, parent?: object): unknown
export function start(run: Run, parent?: object): unknown {
  getShared().watch?.(run, parent)
  return advance(run)
}

/** Ends a run now, with `run.error` as it is, and gives up on any pending step. A finished run stays as it is. */
export function finish<State>(run: Run<State>): unknown
export function finish(run: Run): unknown {
  const { status } = run
  if (status === FINISHED) return
  run.status = FINISHED
  try {
    const result = run.dialect.finish(run)
    // Not after a throw: that may come back as the rejection of the pending step, and must not be dropped.
    run.last = status
    return result
  } finally {
    // A `next` that someone keeps would otherwise keep all of this alive.
    run.steps = run.values = run.state = run.error = run.promise = undefined as never
  }
}

/** Walks the steps until one is pending or the run ends. */
function advance(run: Run): unknown {
  const { dialect } = run
  shared.depth++
  run.looping = true
  try {
    while (run.status === READY) {
      const index = run.index++
      const step = dialect.stepAt ? dialect.stepAt(run, index) : run.steps[index]
      if (!step) return finish(run)

      if (!run.error !== !(step.marks?.handlesErrors ?? dialect.isHandler?.(run, step))) {
        dialect.onSkip?.(run, step)
        continue
      }

      const takesNext =
        step.marks?.takesNext ?? dialect.takesNext ?? step.arity > run.values.length + (run.error ? 1 : 0)
      const next = takesNext ? createNext(run, step, index) : undefined
      run.status = index
      try {
        if (shared.depth > MAX_DEPTH) {
          throw (
            run.error ||
            wareError('WARE_TOO_DEEP', `Expected at most ${MAX_DEPTH} runs around ${describeStep(step, index)}`)
          )
        }
        const result = dialect.call(run, step, next)
        const awaits = !next || dialect.awaitsAlways
        // Otherwise only a real promise is touched: calling `then` would set off a lazy query a second time.
        if (awaits ? isThenable(result) : isPromise(result))
          adopt(run, step, index, result as PromiseLike<unknown>, awaits)
        else if (!next && claim(run, step, index)) dialect.onValue(run, result)
      } catch (thrown) {
        if (run.status !== index) throwOn(run, thrown)
        fail(run, step, index, thrown)
      }
    }
  } finally {
    run.looping = false
    shared.depth--
  }
}

/** Each step gets its own `next`, so that a late call from an earlier step cannot continue a later one. */
function createNext(run: Run, step: Step, index: number): Next {
  return (...args) => {
    if (!claim(run, step, index, args)) return
    run.dialect.onNext?.(run, args)
    resume(run)
  }
}

function adopt(run: Run, step: Step, index: number, thenable: PromiseLike<unknown>, awaits: unknown): void {
  const promise = thenable.then(
    (value) => {
      if (!awaits || !claim(run, step, index)) return
      run.dialect.onValue(run, value, true)
      return resume(run)
    },
    (thrown) => {
      if (run.last === index) return claim(run, step, index, [thrown])
      if (run.status !== index) throw thrown
      fail(run, step, index, thrown, true)
      return resume(run)
    },
  )
  // A thenable may call back at once, and its `then` need not return anything.
  if (run.status === index) run.promise = promise || thenable
}

/** The once-guard: makes the run ready, if it is still waiting for this step. */
function claim(run: Run, step: Step, index: number, args?: unknown[]): unknown {
  if (run.status !== index) return void run.dialect.onLate?.(run, step, index, args ?? [])
  run.status = READY
  return true
}

function fail(run: Run, step: Step, index: number, cause: unknown, awaited?: boolean): void {
  run.status = READY
  run.error =
    cause || wareError('WARE_FALSY_ERROR', expected(`an error from ${describeStep(step, index)}`, cause), { cause })
  run.dialect.onThrow?.(run, awaited)
}

/** Goes on with a run that has become ready: inside this call, unless the stack is too deep for that. */
export function resume(run: Run): unknown {
  // A loop that is on the stack goes on by itself when the step returns. Without one, only a fresh stack helps.
  if (shared.depth < (run.looping ? INLINE_DEPTH : MAX_DEPTH)) return advance(run)
  if (!run.looping) Promise.resolve(run).then(advance)
}

/** A step threw after it had continued. That goes to the caller, once any steps that were put off have run. */
function throwOn(run: Run, thrown: unknown): never {
  try {
    advance(run)
  } catch (second) {
    Promise.reject(second)
  }
  throw thrown
}
