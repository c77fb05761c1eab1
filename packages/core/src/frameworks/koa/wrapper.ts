import { toText } from '../../engine/describe.js'
import { expected, expectFunction, invalidArgument, wareError } from '../../engine/errors.js'
import { mark } from '../../engine/mark.js'
import { tagOf } from '../../engine/values.js'
import { haltAt, haltFromOutside, hostOf } from '../../interop/hosted-run.js'
import { isRefusal } from '../../pipeline/run/refusal.js'
import type { Stop } from '../../pipeline/run/stop.js'
import type { Downstream } from '../../pipeline/types/index.js'
import { becomeCaller, throwUnlessCaught, visitOf } from './visit.js'

// biome-ignore lint/suspicious/noExplicitAny: as in Koa's own types, it must fit both a `Promise<void>` and any use of the result
export type Result = Promise<any>

/**
 * Koa middleware. `next` gives what the later middleware returned.
 *
 * @example
 * const render: Middleware<Koa.Context> = async (context, next) => void (context.body = await next())
 */
export type Middleware<KoaContext> = (context: KoaContext, next: () => Result) => unknown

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
    let refusal: unknown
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
        try {
          downstream = { result: await next(value) }
        } catch (error) {
          if (isRefusal(error)) refusal = error
          throwUnlessCaught(visit, error)
        }
        return own.result
      })
      if (refusal) visit.caught = { refusal, failed: false, value: undefined }
    } catch (error) {
      if (refusal) visit.caught = { refusal, failed: true, value: error }
      throw error
    } finally {
      // Middleware that begins now, in a retry or after a `catch`, answers to the same caller as this one did.
      visit.caller = caller
    }
    if (downstream) return downstream.result

    // Also when the middleware catches an error from `next`: it has answered, so nothing further should run.
    if (!hostOf(context)) for (const host of visit.hosts) haltFromOutside(host)
    return haltAt(name, context, value)
  }
  return mark(wrapper, { name })
}
