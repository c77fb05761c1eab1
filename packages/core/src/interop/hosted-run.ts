import { advanceAside } from '../pipeline/run/advance.js'
import { SCOPE } from '../pipeline/run/context.js'
import { type Nestable, PLAN } from '../pipeline/run/nestable.js'
import type { Scope } from '../pipeline/run/scope.js'
import { createRootWalk, type StartOptions } from '../pipeline/run/start.js'
import { halt, type Stop } from '../pipeline/run/stop.js'
import type { Outcome, Walk } from '../pipeline/run/walk.js'
import { type About, type Begin, callbackStep } from '../pipeline/steps/callback-step.js'

// How a converted step and the `fromStep` that began its run find each other, through any nesting.

/** Whoever goes on when a run has ended. */
export interface Host {
  onEnd(outcome: Outcome): void
  /** Its run. */
  walk?: Walk
  /** The name of a framework's middleware that has not let the request pass. */
  haltedBy?: string | undefined
  /** Calls a function in the async context that a converted step left inside a wrapper, where it would end. */
  resumeContext?: ((action: () => void) => void) | undefined
}

type Ending = NonNullable<Walk['onEnd']> & { host?: Host }

/** Begins a run. `host.onEnd` is called once, in the async context in which the last converted step went on. */
export function startHosted(steps: Nestable, input: unknown, options: StartOptions, host: Host): void {
  let isLater = false
  const ending: Ending = (outcome) => {
    if (isLater && host.resumeContext) host.resumeContext(() => host.onEnd(outcome))
    else host.onEnd(outcome)
  }
  ending.host = host
  const walk = createRootWalk(steps[PLAN](), input, options, false)
  walk.onEnd = ending
  host.walk = walk
  advanceAside(walk)
  isLater = true
}

/** The walks around the step that was given `context`, innermost first. None, if no pipeline has called it. */
function walksAround(context: object | undefined): Walk[] {
  const walks: Walk[] = []
  const scope = (context as { [SCOPE]?: Scope } | undefined)?.[SCOPE]
  for (let walk = scope?.owner; walk; walk = walk.parent) walks.push(walk)
  return walks
}

/** The host of the run that `context` is from, if it has one. */
export function hostOf(context: object | undefined): Host | undefined {
  const ending: Ending | undefined = walksAround(context).pop()?.onEnd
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
 * of its own, which no `stop` can leave. The host must have given its run a signal.
 */
export function haltFromOutside({ walk: root }: Host): void {
  root?.scope.abort?.liveParts().forEach(({ walks }) => {
    for (const walk of walks.latestFirst()) walk.stopped = walk.halted = true
  })
}

/** Whether the walk is waiting for a promise, as that of a wrapper is. It then goes on in its own async context. */
function isAwaiting(walk: Walk): boolean {
  return !walk.step.endsElsewhere || walk.windUp?.timeout !== undefined
}

/** A promise's reaction runs in the async context in which it was added, and that needs no `node:` module. */
function captureContext(): Host['resumeContext'] {
  let resume: Host['resumeContext']
  new Promise<() => void>((resolve) => {
    resume = resolve
  }).then((action) => action())
  return resume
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
    const isEnclosed = walksAround(context).some(isAwaiting)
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
