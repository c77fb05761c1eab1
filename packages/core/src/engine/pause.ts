import { resume } from './loop.js'
import { type Run, Status } from './run.js'

/**
 * From a dialect's `onSkip`: holds the run until `defer` calls back.
 *
 * @example
 * onSkip: (run) => pause(run, queueMicrotask)
 */
export function pause(run: Run, defer: (callback: () => void) => void): void {
  run.status = Status.Paused
  defer(() => {
    if (run.status !== Status.Paused) return
    run.status = Status.Ready
    resume(run)
  })
}
