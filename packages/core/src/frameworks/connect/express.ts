import { PARENT_APPS } from '../../engine/shared.js'
import { isObject } from '../../engine/values.js'
import { attachedTo } from '../attached.js'

// What Express adds to Connect's way of calling middleware: routes, and apps inside apps.

export type Next = (error?: unknown) => void

/** What Express puts on a request. Connect puts none of it there. */
export interface ExpressRequest {
  /** The `next` of the innermost router, to which `res.sendFile`, `res.render` and `res.format` report. */
  next?: Next | undefined
  /** The latest route that matched. It stays when the request has left that route. */
  route?: { dispatch?: unknown } | undefined
  app?: App | undefined
}

interface App {
  request: object
  response: object
  parent?: App
  emit(event: 'mount', parent: App): unknown
}

/** Where middleware is mounted. Under `use`, `next('route')` means `next()`. In a route, it leaves the route. */
export type Place = 'use' | 'route' | 'unknown'

/**
 * Where middleware is mounted, given the `next` that it got and the request as it was then. Express does not say, and a
 * wrong guess either way would skip a guard, so an answer needs evidence.
 */
export function placeOf(next: Next, { next: routerNext, route }: ExpressRequest): Place {
  // A route defines its `next` inside `dispatch`.
  if (route && String(route.dispatch).includes(String(next))) return 'route'
  if (next === routerNext) return 'use'
  // Before any route has matched, a tracer has wrapped the router's `next`, unless this is that of a Connect app.
  return route || next.name === 'next' ? 'unknown' : 'use'
}

/** Whether `argument` is `'route'`, and Express has entered no route that it could leave. Then it only goes on. */
export function isIdleRoute(argument: unknown, req: ExpressRequest | undefined): boolean {
  return argument === 'route' && typeof req?.next === 'function' && !req.route
}

/** Express's own test for an app, as opposed to other middleware. */
export function isApp<Middleware>(middleware: Middleware): middleware is Middleware & App {
  return isObject(middleware) && 'handle' in middleware && 'set' in middleware
}

/**
 * Does for a sub-app what `app.use` does. It inherits its parent's settings, such as `trust proxy`. Gives the `next` to
 * call it with, which hands the request and the response back to the parent.
 */
export function enterApp(app: App, req: ExpressRequest, res: object, next: Next): Next {
  const parent = req.app
  if (!parent || parent === app) return next

  // Those that it has inherited from. It may be mounted elsewhere too, and then the last one wins.
  const parents = attachedTo(app, PARENT_APPS, () => new WeakSet<App>())
  if (!parents.has(parent)) {
    parents.add(parent)
    app.parent = parent
    app.emit('mount', parent)
  }
  return (error) => {
    Object.setPrototypeOf(req, parent.request)
    Object.setPrototypeOf(res, parent.response)
    next(error)
  }
}
