import { resume } from './loop.js'
import { PAUSED, READY, type Run } from './run.js'

/**
 * From a dialect's `onSkip`: holds the run until `defer` calls back.
 *
 * @example
 * onSkip: (run) => pause(run, queueMicrotask)
 */
export function pause(run: Run, defer: (callback: () => void) => void): void {
  run.status = PAUSED
  defer(() => {
    if (run.status !== PAUSED) return
    run.status = READY
    resume(run)
  })
}
