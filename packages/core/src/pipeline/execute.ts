import { wareError } from '../engine/errors.js'
import { advance, finish } from '../engine/loop.js'
import { createRun } from '../engine/run.js'
import { describeStep, type Step } from '../engine/step.js'
import { onAbort } from './abort.js'
import { dialect } from './dialect.js'
import type { Scope } from './scope.js'

/** Runs the steps from `index` on. Returns or throws if all were synchronous, and otherwise gives a promise. */
export function execute(scope: Scope, index: number, value: unknown): unknown {
  const { steps, signal } = scope
  signal?.throwIfAborted()

  const values = [value, scope.context]
  let failed: unknown
  let deliver: (() => void) | undefined
  const run = createRun(
    dialect,
    steps,
    values,
    {
      scope,
      stopped: false,
      done(error) {
        release?.()
        // The reason of an abort may be falsy.
        failed = error || signal?.aborted
        if (failed) values[0] = signal?.aborted ? signal.reason : error
        deliver?.()
      },
    },
    scope.parent,
  )
  function giveUp(error: unknown): void {
    if (run.state) run.error = error
    finish(run)
  }
  const release =
    signal &&
    onAbort(signal, (reason) => {
      run.steps = []
      // Not at once: a step that aborts its own run may yet throw, and that would be thrown on as too late.
      Promise.resolve().then(() => giveUp(reason))
    })

  run.index = index
  advance(run)
  if (run.state && scope.sync) {
    giveUp(
      wareError(
        'WARE_ASYNC_STEP',
        `Expected a value from ${describeStep(steps[run.status] as Step, run.status)}, not a promise`,
      ),
    )
  }

  if (run.state) {
    return new Promise((resolve, reject) => {
      deliver = () => (failed ? reject : resolve)(values[0])
    })
  }
  if (failed) throw values[0]
  return values[0]
}
