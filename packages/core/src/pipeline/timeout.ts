import { expectDelay } from '../delay.js'
import { wareError } from '../engine/errors.js'
import { describeStep, type Step } from '../engine/step.js'
import { isThenable } from '../engine/values.js'
import type { Invoke } from './dialect.js'
import { createContext, onAbort, signalOf } from './signal.js'

/** Gives a step a signal of its own, and fails it when `timeout` has passed. */
export function withTimeout(invoke: Invoke, timeout: number, stepIndex: number): Invoke {
  expectDelay(timeout, `the timeout of the step at index ${stepIndex}`)

  return (run, context) => {
    // No timer can fire during `runSync`.
    if (run.state.sync) return invoke(run, context)

    const index = run.status
    const step = run.steps[index] as Step
    const controller = new AbortController()
    const { signal } = controller
    const outerSignal = signalOf(context)
    let rejectStep: ((reason: unknown) => void) | undefined

    const timer = setTimeout(() => {
      const error = wareError('WARE_TIMEOUT', `Expected ${describeStep(step, index)} to end within ${timeout} ms`)
      abort(error)
      rejectStep?.(error)
    }, timeout)
    const release = outerSignal && onAbort(outerSignal, () => abort(outerSignal.reason))

    function cleanUp(): void {
      clearTimeout(timer)
      release?.()
    }
    function abort(reason: unknown): void {
      cleanUp()
      controller.abort(reason)
    }

    let result: unknown
    try {
      result = invoke(run, createContext(context.input, signal))
    } finally {
      if (!isThenable(result)) cleanUp()
    }
    if (!isThenable(result)) return result

    return new Promise((resolve, reject) => {
      rejectStep = reject
      Promise.resolve(result)
        .finally(cleanUp)
        .then(resolve, (error) => (signal.aborted ? run.dialect.onLate?.(run, step, index, [error]) : reject(error)))
    })
  }
}
