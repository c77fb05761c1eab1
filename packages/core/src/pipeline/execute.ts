import { wareError } from '../engine/errors.js'
import { finish, start } from '../engine/loop.js'
import { createRun, type Run } from '../engine/run.js'
import { describeStep } from '../engine/step.js'
import { dialect, type Execution, type PipelineStep, type Plan } from './dialect.js'
import { onAbort, signalOf } from './signal.js'
import type { Context } from './types.js'

const NO_VALUES: never[] = []

export function createPlan(steps: PipelineStep[]): Plan {
  const wrapped = steps.map((step) => (step.marks ? undefined : step))
  const ends = steps.map(() => steps.length)
  for (let index = steps.length, end = index; index--; ) {
    if (!wrapped[index]) end = index
    ends[index] = end
  }
  return { steps, wrapped, ends }
}

/**
 * Runs a plan, or with `outer` the steps inside the wrapper at `outerIndex`.
 * Returns or throws if every step was synchronous, and otherwise gives a promise.
 */
export function execute(
  plan: Plan,
  value: unknown,
  context: Context<unknown>,
  sync: boolean,
  outer?: Run<Execution>,
  outerIndex = -1,
): unknown {
  const state: Execution = {
    plan,
    context,
    sync,
    value,
    failed: false,
    stopped: false,
    outer,
    outerIndex,
    release: undefined,
    deliver: undefined,
  }
  const run = createRun(dialect, outer ? plan.wrapped : plan.steps, NO_VALUES, state)
  run.index = outerIndex + 1

  const signal = signalOf(context)
  if (signal) abortWith(signal, run)
  start(run, outer)
  if (!run.state) return unwrap(state)

  const step = run.steps[run.status] as PipelineStep
  if (sync) {
    giveUp(
      run,
      wareError(
        'WARE_ASYNC_STEP',
        `Expected no asynchronous step under runSync, not ${describeStep(step, run.status)}`,
      ),
    )
    return unwrap(state)
  }
  // A wrapper with nothing after it has a promise that can be this run's too. That saves one for each layer.
  if (step.wraps && !signal && !run.steps[run.index]) {
    state.deliver = unwrap
    return run.promise
  }
  return defer(state)
}

function abortWith(signal: AbortSignal, run: Run<Execution>): void {
  if (signal.aborted) throw signal.reason
  run.state.release = onAbort(signal, () => giveUp(run, signal.reason))
}

function giveUp(run: Run<Execution>, reason: unknown): void {
  // The reason may be falsy.
  run.state.failed = true
  run.error = reason
  finish(run)
}

function unwrap({ failed, value }: Execution): unknown {
  if (failed) throw value
  return value
}

function defer(state: Execution): Promise<unknown> {
  return new Promise((resolve, reject) => {
    state.deliver = ({ failed, value }) => (failed ? reject : resolve)(value)
  })
}
