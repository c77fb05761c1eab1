import { expectDelay } from '../../engine/delay.js'
import { expected, invalidArgument } from '../../engine/errors.js'
import { Abort } from './abort.js'
import { SCOPE } from './context.js'
import { setDeadline } from './deadline.js'
import type { Plan } from './plan.js'
import { begin, promisedResultOf } from './result.js'
import { createScope, type Scope, type Surroundings } from './scope.js'
import { isSignal } from './signal.js'
import { createWalk, resultOf, type Walk } from './walk.js'

// The ways to begin a run. They differ only in how the outcome gets to the caller.

export interface StartOptions {
  signal?: AbortSignal | undefined
  env?: unknown
  timeout?: number | undefined
  /** There when a step's context is given as the options. */
  [SCOPE]?: Scope
}

/** For `run`: always a promise. */
export function run(getPlan: () => Plan, input: unknown, options?: StartOptions | null): Promise<unknown> {
  try {
    const plan = getPlan()
    return begin(createRootWalk(plan, input, options, false), plan, promisedResultOf)
  } catch (error) {
    return Promise.reject(error)
  }
}

/** For `runSync` and interop: returns or throws if every step was synchronous, and otherwise gives a promise. */
export function execute(plan: Plan, input: unknown, options: StartOptions | null | undefined, sync: boolean): unknown {
  return begin(createRootWalk(plan, input, options, sync), plan, resultOf)
}

/** The adapters drive such a walk themselves, to go on inside whatever ends it. */
export function createRootWalk(
  plan: Plan,
  input: unknown,
  options: StartOptions | null | undefined,
  sync: boolean,
): Walk {
  if (!options)
    return createWalk(
      plan,
      input,
      createScope(input, { env: undefined, sync, abort: undefined, heldSteps: undefined, caller: undefined }),
    )
  const surroundings = readOptions(options, sync)
  const walk = createWalk(plan, input, createScope(input, surroundings))
  if (surroundings.abort && !sync && options.timeout !== undefined)
    setDeadline(walk, surroundings.abort, options.timeout)
  return walk
}

function readOptions(options: StartOptions, sync: boolean): Surroundings {
  const outer = options[SCOPE]
  if (outer === undefined) expectRunOptions(options)
  // Nothing can abort `runSync`. A context's signal that never aborts is not worth making.
  const signal = sync || (outer && !outer.abort) ? undefined : options.signal
  const bySignal = signal ? new Abort(undefined, signal) : undefined
  const abort = sync || options.timeout === undefined ? bySignal : new Abort(bySignal)
  return { env: options.env, sync, abort, heldSteps: outer?.heldSteps, caller: outer?.owner }
}

/** Any object or number will do, so that `run(value, context)` and `urls.map(steps.run)` work. */
function expectRunOptions(options: StartOptions): void {
  if (typeof options === 'function') {
    throw invalidArgument(
      expected('options after the input of a run', options, 'A run takes no callback: use its result'),
    )
  }
  const { signal, timeout } = options
  if (isSignal(options)) {
    throw invalidArgument(expected('{ signal } after the input of a run', options, 'Put the signal in braces'))
  }
  if (signal && !isSignal(signal)) {
    throw invalidArgument(expected('an AbortSignal as the signal of a run', signal, 'Pass controller.signal'))
  }
  if (timeout !== undefined) expectDelay(timeout, 'the timeout of a run')
}
