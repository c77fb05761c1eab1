import { toText } from '../engine/describe.js'
import { expectFunction, wareError } from '../engine/errors.js'
import { mark } from '../engine/mark.js'
import { isObject } from '../engine/values.js'
import type { Stop } from '../pipeline/stop.js'
import type { Downstream } from '../pipeline/types.js'
import { haltAt } from './hosted-run.js'
import { type OptionsFor, type RequestOptions, readOptions, type StepOrPipeline, toSteps } from './options.js'
import { abortWhenClientLeaves, isAbortOf, type ResponseLike } from './response.js'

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

/** For each context, the caller of the next middleware to begin. */
const callers = /* @__PURE__ */ new WeakMap<object, Caller>()

function callerOf(context: unknown): Caller {
  return (isObject(context) && callers.get(context)) || {}
}

function becomeCaller(context: unknown): Caller {
  const caller: Caller = {}
  if (isObject(context)) callers.set(context, caller)
  return caller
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
  const name = toText(middleware.name || 'Koa middleware')

  async function wrapper<Value extends KoaContext>(
    value: Value,
    next: (value: Value) => Promise<Downstream>,
    context?: object,
  ): Promise<Downstream | Stop<Value>> {
    const caller = callerOf(value)
    let called = false
    let downstream: { result: Downstream } | undefined
    try {
      caller.result = await middleware(value, async () => {
        // To `around` a second call is a retry, but in Koa it is a mistake.
        if (called) throw wareError('WARE_NEXT_TWICE', `next() has been called multiple times by ${name}`)
        called = true
        const own = becomeCaller(value)
        downstream = { result: await next(value) }
        return own.result
      })
    } finally {
      // Middleware that begins now, in a retry or after a `catch`, answers to the same caller as this one did.
      if (isObject(value)) callers.set(value, caller)
    }
    // Also when the middleware catches an error from `next`: it has answered, so nothing further should run.
    return downstream ? downstream.result : haltAt(name, context, value)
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
    const controller = abortOnClose ? new AbortController() : undefined
    if (controller) abortWhenClientLeaves(context.res, controller)

    // Koa runs its later middleware only once, so a retry gets the first outcome again.
    let later: Promise<unknown> | undefined
    async function runLater(): Promise<void> {
      const caller = callerOf(context)
      later ??= Promise.resolve(next())
      caller.result = await later
    }

    const own = becomeCaller(context)
    try {
      await steps.tap(runLater, { name: 'next' }).run(context, { env, signal: controller?.signal })
    } catch (error) {
      if (!controller || !isAbortOf(controller.signal, error)) throw error
      // Later middleware that has begun knows nothing of the abort, and its error must not be lost.
      return later
    }
    return own.result
  }
}
