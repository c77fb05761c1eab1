import { toText } from '../../engine/describe.js'
import { expected, expectFunction, invalidArgument, toFailure } from '../../engine/errors.js'
import { MARKS } from '../../engine/shared.js'
import type { MaybeMarked } from '../../engine/step.js'
import { isPromise, isThenable } from '../../engine/values.js'
import { convertedStep, haltAt, haltFromOutside, hostOf, isAbandoned } from '../../interop/hosted-run.js'
import type { Stop } from '../../pipeline/run/stop.js'
import { isClosed, onClose, Progress, progressOf, type ResponseLike } from '../response.js'
import { type ExpressRequest, enterApp, isApp, isIdleRoute, type Next } from './express.js'
import { type Diversion, type Hosting, hostingOf, passageOf, type Waiting } from './hosting.js'

/**
 * The value that flows through a pipeline of Connect or Express middleware.
 *
 * @example
 * pipeline<Exchange<Request, Response>>().use(({ req, res }) => res.json(req.query))
 */
export interface Exchange<Request, Response> {
  req: Request
  res: Response
}

/**
 * Connect or Express middleware.
 *
 * @example
 * const guard: Middleware<Request, Response> = (req, res, next) => (req.user ? next() : res.sendStatus(401))
 */
export type Middleware<Request, Response> = (req: Request, res: Response, next: (error?: unknown) => void) => unknown

type AnyExchange = Exchange<ExpressRequest, ResponseLike>
type AnyMiddleware = Middleware<ExpressRequest, ResponseLike> & MaybeMarked
type Callback = (error: unknown, value?: AnyExchange | Stop<AnyExchange>) => void
/** `abandoned` is after an abort or a timeout, when what the middleware does goes to observers only. */
type State = 'waiting' | 'closed' | 'continued' | 'abandoned'

/**
 * Turns Connect or Express middleware into a step, which hands its `{ req, res }` on. The pipeline goes on inside the
 * middleware's `next()`. If the response closes before that, the pipeline stops.
 *
 * @example
 * pipeline<Exchange<Request, Response>>().use(toStep(cors())).use(toStep(express.json()))
 */
export function toStep<Request, Response>(
  middleware: Middleware<Request, Response>,
): <Value extends Exchange<Request, Response & ResponseLike>>(
  value: Value,
) => Value | Stop<Value> | Promise<Value | Stop<Value>>
export function toStep(middleware: AnyMiddleware): unknown {
  expectFunction(middleware, 'the middleware')
  if (middleware.length > 3 || middleware[MARKS]?.handlesErrors) {
    throw invalidArgument('Expected middleware of (req, res, next), not an error handler. For errors, use catch')
  }
  const name = toText(middleware.name || 'Connect middleware')

  function begin(value: AnyExchange, callback: Callback, context: { signal: AbortSignal } | undefined): void {
    if (typeof value?.res?.once !== 'function') {
      throw invalidArgument(expected('{ req, res } as the value of a Connect step', value, `Hand that on to ${name}`))
    }
    // As a wrapper it would never run the later steps, and they would be skipped without a word.
    if (typeof context === 'function') {
      throw invalidArgument(`Expected the middleware ${name} to be a step, not a wrapper. Add it with use, not around`)
    }
    new MiddlewareCall(name, value, callback, context).begin(middleware)
  }
  return convertedStep(begin, {
    name,
    definedBy: middleware[MARKS]?.fn ?? middleware,
    hasAnswered: ({ res }) => progressOf(res) !== Progress.None,
  })
}

/** One call of middleware. It may use its `next` at any time and more than once, but it ends its step only once. */
class MiddlewareCall implements Waiting {
  readonly #name: string
  readonly #value: AnyExchange
  readonly #callback: Callback
  readonly #context: { signal: AbortSignal } | undefined
  readonly #hosting: Hosting | undefined
  /** A native step has ended the response, and no `next()` of later middleware may undo that refusal. */
  readonly #followsAnswer: boolean
  #state: State = 'waiting'
  #stopListening: (() => void) | undefined

  constructor(name: string, value: AnyExchange, callback: Callback, context: { signal: AbortSignal } | undefined) {
    this.#name = name
    this.#value = value
    this.#callback = callback
    this.#context = context
    this.#hosting = hostingOf(context, value.res)
    this.#followsAnswer = value.res.writableEnded && this.#hosting?.progress !== Progress.Ended
  }

  begin(middleware: AnyMiddleware): void {
    const { req, res } = this.#value
    const hosting = this.#hosting
    if ((hosting?.passage ?? passageOf(res)).isUnpassed || hosting?.diversion?.kind === 'exit') {
      this.#callback(null, this.#halt())
      return
    }
    if (hosting?.pastRoute) {
      this.#callback(hosting.pastRoute.argument)
      return
    }

    const close = (): void => this.#close()
    this.#stopListening = hosting ? hosting.onClose(close) : onClose(res, close)
    if (hosting) hosting.waiting = this
    if (hosting?.routerNext) req.next = hosting.standIn = this.#routerNext
    // Only `app.use` mounts an app. A route calls it as any other function.
    const next = isApp(middleware) && hosting?.place !== 'route' ? enterApp(middleware, req, res, this.next) : this.next

    const onThrow = (thrown: unknown): void => this.#throw(toFailure(thrown, `the middleware ${this.#name}`))
    try {
      if (middleware[MARKS]?.takesNext === false) {
        const result = (middleware as (req: unknown, res: unknown) => unknown)(req, res)
        if (isThenable(result)) Promise.resolve(result).then(() => next(), onThrow)
        else next()
      } else {
        const result = middleware(req, res, next)
        // Only a real promise is touched: calling `then` would set off a lazy query a second time.
        if (isPromise(result)) result.then(undefined, onThrow)
      }
    } catch (thrown) {
      onThrow(thrown)
    }
    // The event has come and gone.
    if (this.#state === 'waiting' && isClosed(res)) close()
  }

  readonly next: Next = (argument) => {
    const hosting = this.#hosting
    if (hosting) this.#continue(hosting, hosting.interpret(argument, hosting.next))
    else this.#end('continued', isIdleRoute(argument, this.#value.req) ? null : argument, this.#value)
  }

  /** Stands in for `req.next`, so that a `catch` gets the errors of `res.sendFile` and its like. */
  readonly #routerNext: Next = (argument) => {
    const hosting = this.#hosting as Hosting
    const diversion = hosting.interpret(argument, hosting.routerNext as Next)
    // After a timeout it is on the request until the run ends, so the caller may be a later step.
    if (diversion && this.#isAbandoned() && !hosting.abort.aborted) hosting.interrupt(diversion)
    else this.#continue(hosting, diversion)
  }

  divert(diversion: Diversion): boolean {
    if (this.#isAbandoned()) return false
    this.#continue(this.#hosting as Hosting, diversion)
    return true
  }

  #isAbandoned(): boolean {
    return this.#state === 'abandoned' || (this.#state === 'waiting' && isAbandoned(this.#context))
  }

  #continue(hosting: Hosting, diversion: Diversion | undefined): void {
    const error = diversion?.kind === 'error' ? diversion.argument : undefined
    if (error) hosting.abortIfUploadWasCut()
    if (this.#isAbandoned()) {
      this.#end('abandoned', error, this.#value)
    } else if (this.#state !== 'waiting') {
      this.#end(this.#state, error, this.#value)
      if (diversion) hosting.interrupt(diversion)
    } else {
      if (!this.#followsAnswer) hosting.progress = progressOf(hosting.res)
      hosting.diversion = diversion ?? hosting.diversion
      if (error && diversion?.target !== hosting.next && hosting.place !== 'use') hosting.pastRoute = diversion
      if (diversion?.kind !== 'exit') this.#end('continued', error, this.#value)
      else if (hostOf(this.#context) === hosting) this.#end('continued', null, this.#halt())
      else {
        // The step that has begun this run must not take it for a success either.
        const exit = diversion.argument || 'route'
        haltFromOutside(hosting, exit)
        this.#end('continued', exit)
      }
    }
  }

  #throw(error: unknown): void {
    // With no framework to take it, an error after `next()` is thrown on, as that of any other step is.
    if (!this.#hosting && this.#state === 'continued') throw error
    this.next(error)
  }

  #close(): void {
    if (this.#state !== 'waiting') return
    if (this.#isAbandoned()) {
      // A `hold` still waits for this step.
      this.#end('abandoned', null, this.#value)
      return
    }
    passageOf(this.#value.res).isUnpassed = true
    this.#end('closed', null, this.#halt())
  }

  #halt(): Stop<AnyExchange> {
    const hosting = this.#hosting
    if (hosting && hostOf(this.#context) !== hosting) haltFromOutside(hosting)
    return haltAt(this.#name, this.#context, this.#value)
  }

  /** Only the first call ends the step. The pipeline reports the others to its observers. */
  #end(state: State, ...outcome: Parameters<Callback>): void {
    const { req } = this.#value
    const hosting = this.#hosting
    if (this.#state === 'waiting') this.#state = state
    this.#stopListening?.()
    if (hosting?.waiting === this) hosting.waiting = undefined
    if (hosting?.routerNext && req.next === this.#routerNext) req.next = hosting.routerNext
    this.#callback(...outcome)
  }
}
