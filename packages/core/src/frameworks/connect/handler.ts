import { startHosted } from '../../interop/hosted-run.js'
import {
  type OptionsFor,
  type RequestOptions,
  readOptions,
  type StepOrPipeline,
  toSteps,
} from '../../interop/options.js'
import { abortWhenClientLeaves, type ResponseLike } from '../response.js'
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
  const kinds = { env: 'any', abortOnClose: 'boolean' } as const
  const { env, abortOnClose = false } = readOptions<RequestOptions<Env>>(options, kinds, 'fromStep')
  return createHandler(step, env, { goesOn: true, abortsOnClose: abortOnClose })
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
  ...[options]: OptionsFor<Env>
): Handler<Request, Response> {
  const { env } = readOptions(options, { env: 'any' }, 'toHandler')
  return createHandler(step, env, { goesOn: false, abortsOnClose: true })
}

function createHandler<Request, Response extends ResponseLike, Env>(
  step: StepOrPipeline<Exchange<Request, Response>, unknown, Env>,
  env: unknown,
  mount: Mount,
): Handler<Request, Response> {
  const steps = toSteps(step)

  function runPipeline(req: Request, res: Response, next: Next): void {
    const hosting = new Hosting(mount, req as ExpressRequest, res, next)
    if (mount.abortsOnClose) abortWhenClientLeaves(res, hosting.controller)
    startHosted(steps, { req, res }, { signal: hosting.controller.signal, env }, hosting)
  }
  return runPipeline
}
