import { startHosted } from '../../interop/hosted-run.js'
import {
  type HandlerOptions,
  type OptionsFor,
  type RequestOptions,
  type StepOrPipeline,
  toSteps,
} from '../../interop/options.js'
import { abortWhenClientLeaves } from '../client.js'
import { readMountOptions } from '../mount-options.js'
import type { ResponseLike } from '../response.js'
import type { ExpressRequest, Next } from './express.js'
import { Hosting, type Mount } from './hosting.js'
import type { Exchange } from './step.js'

export { type Exchange, type Middleware, toStep } from './step.js'

/**
 * What `fromStep` and `toHandler` give to the framework.
 *
 * @example
 * const handler: Handler<Request, Response> = toHandler(api)
 */
export type Handler<Request, Response> = (req: Request, res: Response, next: (error?: unknown) => void) => void

/**
 * Turns a step or a pipeline into Connect or Express middleware. It is given `{ req, res }`. A failure goes to
 * `next(error)`, and a success or a `stop` to `next()`, unless the response has closed, or a native step has begun or
 * ended it. For a pipeline that gives the answer, use `toHandler`.
 *
 * @example
 * app.use(fromStep(signedIn, { abortOnClose: true }))
 */
export function fromStep<Request, Response extends ResponseLike, Env = unknown>(
  step: StepOrPipeline<Exchange<Request, Response>, unknown, Env>,
  ...[options]: OptionsFor<Env, RequestOptions<Env>>
): Handler<Request, Response> {
  const { abortOnClose = false, env, timeout } = readMountOptions(options, 'fromStep', { abortOnClose: 'boolean' })
  return createHandler(step, { env, timeout }, { goesOn: true, abortsOnClose: abortOnClose })
}

/**
 * Turns a step or a pipeline into a final handler. It is given `{ req, res }`. A failure goes to `next(error)`. A
 * success or a `stop` never calls `next`, so the answer may begin later. The run aborts when the client leaves before
 * the answer is complete.
 *
 * @example
 * app.get('/page', toHandler(({ res }) => res.render('page')))
 */
export function toHandler<Request, Response extends ResponseLike, Env = unknown>(
  step: StepOrPipeline<Exchange<Request, Response>, unknown, Env>,
  ...[options]: OptionsFor<Env, HandlerOptions<Env>>
): Handler<Request, Response> {
  const { env, timeout } = readMountOptions(options, 'toHandler')
  return createHandler(step, { env, timeout }, { goesOn: false, abortsOnClose: true })
}

function createHandler<Request, Response extends ResponseLike, Env>(
  step: StepOrPipeline<Exchange<Request, Response>, unknown, Env>,
  runOptions: HandlerOptions<unknown>,
  mount: Mount,
): Handler<Request, Response> {
  const steps = toSteps(step)

  function runPipeline(req: Request, res: Response, next: Next | undefined): void {
    const hosting = new Hosting(mount, req as ExpressRequest, res, next ?? throwOn)
    if (mount.abortsOnClose) abortWhenClientLeaves(res, hosting.abort)
    startHosted(steps, { req, res }, runOptions, hosting)
  }
  return runPipeline
}

/** Stands in for `next` on a plain server, which gives none. */
function throwOn(error: unknown): void {
  if (error) throw error
}
