import { AsyncLocalStorage } from 'node:async_hooks'
import { pipeline } from '@ware/core'
import { fromStep, toStep } from '@ware/core/connect'
import connect from 'connect'
import express5 from 'express'
import express4 from 'express-4'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { nextTurn, throwing } from './support.js'
import { hasRunInRun, visitor } from './visit.js'

// Random lists of middleware, mounted directly and through a pipeline, must leave the same record.

const storage = new AsyncLocalStorage()

const actions = {
  next: ({ next }) => next(),
  'set context': ({ id, next }) => storage.run(id, next),
  error: ({ id, next }) => next(new Error(id)),
  'error in context': ({ id, next }) => storage.run(id, next, new Error(id)),
  route: ({ next }) => next('route'),
  router: ({ next }) => next('router'),
  'req.next': ({ req, next }) => (req.next ?? next)(),
  'req.next error': ({ id, req, next }) => (req.next ?? next)(new Error(id)),
  answer: ({ id, res }) => answer(res, 401, id),
  throw({ id }) {
    throw new Error(id)
  },
}

function answer(res, status, body) {
  if (res.writableEnded) return
  res.statusCode = status
  res.end(body)
}

/** Ways to put one pipeline into another. Mounted directly, its middleware stands in the list. */
const nestings = {
  use: (outer, inner) => outer.use(inner),
  include: (outer, inner) => outer.include(inner),
  when: (outer, inner) => outer.when(() => true, inner),
  tap: (outer, inner) => outer.tap(inner),
  converted: (outer, inner) => outer.use(toStep(fromStep(inner))),
}

/** These await the inner pipeline, which ends its async context and lets other code run in between. */
const awaitingNestings = {
  around: (outer, inner) => outer.use(pipeline().around(passOn).include(inner)),
  hold: (outer, inner) => outer.hold(passOn, (inside) => inside.use(inner)),
  timeout: (outer, inner) => outer.use(inner, { timeout: 600_000 }),
  run: (outer, inner) => outer.use((value) => inner.run(value)),
}
const passOn = (value, next) => next(value)
const allNestings = { ...nestings, ...awaitingNestings }

const move = fc.record({
  wait: fc.oneof(
    { weight: 6, arbitrary: fc.constant('no') },
    { weight: 3, arbitrary: fc.constantFrom('microtask', 'turn') },
    { weight: 1, arbitrary: fc.constant('until the client has left') },
  ),
  action: fc.oneof(fc.constantFrom('next', 'set context'), fc.constantFrom(...Object.keys(actions))),
})

function listsWith(ways) {
  const group = fc.constantFrom('Router', 'app', ...Object.keys(ways))
  const { entry } = fc.letrec((tie) => ({
    list: fc.array(tie('entry'), { minLength: 1, maxLength: 4 }),
    entry: fc.oneof(
      { maxDepth: 2 },
      { weight: 12, arbitrary: fc.record({ moves: fc.tuple(move) }) },
      { weight: 3, arbitrary: fc.constant({ isNative: true }) },
      { weight: 4, arbitrary: fc.record({ moves: fc.array(move, { maxLength: 2 }) }) },
      { weight: 5, arbitrary: fc.record({ group, list: tie('list') }) },
    ),
  }))
  // Only at the top: no error enters a nested pipeline from outside.
  const errorHandler = fc.record({ recovers: fc.boolean() })
  return fc.array(fc.oneof({ weight: 6, arbitrary: entry }, { weight: 1, arbitrary: errorHandler }), {
    minLength: 1,
    maxLength: 5,
  })
}

/** For each way to nest, a guard that answers and then a native step. Chance alone would seldom build these. */
function nestedGuards(ways) {
  const guard = { moves: [{ wait: 'no', action: 'answer' }] }
  return Object.keys(ways).map((group) => [[{ group, list: [guard] }, { isNative: true }]])
}

/** Noted where a request first does what the table of differences in docs/reference/frameworks.md lists. */
const LISTED = 'a listed difference'

/** Mounts `entries` in an app that notes all that it can see. `mode` is 'ware' or 'direct'. */
function build(host, inRoute, entries, mode, visit) {
  const see = (id, req) => visit.note(id, storage.getStore(), req.app?.get('title'), req.ip, req.baseUrl, req.url)
  const hasRouters = /"(Router|app)"/.test(JSON.stringify(entries))
  const hasErrorHandlers = entries.some((entry) => 'recovers' in entry)
  let wasInterrupted = false

  function isListed(action, isRepeat, res) {
    // A router hands on after a turn, by when an answer may have closed the response.
    if (hasRouters && (res.writableEnded || visit.isClosed || isRepeat)) return true
    if (action === 'answer') return false
    if (action === 'req.next error' && inRoute && hasErrorHandlers) return true
    if (/error|throw/.test(action)) return hasErrorHandlers && (visit.isClosed || wasInterrupted || isRepeat)
    return visit.isClosed || wasInterrupted || (isRepeat && action !== 'router')
  }

  function middlewareOf(moves, id) {
    return (req, res, next) => {
      see(id, req)
      // As `sendFile` does, it takes `req.next` at the start.
      const tools = { id, res, next, req: { next: req.next } }
      let hasContinued = false
      function play([first, ...rest]) {
        if (!first) return
        const { wait, action } = first
        function act() {
          if (isListed(action, hasContinued, res)) visit.note(LISTED)
          wasInterrupted ||= hasContinued && action !== 'answer'
          hasContinued ||= action !== 'answer'
          actions[action](tools)
          return play(rest)
        }
        if (wait === 'no') return act()
        const waiting = { microtask: () => Promise.resolve(), turn: nextTurn }[wait] ?? visit.leave
        // An answer closes the response at a moment that the network picks, so that is waited for.
        return visit.during(waiting()).then(() => (res.writableEnded ? visit.during(visit.closed).then(act) : act()))
      }
      return play(moves)
    }
  }

  /** Express 4 and Connect leave a rejection unhandled, which would end the process. */
  const catching = (middleware) => (req, res, next) => void middleware(req, res, next)?.catch(next)

  /** What an error handler and a `catch` both do. Gives whether the request goes on. */
  function handle({ recovers }, id, error, { req, res }) {
    see(`${id}: ${error.message ?? error}`, req)
    if (recovers && isListed('next', false, res)) visit.note(LISTED)
    return recovers
  }

  function mountable(entry, id, isConverted) {
    if (entry.isNative) return (req, _res, next) => next(void see(id, req))
    if ('recovers' in entry) {
      return (error, req, res, next) => next(handle(entry, id, error, { req, res }) ? undefined : error)
    }
    if (entry.moves) {
      const middleware = middlewareOf(entry.moves, id)
      return host.watchesPromises || isConverted ? middleware : catching(middleware)
    }
    const group = entry.group === 'Router' && host.create.Router ? host.create.Router() : host.create()
    group.set?.('title', id)
    for (const middleware of toList(entry.list, `${id}.`)) group.use(middleware)
    return group
  }

  function toList(list, prefix) {
    return list.flatMap((entry, index) => {
      const id = `${prefix}${index}`
      return entry.group in allNestings ? toList(entry.list, `${id}.`) : mountable(entry, id, false)
    })
  }

  function toPipeline(list, prefix) {
    return list.reduce((steps, entry, index) => {
      const id = `${prefix}${index}`
      if (entry.group in allNestings) return allNestings[entry.group](steps, toPipeline(entry.list, `${id}.`))
      if ('recovers' in entry) {
        return steps.catch((error, { input }) => (handle(entry, id, error, input) ? input : throwing(error)()))
      }
      return entry.isNative ? steps.tap(({ req }) => see(id, req)) : steps.use(toStep(mountable(entry, id, true)))
    }, pipeline())
  }

  const mounted = mode === 'ware' ? [fromStep(toPipeline(entries, ''))] : toList(entries, '')
  const ending = (id, status) => (req, res) => {
    see(id, req)
    answer(res, status, id)
  }
  const handling = (id) => (error, req, res, _next) => {
    see(`${id}: ${error.message ?? error}`, req)
    answer(res, 500, id)
  }

  const app = host.create()
  app.set?.('title', 'parent').set('trust proxy', true)
  if (inRoute) app.get('/', ...mounted, ending('rest of the route', 200), handling("route's error handler"))
  else for (const middleware of mounted) app.use(middleware)
  app.use(ending('later handler', 200))
  app.use(handling('error handler'))
  return (req, res) =>
    app.handle(req, res, (error) => ending(`past the app: ${error?.message ?? error}`, 404)(req, res))
}

const hosts = [
  { name: 'Express 5', create: express5, watchesPromises: true },
  { name: 'Express 4', create: express4 },
  { name: 'Connect', create: connect },
]
const [onExpress5, onExpress4, onConnect] = hosts

test.each([
  [onExpress5.name, 'under use', 'HTTP/1.1', onExpress5],
  [onExpress5.name, 'in a route', 'HTTP/1.1', onExpress5],
  [onExpress4.name, 'under use', 'HTTP/1.1', onExpress4],
  [onExpress4.name, 'in a route', 'HTTP/1.1', onExpress4],
  [onConnect.name, 'under use', 'HTTP/1.1', onConnect],
  // Express swaps the prototype of a request for that of HTTP/1, so it cannot serve HTTP/2. Its router can.
  [onConnect.name, 'under use', 'HTTP/2', onConnect],
  ["Express 5's Router", 'under use', 'HTTP/2', { create: express5.Router, watchesPromises: true }],
  ["Express 5's Router", 'in a route', 'HTTP/2', { create: express5.Router, watchesPromises: true }],
])('%s, %s, over %s', async (_name, place, protocol, host) => {
  const send = await visitor(protocol)
  const comparisons = { whole: 0, partial: 0 }

  async function reportsOf(entries) {
    const inRoute = place === 'in a route'
    // Listed too: native steps run after a `catch` that got an error for `req.next`, in a route.
    fc.pre(!(inRoute && /req.next error.*"recovers":true.*isNative/.test(JSON.stringify(entries))))
    const reportOf = (mode) => send((visit) => build(host, inRoute, entries, mode, visit))
    return [await reportOf('direct'), await reportOf('ware')]
  }

  async function compare(entries) {
    const [direct, ours] = await reportsOf(entries)
    const listedAt = direct.notes.findIndex(([id]) => id === LISTED)
    comparisons[listedAt < 0 ? 'whole' : 'partial']++
    if (listedAt < 0) return void expect(ours).toEqual(direct)
    expect(ours.notes.slice(0, listedAt)).toEqual(direct.notes.slice(0, listedAt))
    expectNoMoreReached(ours, direct)
  }

  async function compareReach(entries) {
    fc.pre(!hasRunInRun(entries))
    const [direct, ours] = await reportsOf(entries)
    expectNoMoreReached(ours, direct)
  }

  await fc.assert(fc.asyncProperty(listsWith(nestings), compare), {
    seed: 11,
    numRuns: 300,
    examples: nestedGuards(nestings),
  })
  expect(comparisons.whole).toBeGreaterThan(comparisons.partial)
  await fc.assert(fc.asyncProperty(listsWith(awaitingNestings), compareReach), {
    seed: 11,
    numRuns: 100,
    examples: nestedGuards(awaitingNestings),
  })
})

/** Where the two differ, the pipeline may run less than the framework did, but never more. */
function expectNoMoreReached(ours, direct) {
  const reached = ({ notes }) => notes.map(([id]) => id).filter((id) => /^[\d.]+$|^rest of|^later/.test(id))
  expect(reached(direct)).toEqual(expect.arrayContaining(reached(ours)))
}
