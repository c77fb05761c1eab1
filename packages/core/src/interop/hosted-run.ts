import { captureContext } from '../engine/async-context.js'
import { PLAN, SCOPE } from '../engine/shared.js'
import type { Abort } from '../pipeline/run/abort.js'
import { advanceAside } from '../pipeline/run/advance.js'
import type { Nestable } from '../pipeline/run/nestable.js'
import type { Scope } from '../pipeline/run/scope.js'
import { createRootWalk, type StartOptions } from '../pipeline/run/start.js'
import { halt, type Stop } from '../pipeline/run/stop.js'
import type { Outcome, Walk } from '../pipeline/run/walk.js'
import { type About, type Begin, callbackStep } from '../pipeline/steps/callback-step.js'

// How a converted step and the `fromStep` that began its run find each other, through any nesting.

/** Whoever goes on when a run has ended. */
export interface Host {
  onEnd(outcome: Outcome): void
  /** What it aborts its run with, and finds that run's walks by. */
  abort?: Abort
  /** The name of a framework's middleware that has not let the request pass. */
  haltedBy?: string | undefined
  /** Calls a function in the async context that a converted step left inside a wrapper, where it would end. */
  resumeContext?: ((action: () => void) => void) | undefined
}

type Ending = NonNullable<Walk['onEnd']> & { host?: Host }

/** Begins a run. `host.onEnd` is called once, in the async context in which the last converted step went on. */
export function startHosted(steps: Nestable, input: unknown, options: StartOptions, host: Host): void {
  let isLater = false
  const ending: Ending = (outcome, { halted }) => {
    // Its converted steps cannot find this host.
    if (halted) host.haltedBy ??= 'of another release'
    if (isLater && host.resumeContext) host.resumeContext(() => host.onEnd(outcome))
    else host.onEnd(outcome)
  }
  ending.host = host
  const walk = createRootWalk(steps[PLAN](), input, options, false, host.abort)
  walk.onEnd = ending
  advanceAside(walk)
  isLater = true
}

/** That of the step that was given `context`. There is none, unless a pipeline of this release has called it. */
function scopeOf(context: object | undefined): Scope | undefined {
  return (context as { [SCOPE]?: Scope } | undefined)?.[SCOPE]
}

/** Whether the pipeline has given up on the step that was given `context`. It makes no signal for that. */
export function isAbandoned(context: { signal: AbortSignal } | undefined): boolean {
  const scope = scopeOf(context)
  return (scope ? scope.abort : context?.signal)?.aborted === true
}

/** The host of the run that `context` is from, if it has one. */
export function hostOf(context: object | undefined): Host | undefined {
  const ending: Ending | undefined = scopeOf(context)?.owner?.root.onEnd
  return ending?.host
}

/** What the step of the middleware `name` ends with, when the framework would run nothing after that middleware. */
export function haltAt<Value>(name: string, context: object | undefined, value: Value): Stop<Value> {
  const host = hostOf(context)
  if (host) host.haltedBy = name
  return halt(value)
}

/**
 * Ends the run of `host` as if its pending steps were to return a `halt`. That is for when one of them has begun a run
 * of its own, which no `stop` can leave. If that run is to fail with `exit`, no `catch` gets that error.
 */
export function haltFromOutside({ abort }: Host, exit?: unknown): void {
  abort?.liveParts().forEach(({ walks }) => {
    for (const walk of walks.latestFirst()) {
      walk.stopped = walk.halted = true
      walk.root.exit ??= exit
    }
  })
}

/** Whether a walk around the step waits for a promise, as that of a wrapper does. It goes on in its own async context. */
function isAwaited(context: object | undefined): boolean {
  let walk = scopeOf(context)?.owner
  while (walk?.step.endsElsewhere && walk.windUp?.timeout === undefined) walk = walk.parent
  return walk !== undefined
}

/**
 * Makes a native step from work that ends in a callback. The later steps run inside that callback, and so does whatever
 * follows a `fromStep` around them: all have its async context. Called directly, the step acts as `fromCallback` does.
 *
 * @example
 * const step = convertedStep((input: string, callback) => legacy.run(input, callback), { name: 'legacy' })
 */
export function convertedStep<Input, Output>(
  begin: Begin<Input, Output>,
  about: About<Input>,
): (input: Input) => Output | Promise<Output> {
  const beginHosted: Begin<Input, Output> = (input, callback, context) => {
    const host = hostOf(context)
    if (!host) return begin(input, callback, context)
    const isEnclosed = isAwaited(context)
    let hasCalledBack = false
    const callbackInContext: typeof callback = (error, value) => {
      if (!hasCalledBack) host.resumeContext = isEnclosed ? captureContext() : undefined
      hasCalledBack = true
      callback(error, value)
    }
    return begin(input, callbackInContext, context)
  }
  return callbackStep(beginHosted, { definedBy: begin, ...about })
}
