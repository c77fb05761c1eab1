import { wareError } from '../../engine/errors.js'
import { RESPONSE } from '../../engine/shared.js'
import { fieldOf } from '../../engine/values.js'
import { type Host, hostOf } from '../../interop/hosted-run.js'
import { Abort } from '../../pipeline/run/abort.js'
import { isRefusal } from '../../pipeline/run/refusal.js'
import type { Outcome } from '../../pipeline/run/walk.js'
import { attachedTo } from '../attached.js'
import { abortError, abortIfUnanswered, isAbortOf } from '../client.js'
import { isClosed, onClose, type Progress, progressOf, type ResponseLike } from '../response.js'
import { type ExpressRequest, type Next, type Place, placeOf } from './express.js'

/** A call of `next` or `req.next` that does not go on with the following middleware. */
export interface Diversion {
  /** An exit is `'route'` or `'router'`, which passes by every later step and `catch`. */
  kind: 'error' | 'exit'
  argument: unknown
  /** The framework's function that the middleware would have called, had it been mounted directly. */
  target: Next
}

/** A call of converted middleware that has not continued. */
export interface Waiting {
  /** The `next` that it was given. */
  next: Next
  /** Ends it as if it had called `next` that way. Gives `false` if the pipeline has given up on it. */
  divert(diversion: Diversion): boolean
}

/** What `fromStep` and `toHandler` decide once, for all requests. */
export interface Mount {
  /** Whether the framework goes on after a success. */
  goesOn: boolean
  /** Whether the run lasts only as long as the client waits. */
  abortsOnClose: boolean
}

/** What is known of a response. */
interface Passage {
  latest: Hosting | undefined
  /** It closed while middleware had not continued. The framework would run no middleware after that one. */
  isUnpassed: boolean
}

export function passageOf(res: ResponseLike): Passage {
  return attachedTo(res, RESPONSE, createPassage)
}

function createPassage(): Passage {
  return { latest: undefined, isUnpassed: false }
}

/** The hosting that a step belongs to. A step may also be in a run that another step has begun, or be called by hand. */
export function hostingOf(context: object | undefined, res: ResponseLike): Hosting | undefined {
  const host: Partial<Hosting> | undefined = hostOf(context)
  if (host?.res === res) return host as Hosting
  return liveHostingOf(passageOf(res))
}

function liveHostingOf({ latest }: Passage): Hosting | undefined {
  let hosting = latest
  while (hosting?.isOver) hosting = hosting.enclosing
  return hosting
}

/** One request's way through a `fromStep` or a `toHandler`. It stands between the converted middleware and the framework. */
export class Hosting implements Host {
  readonly abort = new Abort(undefined)
  readonly mount: Mount
  readonly res: ResponseLike
  readonly passage: Passage
  /** The framework's two ways on. Under Connect, there is only the first. */
  readonly next: Next
  readonly routerNext: Next | undefined
  /** The one whose run was under way when this one began. */
  readonly enclosing: Hosting | undefined
  /** Whether it is itself converted middleware of that one. */
  readonly #isConverted: boolean
  readonly #req: ExpressRequest | undefined
  readonly #route: ExpressRequest['route']

  /** How far the response had got when middleware last asked to go on. */
  progress: Progress
  waiting: Waiting | undefined
  /** What middleware was last given as `req.next`. */
  standIn: Next | undefined
  /** The latest one that a step has ended with. */
  diversion: Diversion | undefined
  /** An error for `req.next` in a route. Express runs no more of that route, so a `catch` may answer, but not recover. */
  pastRoute: Diversion | undefined
  isOver = false
  #isRefused = false
  /** The calls of middleware that are waiting to hear of a close, and the one listener that tells them. */
  readonly #closeListeners = new Set<() => void>()
  #stopListening: (() => void) | undefined

  constructor(mount: Mount, req: ExpressRequest | undefined, res: ResponseLike, next: Next) {
    this.passage = passageOf(res)
    this.enclosing = liveHostingOf(this.passage)
    this.passage.latest = this
    this.mount = mount
    this.res = res
    this.next = next
    this.routerNext = typeof req?.next === 'function' ? req.next : undefined
    this.#isConverted = this.enclosing?.waiting?.next === next
    this.#req = req
    this.#route = req?.route
    this.progress = progressOf(res)
  }

  get place(): Place {
    if (this.enclosing && this.#isConverted) return this.enclosing.place
    return placeOf(this.next, { next: this.routerNext, route: this.#route })
  }

  /** As `onClose`. Adding a listener to a response is slow, so the middleware of one run shares one. */
  onClose(listener: () => void): () => void {
    const listeners = this.#closeListeners.add(listener)
    this.#stopListening ??= onClose(this.res, () => {
      for (const each of [...listeners]) each()
    })
    return () => {
      listeners.delete(listener)
      this.#stopListeningIfOver()
    }
  }

  #stopListeningIfOver(): void {
    if (!this.isOver || this.#closeListeners.size > 0) return
    this.#stopListening?.()
    this.#stopListening = undefined
  }

  /** A body parser hears that the client has left during its upload before the response closes. */
  abortIfUploadWasCut(): void {
    const isCut = fieldOf(fieldOf(this.#req, 'errored'), 'code') === 'ECONNRESET'
    if (isCut && this.mount.abortsOnClose) abortIfUnanswered(this.res, this.abort)
  }

  /** What it means when middleware calls `target` with `argument`. Nothing, if it only goes on. */
  interpret(argument: unknown, target: Next): Diversion | undefined {
    if (this.routerNext) {
      if (argument === 'router') return { kind: 'exit', argument, target }
      // The router's `next` goes on after the route, whatever is left of that.
      if (argument === 'route' || (!argument && target !== this.next)) {
        const { place } = this
        if (place === 'unknown') return { kind: 'error', argument: unclearRoute(), target: this.next }
        return place === 'route' ? { kind: 'exit', argument, target } : undefined
      }
    }
    return argument ? { kind: 'error', argument, target } : undefined
  }

  /**
   * Takes a diversion from middleware whose step is over, such as the error of connect-timeout. The framework would
   * go on from where the request has got to, and so does this.
   */
  interrupt(diversion: Diversion): void {
    if (diversion.kind === 'exit' && (this.#isRefused || isClosed(this.res))) return
    if (this.waiting?.divert(diversion)) return
    // A native step cannot be made to fail from outside.
    if (!this.isOver) {
      this.#leave()
      this.abort.abort(diversion.argument ?? abortError())
    }
    diversion.target(diversion.argument)
  }

  onEnd({ failed, value }: Outcome): void {
    const { abort, diversion, res } = this
    if (!this.isOver) this.#leave()
    if (failed) {
      this.#isRefused = isRefusal(value)
      // A guard that has sent its own answer has said all there is to say.
      if (!isAbortOf(abort, value) && !(this.#isRefused && res.writableEnded)) this.#fail(value)
    } else if (abort.aborted || isClosed(res)) {
      // Nobody is waiting for what the later handlers would do.
    } else if (diversion?.kind === 'exit') {
      diversion.target(diversion.argument)
    } else if (this.mount.goesOn && progressOf(res) <= this.progress) {
      if (this.pastRoute) this.#fail(this.pastRoute.argument)
      else this.next()
    }
  }

  #leave(): void {
    this.isOver = true
    // Through a WeakMap's value, V8 would keep the whole request until its next full collection.
    this.passage.latest = liveHostingOf(this.passage)
    this.#stopListeningIfOver()
    // Middleware that has timed out has not put it back. A Router that is still at work must keep its own.
    if (this.standIn && this.#req?.next === this.standIn) this.#req.next = this.routerNext
  }

  #fail(error: unknown): void {
    const { diversion } = this
    if (this.pastRoute) this.pastRoute.target(error)
    else if (diversion && (diversion.argument || 'route') === error) diversion.target(diversion.argument)
    // Under `use`, Express would take it for a success, though the later steps have not run.
    else if (error === 'route' && this.routerNext && this.place !== 'route') this.next(unclearRoute())
    else this.next(error)
  }
}

function unclearRoute(): Error {
  return wareError(
    'WARE_UNCLEAR_ROUTE',
    "Expected 'route' from middleware in a pipeline that is plainly in a route or under use, not from a native step or " +
      'behind a wrapped next. Mount that middleware directly',
  )
}
