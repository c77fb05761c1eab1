import { expectDelay } from '../delay.js'
import { wareError } from '../engine/errors.js'
import { describeStep } from '../engine/step.js'
import { onAbort } from './abort.js'
import type { Call } from './dialect.js'

/** Gives a step a signal of its own, and fails it when `timeout` has passed. */
export function withTimeout(call: Call, timeout: number): Call {
  expectDelay(timeout, 'the timeout')

  return (run, step) => {
    const index = run.status
    const { scope } = run.state
    // No timer can fire during `runSync`.
    if (scope.sync) return call(run, step)

    return new Promise((resolve, reject) => {
      const controller = new AbortController()
      const { signal } = controller
      const release = scope.signal && onAbort(scope.signal, abort)
      const timer = setTimeout(
        () =>
          abort(wareError('WARE_TIMEOUT', `Expected a value from ${describeStep(step, index)} within ${timeout} ms`)),
        timeout,
      )

      function cleanUp(): void {
        clearTimeout(timer)
        release?.()
      }
      function abort(reason: unknown): void {
        cleanUp()
        reject(reason)
        controller.abort(reason)
      }

      new Promise((resolve) =>
        resolve(call(run, step, { ...scope, context: { input: scope.context.input, signal }, signal })),
      )
        .finally(cleanUp)
        .then(resolve, (error) => (signal.aborted ? run.dialect.onLate?.(run, step, index, error) : reject(error)))
    })
  }
}
