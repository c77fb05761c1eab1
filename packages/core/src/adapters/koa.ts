import { expectFunction, toText, wareError } from '../engine/errors.js'
import { mark } from '../engine/mark.js'
import { type Stop, stop } from '../pipeline/stop.js'
import { type StepOrPipeline, toPipeline } from '../pipeline/to-pipeline.js'
import type { Downstream } from '../pipeline/types.js'

export type Middleware<KoaContext> = (context: KoaContext, next: () => Promise<void>) => unknown

/**
 * Turns Koa middleware into a wrapper for `around`, in a pipeline whose value is Koa's context.
 * Middleware that does not call `next` stops the pipeline.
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

  async function wrapper<Value extends KoaContext>(value: Value, next: (value: Value) => Promise<Downstream>) {
    let called = false
    // Also when the middleware catches an error from `next`: it has answered, so nothing further should run.
    let result: Downstream | Stop<Value> = stop(value)
    await middleware(value, async () => {
      // To `around` a second call is a retry, but in Koa it is a mistake.
      if (called) throw wareError('WARE_NEXT_TWICE', `next() has been called multiple times by ${name}`)
      called = true
      result = await next(value)
    })
    return result
  }
  const name = toText(middleware.name || 'Koa middleware')
  return mark(wrapper, { name })
}

/**
 * Turns a step or a pipeline into Koa middleware. It is given Koa's context. Koa's later middleware runs as its last
 * step, so the wrappers after the last `catch` enclose that, and a `stop` skips it.
 *
 * @example
 * app.use(fromStep(api))
 */
export function fromStep<KoaContext extends object>(
  step: StepOrPipeline<KoaContext, unknown>,
): (context: KoaContext, next: () => Promise<unknown>) => Promise<void> {
  const steps = toPipeline(step)
  return async (context, next) => {
    await steps.tap(() => next(), { name: 'next' }).run(context)
  }
}
