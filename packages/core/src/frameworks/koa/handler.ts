import { type Host, hostOf, startHosted } from '../../interop/hosted-run.js'
import { type OptionsFor, type RequestOptions, type StepOrPipeline, toSteps } from '../../interop/options.js'
import { Abort } from '../../pipeline/run/abort.js'
import { isExecutable, isNestable, otherRelease } from '../../pipeline/run/nestable.js'
import { isRefusal } from '../../pipeline/run/refusal.js'
import type { Outcome } from '../../pipeline/run/walk.js'
import { abortWhenClientLeaves, isAbortOf } from '../client.js'
import { readMountOptions } from '../mount-options.js'
import type { ResponseLike } from '../response.js'
import { becomeCaller, throwUnlessCaught, type Visit, visitOf } from './visit.js'
import type { Result } from './wrapper.js'

type KoaNext = () => Promise<unknown>

/** One request's way through a `fromStep`. */
interface KoaHost extends Host {
  visit: Visit
  next: KoaNext | undefined
  /** Koa runs its later middleware only once, so a retry gets the first outcome again. */
  later: Promise<unknown> | undefined
}

/**
 * Turns a step or a pipeline into Koa middleware. It is given Koa's context. Koa's later middleware runs as its last
 * step, so the wrappers after the last `catch` enclose that, and a `stop` skips it.
 *
 * @example
 * app.use(fromStep(site, { abortOnClose: true }))
 */
export function fromStep<KoaContext extends object, Env = unknown>(
  step: StepOrPipeline<KoaContext, unknown, Env>,
  ...[options]: OptionsFor<Env, RequestOptions<Env>>
): (context: KoaContext, next?: KoaNext) => Result {
  // As one step, its wrappers would not enclose the later middleware, and its `stop` would not skip that.
  if (isExecutable(step) && !isNestable(step)) throw otherRelease("in Koa's fromStep")
  const steps = toSteps(toSteps(step).tap(runLater, { name: 'next' }))
  const { env, timeout, abortOnClose } = readMountOptions(options, 'fromStep', { abortOnClose: 'boolean' })
  const runOptions = { env, timeout }

  return async (context: KoaContext & { res?: ResponseLike }, next) => {
    const abort = new Abort(undefined)
    if (abortOnClose) abortWhenClientLeaves(context.res, abort)
    else abort.mayAbort = false
    const visit = visitOf(context)
    const own = becomeCaller(visit)

    let host!: KoaHost
    // The host outlives the run if a step keeps its context, so the promise is not given the last value.
    const failure = await new Promise<Outcome | undefined>((resolve) => {
      function onEnd(outcome: Outcome): void {
        visit.hosts.splice(visit.hosts.indexOf(host), 1)
        resolve(outcome.failed ? outcome : undefined)
      }
      host = { onEnd, abort, visit, next, later: undefined }
      visit.hosts.push(host)
      startHosted(steps, context, runOptions, host)
    })
    if (!failure) return own.result
    const { value } = failure
    // Later middleware that has begun knows nothing of the abort, and its error must not be lost.
    if (isAbortOf(abort, value)) return host.later
    // A guard that has sent its own answer has said all there is to say.
    if (!(isRefusal(value) && context.res?.writableEnded)) throwUnlessCaught(visit, value)
    return own.result
  }
}

async function runLater(_value: unknown, context: object): Promise<void> {
  const host = hostOf(context) as KoaHost
  const { next, visit } = host
  const { caller } = visit
  host.later ??= Promise.resolve(next?.())
  caller.result = await host.later
}
