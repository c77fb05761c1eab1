import { toText } from '../../engine/describe.js'
import { expected, expectFunction, invalidArgument, wareError } from '../../engine/errors.js'
import { mark } from '../../engine/mark.js'
import { tagOf } from '../../engine/values.js'
import { type Host, haltAt, haltFromOutside, hostOf, startHosted } from '../../interop/hosted-run.js'
import {
  type OptionsFor,
  type RequestOptions,
  readOptions,
  type StepOrPipeline,
  toSteps,
} from '../../interop/options.js'
import type { Stop } from '../../pipeline/run/stop.js'
import type { Outcome } from '../../pipeline/run/walk.js'
import type { Downstream } from '../../pipeline/types/index.js'
import { abortWhenClientLeaves, isAbortOf, type ResponseLike } from '../response.js'

// biome-ignore lint/suspicious/noExplicitAny: as in Koa's own types, it must fit both a `Promise<void>` and any use of the result
type Result = Promise<any>

/**
 * Koa middleware. `next` gives what the later middleware returned.
 *
 * @example
 * const render: Middleware<Koa.Context> = async (context, next) => void (context.body = await next())
 */
export type Middleware<KoaContext> = (context: KoaContext, next: () => Result) => unknown

/** Where middleware leaves its result for the `next` that ran it. The pipeline's own value stays Koa's context. */
interface Caller {
  result?: unknown
}

/** What the conversions share about one request. */
interface Visit {
  /** The caller of the next middleware to begin. */
  caller: Caller
  /** The runs of `fromStep` that are under way. */
  hosts: Set<Host>
}

const visits = /* @__PURE__ */ new WeakMap<object, Visit>()

function visitOf(context: unknown): Visit {
  const key = Object(context)
  const visit = visits.get(key) ?? { caller: {}, hosts: new Set() }
  visits.set(key, visit)
  return visit
}

function becomeCaller(visit: Visit): Caller {
  visit.caller = {}
  return visit.caller
}

/**
 * Turns Koa middleware into a wrapper for `around`, in a pipeline whose value is Koa's context.
 * Middleware that does not call `next` stops the pipeline, and those around it.
 *
 * @example
 * pipeline<Koa.Context>().around(toWrapper(cors())).around(toWrapper(bodyParser()))
 */
export function toWrapper<KoaContext>(
  middleware: Middleware<KoaContext>,
): <Value extends KoaContext>(
  value: Value,
  next: (value: Value) => Promise<Downstream>,
) => Promise<Downstream | Stop<Value>> {
  expectFunction(middleware, 'the middleware')
  // Koa 2 converts such a function. Called as it is, none of its code would run.
  if (tagOf(middleware) === 'GeneratorFunction') {
    throw invalidArgument(expected('middleware that is no generator', middleware, 'Pass it through koa-convert'))
  }
  const name = toText(middleware.name || 'Koa middleware')

  async function wrapper<Value extends KoaContext>(
    value: Value,
    next: (value: Value) => Promise<Downstream>,
    context?: object,
  ): Promise<Downstream | Stop<Value>> {
    const visit = visitOf(value)
    const { caller } = visit
    let called = false
    let downstream: { result: Downstream } | undefined
    try {
      caller.result = await middleware(value, async () => {
        if (typeof next !== 'function') {
          throw invalidArgument(
            `Expected the middleware ${name} to be a wrapper, not a step. Add it with around, not use`,
          )
        }
        // To `around` a second call is a retry, but in Koa it is a mistake.
        if (called) throw wareError('WARE_NEXT_TWICE', `next() has been called multiple times by ${name}`)
        called = true
        const own = becomeCaller(visit)
        downstream = { result: await next(value) }
        return own.result
      })
    } finally {
      // Middleware that begins now, in a retry or after a `catch`, answers to the same caller as this one did.
      visit.caller = caller
    }
    if (downstream) return downstream.result

    // Also when the middleware catches an error from `next`: it has answered, so nothing further should run.
    if (!hostOf(context)) visit.hosts.forEach(haltFromOutside)
    return haltAt(name, context, value)
  }
  return mark(wrapper, { name })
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
): (context: KoaContext, next: () => Promise<unknown>) => Result {
  const steps = toSteps(step)
  const kinds = { env: 'any', abortOnClose: 'boolean' } as const
  const { env, abortOnClose } = readOptions<RequestOptions<Env>>(options, kinds, 'fromStep')

  return async (context: KoaContext & { res?: ResponseLike }, next) => {
    const controller = new AbortController()
    const { signal } = controller
    if (abortOnClose) abortWhenClientLeaves(context.res, controller)
    const visit = visitOf(context)
    const own = becomeCaller(visit)

    // Koa runs its later middleware only once, so a retry gets the first outcome again.
    let later: Promise<unknown> | undefined
    async function runLater(): Promise<void> {
      const { caller } = visit
      later ??= Promise.resolve(next())
      caller.result = await later
    }

    const { failed, value } = await new Promise<Outcome>((resolve) => {
      const host: Host = {
        onEnd(outcome) {
          visit.hosts.delete(host)
          resolve(outcome)
        },
      }
      visit.hosts.add(host)
      startHosted(toSteps(steps.tap(runLater, { name: 'next' })), context, { env, signal }, host)
    })
    if (!failed) return own.result
    if (!isAbortOf(signal, value)) throw value
    // Later middleware that has begun knows nothing of the abort, and its error must not be lost.
    return later
  }
}
