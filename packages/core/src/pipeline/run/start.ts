import { expectDelay } from '../../engine/delay.js'
import { expected, invalidArgument } from '../../engine/errors.js'
import { after } from '../../engine/eventually.js'
import { SCOPE } from '../../engine/shared.js'
import { Abort } from './abort.js'
import { setDeadline } from './deadline.js'
import type { Plan } from './plan.js'
import { begin, promisedResultOf } from './result.js'
import { createScope, type Scope, type Surroundings } from './scope.js'
import { isSignal } from './signal.js'
import { halt } from './stop.js'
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

export function runSync(plan: Plan, input: unknown, options: StartOptions | null | undefined): unknown {
  return begin(createRootWalk(plan, input, options, true), plan, resultOf)
}

/** For other releases: the `run` of a `Contract`. */
export function runByContract(plan: Plan, input: unknown, options: StartOptions, sync: boolean): unknown {
  const walk = createRootWalk(plan, input, options, sync)
  return after(begin(walk, plan, resultOf), (value) => (walk.halted ? halt(value) : value))
}

/** The adapters drive such a walk themselves, to go on inside whatever ends it. `host` is how they abort it. */
export function createRootWalk(
  plan: Plan,
  input: unknown,
  options: StartOptions | null | undefined,
  sync: boolean,
  host?: Abort,
): Walk {
  if (!options)
    return createWalk(
      plan,
      input,
      createScope(input, { env: undefined, sync, abort: undefined, heldSteps: undefined, caller: undefined }),
    )
  const surroundings = readOptions(plan, options, sync, host)
  const walk = createWalk(plan, input, createScope(input, surroundings))
  if (surroundings.abort && !sync && options.timeout !== undefined)
    setDeadline(walk, surroundings.abort, options.timeout)
  return walk
}

function readOptions(plan: Plan, options: StartOptions, sync: boolean, host: Abort | undefined): Surroundings {
  const outer = options[SCOPE]
  if (outer === undefined) expectRunOptions(options)
  // Nothing can abort `runSync`.
  const signal = sync ? undefined : options.signal
  const outermost = signal ? new Abort(undefined, signal) : host
  // A deadline or a refusal cannot abort the caller's own signal, so then the steps get another.
  const isOwn = !sync && (options.timeout !== undefined || (signal && plan.start.guardFollows))
  const abort = isOwn ? new Abort(outermost) : outermost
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
