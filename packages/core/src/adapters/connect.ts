import type { Dialect } from '../engine/dialect.js'
import { expected, expectFunction, invalidArgument } from '../engine/errors.js'
import { advance } from '../engine/loop.js'
import { ignoreResultBesideNext, plainNext } from '../engine/next.js'
import { finish } from '../engine/operations.js'
import { createRun } from '../engine/run.js'
import { createStep } from '../engine/step.js'
import { fromCallback, type StepOrPipeline, toCallback } from '../interop.js'
import { type Stop, stop } from '../pipeline/stop.js'

/** The little that is needed of Node's `ServerResponse`. */
export interface ResponseLike {
  readonly headersSent: boolean
  readonly writableEnded: boolean
  readonly destroyed: boolean
  once(event: 'close', listener: () => void): unknown
  off(event: 'close', listener: () => void): unknown
}

/** The value that flows through a pipeline of Connect or Express middleware. */
export interface Exchange<Request, Response> {
  req: Request
  res: Response
}

export type Middleware<Request, Response> = (req: Request, res: Response, next: (error?: unknown) => void) => unknown

/** What `fromStep` keeps about a response, for the middleware that runs inside it. */
interface Hosting {
  next: (error?: unknown) => void
  /** How far the response had got when middleware last asked to go on. */
  progress: number
}

const hostings = /* @__PURE__ */ new WeakMap<ResponseLike, Hosting>()

const progressOf = (res: ResponseLike): number => +res.headersSent + +res.writableEnded

/** One middleware is a run of its own, so that the engine guards its `next` and catches its rejection. */
const dialect: Dialect<(error: unknown) => void> = {
  flavour: 'connect',
  next: plainNext,
  stepAt: undefined,
  onReturn: ignoreResultBesideNext,
  onValue() {},
  onThrow: undefined,
  onSkip: undefined,
  onLate: undefined,
  finish: ({ state: done, error }) => done(error),
}

/**
 * Turns Connect or Express middleware into a step, which hands its `{ req, res }` on.
 * If the response closes before the middleware calls `next`, the pipeline stops.
 *
 * @example
 * pipeline<Exchange<Request, Response>>().use(toStep(cors())).use(toStep(express.json()))
 */
export function toStep<Request, Response>(
  middleware: Middleware<Request, Response>,
): <Value extends Exchange<Request, Response & ResponseLike>>(
  value: Value,
) => Value | Stop<Value> | Promise<Value | Stop<Value>> {
  expectFunction(middleware, 'the middleware')
  if (middleware.length > 3) {
    throw invalidArgument('Expected middleware of (req, res, next), not an error handler. For errors, use catch')
  }
  const steps = [createStep(middleware, true)]

  function connect<Value extends Exchange<Request, Response & ResponseLike>>(value: Value) {
    if (typeof value?.res?.once !== 'function')
      throw invalidArgument(expected('{ req, res } as the value of a Connect step', value))
    const { req, res } = value
    const hosting = hostings.get(res)
    // Once the response has closed the pipeline is over, but the framework still takes an error.
    const onLate: Dialect['onLate'] = (run, _step, index, error) => error && run.last === index && hosting?.next(error)

    return fromCallback<Value | Stop<Value>>((callback) => {
      let closed = false
      const run = createRun<(error: unknown) => void>({ ...dialect, onLate }, steps, [req, res], (error) => {
        res.off('close', onClose)
        if (hosting && !closed) hosting.progress = progressOf(res)
        callback(error, closed ? stop(value) : value)
      })
      function onClose(): void {
        closed = true
        finish(run)
      }
      res.once('close', onClose)
      advance(run)
      // The event has come and gone.
      if (res.destroyed) onClose()
    })
  }
  return connect
}

/**
 * Turns a step or a pipeline into Connect or Express middleware. It is given `{ req, res }`. A failure goes to
 * `next(error)`, and a success to `next()`, unless the response has closed, or a native step has begun or ended it.
 *
 * @example
 * app.use(fromStep(api))
 */
export function fromStep<Request, Response extends ResponseLike>(
  step: StepOrPipeline<Exchange<Request, Response>, unknown>,
): (req: Request, res: Response, next: (error?: unknown) => void) => void {
  const call = toCallback(step)
  return (req, res, next) => {
    const hosting: Hosting = { next, progress: progressOf(res) }
    hostings.set(res, hosting)
    // The framework catches what is thrown synchronously.
    call({ req, res }, () => res.destroyed || progressOf(res) > hosting.progress || next(), next)
  }
}
