import { AsyncLocalStorage } from 'node:async_hooks'
import { EventEmitter, once } from 'node:events'
import { Readable } from 'node:stream'
import { pipeline as pipeStreams } from 'node:stream/promises'
import { fileURLToPath } from 'node:url'
import cors from 'cors'
import express from 'express'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { post, preflight, serve } from '../../../../../conformance/server.js'
import { nextTurn, throwing, unhandledDuring } from '../../../../../conformance/support.js'
import { visitor } from '../../../../../conformance/visit.js'
import { mark, pipeline, stop } from '../../index.js'
import { observe, watchdog } from '../../observe/index.js'
import { fromStep, toHandler, toStep } from './handler.js'

const error = new Error('failed')
const parsing = pipeline().use(toStep(cors())).use(toStep(express.json()))

/** An Express app with `steps` as its first middleware. `settled` gives the outcome of the first run. */
async function setUp(steps, convert = fromStep) {
  const reached = vi.fn((req, res) => res.json({ body: req.body }))
  const failed = vi.fn((_error, _req, res, _next) => res.status(500).end())
  const outcomes = []
  const recorded = pipeline()
    .around(async (value, next) => outcomes.push(await next(value)))
    .use(steps)
  const app = express()
    .use(convert(recorded))
    .use((req, res) => reached(req, res))
    .use((caught, req, res, next) => failed(caught, req, res, next))
  return { request: await serve(app), reached, failed, settled: () => vi.waitUntil(() => outcomes[0]) }
}

test('third-party middleware runs as steps, and the app goes on after the pipeline', async () => {
  const { request, settled } = await setUp(parsing.tap(({ req }) => req.body.count++))
  const response = await request(post('{"count":1}'))
  expect(await response.json()).toEqual({ body: { count: 2 } })
  expect(response.headers.get('access-control-allow-origin')).toBe('*')
  expect(Object.keys(await settled())).toEqual(['req', 'res'])
})

test("a body parser's error reaches the framework's handler", async () => {
  const { request, reached, failed } = await setUp(parsing)
  expect((await request(post('{broken'))).status).toBe(500)
  expect(failed.mock.lastCall[0]).toMatchObject({ type: 'entity.parse.failed' })
  expect(reached).not.toHaveBeenCalled()
})

test.each([
  ['next(error)', toStep((_req, _res, next) => next(error))],
  ['a throw', toStep(throwing(error))],
  ['a rejection', toStep(async () => throwing(error)())],
  ['the throw of a native step', throwing(error)],
])('%s reaches the handler as the same object', async (_name, step) => {
  const { request, failed } = await setUp(step)
  await request()
  expect(failed.mock.calls.map(([caught]) => caught === error)).toEqual([true])
})

test('middleware that ends the response stops the pipeline, and the app too', async () => {
  const later = vi.fn()
  const { request, reached, settled } = await setUp(parsing.use(later))
  expect((await request(preflight)).status).toBe(204)
  await settled()
  expect([later.mock.calls, reached.mock.calls]).toEqual([[], []])
})

test.each([
  ['a rejection', (_req, res) => once(res.end(), 'close').then(throwing(error))],
  ['next(error)', (_req, res, next) => void once(res.end(), 'close').then(() => next(error))],
])('%s after the response has closed still reaches the handler', async (_name, middleware) => {
  const { request, failed } = await setUp(toStep(middleware))
  await request()
  await vi.waitUntil(() => failed.mock.lastCall)
  expect(failed.mock.calls.map(([caught]) => caught === error)).toEqual([true])
})

test('a response that middleware has begun, inside the pipeline or before it, goes on to the route', async () => {
  const flush = (_req, res, next) => next(res.flushHeaders())
  for (const middleware of [[fromStep(toStep(flush))], [flush, fromStep(String)]]) {
    const request = await serve(express().use(middleware, (_req, res) => res.end('route')))
    expect(await (await request()).text()).toBe('route')
  }
})

test('middleware may begin its answer later, as sendFile does', async () => {
  const { request, reached } = await setUp(
    toStep((_req, res) => res.sendFile(fileURLToPath(import.meta.url), { dotfiles: 'allow' })),
  )
  expect(await (await request()).text()).toContain('as sendFile does')
  expect(reached).not.toHaveBeenCalled()
})

test('steps work on a plain server, without fromStep', async () => {
  const request = await serve((req, res) => parsing.use(() => res.end(req.body.text)).run({ req, res }))
  expect(await (await request(post('{"text":"plain"}'))).text()).toBe('plain')
})

test('a native step may answer', async () => {
  const { request, reached } = await setUp(({ res }) => res.send('early'))
  expect(await (await request()).text()).toBe('early')
  expect(reached).not.toHaveBeenCalled()
})

test.each([
  ['while the middleware waits', () => {}],
  ['before it is reached', ({ res }) => once(res, 'close')],
])('a client that leaves %s stops the pipeline', async (_name, before) => {
  const client = new AbortController()
  const later = vi.fn()
  const steps = pipeline()
    .tap(() => client.abort())
    .tap(before)
    .use(toStep(() => {}))
  const { request, reached, settled } = await setUp(steps.use(later))
  await expect(request({ signal: client.signal })).rejects.toThrow('aborted')
  await settled()
  expect([later.mock.calls, reached.mock.calls]).toEqual([[], []])
})

test('a second next is ignored, and no listener is left on the response', async () => {
  const counts = []
  const count = ({ res }) => counts.push(res.listenerCount('close'))
  const twice = toStep((_req, _res, next) => nextTurn().then(() => [next(), next()]))
  const steps = fromStep(pipeline().tap(count).use(twice).use(twice))
  const request = await serve(express().use(steps, (_req, res) => res.json(count({ res }))))
  await request()
  expect(counts).toEqual([counts[0], counts[0]])
})

test('middleware that is marked as taking no next continues by returning', async () => {
  const { request } = await setUp(toStep(mark((req) => Object.assign(req, { body: 'set' }), { takesNext: false })))
  expect(await (await request()).json()).toEqual({ body: 'set' })
})

test('such middleware is awaited, and its rejection is an error', async () => {
  const returning = (action) => toStep(mark(() => nextTurn().then(action), { takesNext: false }))
  const { request, failed } = await setUp(
    pipeline()
      .use(returning(String))
      .use(returning(throwing(error))),
  )
  await request()
  expect(failed.mock.lastCall[0]).toBe(error)
})

test('a falsy rejection is an error', async () => {
  const { request, failed } = await setUp(toStep(() => Promise.reject()))
  await request()
  expect(failed.mock.lastCall[0]).toMatchObject({ code: 'WARE_FALSY_ERROR' })
})

describe('a guard that answers', () => {
  const guard = toStep((_req, res) => res.writeHead(401).end())
  const guards = pipeline().use(guard)

  test.each([
    ['in a nested pipeline', pipeline().use(pipeline().use(guards))],
    ['in a tap', pipeline().tap(guards)],
    ['in a field', pipeline().add({ guards })],
    [
      'in a hold',
      pipeline().hold(
        (value, next) => next(value),
        (inside) => inside.use(guards),
      ),
    ],
    ['called by hand', pipeline().use((value) => guard(value))],
    ['in a run of its own', pipeline().use(pipeline().use((value) => guards.run(value)))],
    [
      'under a retry',
      pipeline()
        .around((value, next) => next(value).then(next))
        .use(guards),
    ],
  ])('%s lets no later step run', async (_name, steps) => {
    const charge = vi.fn()
    const { request, reached, failed, settled } = await setUp(pipeline().use(steps.tap(charge)).tap(charge))
    expect((await request()).status).toBe(401)
    await settled()
    expect([charge.mock.calls, reached.mock.calls, failed.mock.calls]).toEqual([[], [], []])
  })

  test('with no framework, lets no middleware of a later run begin', async () => {
    const charge = vi.fn()
    let runs
    const request = await serve((req, res) => {
      runs = guards.run({ req, res }).then(pipeline().use(toStep(charge)).run)
    })
    await request()
    await runs
    expect(charge).not.toHaveBeenCalled()
  })

  test('is not undone by later middleware, when it is a native step', async () => {
    const { request, reached, settled } = await setUp(
      pipeline()
        .tap(({ res }) => res.sendStatus(401))
        .use(toStep((_req, _res, next) => next())),
    )
    await request()
    await settled()
    expect(reached).not.toHaveBeenCalled()
  })
})

describe.each(['HTTP/1.1', 'HTTP/2'])('a client that leaves over %s', (protocol) => {
  /** Gives the notes of one request, among them each call of the framework's `next`. */
  async function notesOf(makeHandler) {
    const send = await visitor(protocol)
    const { notes } = await send(
      (visit) => (req, res) => makeHandler(visit)(req, res, (...args) => visit.note('next', ...args)),
    )
    return notes
  }
  const aborting = [
    ['toHandler', toHandler],
    ['abortOnClose', (steps) => fromStep(steps, { abortOnClose: true })],
  ]
  const leaving = (visit) =>
    pipeline()
      .tap((_value, { signal }) => visit.leave().then(() => visit.note('aborted', signal.aborted)))
      .tap(() => visit.note('later step'))

  test('does not get past a guard that is still deciding', async () => {
    const guard = (visit) => toStep((_req, res) => visit.leave().then(() => res.end()))
    expect(
      await notesOf((visit) =>
        fromStep(
          pipeline()
            .use(guard(visit))
            .use(() => visit.note('charged')),
        ),
      ),
    ).toEqual([])
  })

  test('aborts nothing under a plain fromStep', async () => {
    expect(await notesOf((visit) => fromStep(leaving(visit)))).toEqual([['aborted', false], ['later step']])
  })

  test('does not hold up middleware that continues at once', async () => {
    const steps = (visit) =>
      pipeline()
        .tap(visit.leave)
        .use(toStep((_req, _res, next) => next()))
        .tap(() => visit.note('later step'))
    expect(await notesOf((visit) => fromStep(steps(visit)))).toEqual([['later step']])
  })

  test.each(aborting)('aborts the run under %s, which is no error', async (_name, convert) => {
    expect(await notesOf((visit) => convert(leaving(visit)))).toEqual([['aborted', true]])
  })

  test.each(aborting)('before the run, lets no step begin under %s', async (_name, convert) => {
    const later =
      (visit) =>
      (...args) =>
        visit.leave().then(() => convert(() => visit.note('step'))(...args))
    expect(await notesOf(later)).toEqual([])
  })

  test('aborts the signal of an answer that begins after the run', async () => {
    const listen =
      (visit) =>
      (_value, { signal }) =>
        signal.addEventListener('abort', () => visit.note('aborted'))
    expect(await notesOf((visit) => toHandler(listen(visit)))).toEqual([['aborted']])
  })

  test('ends a hold that waits for middleware, whose error in cleaning up is not lost', async () => {
    const stall = (visit) => toStep(() => void visit.leave())
    const steps = (visit) =>
      pipeline().hold(
        (value, next) => next(value).catch(throwing(error)),
        (inside) => inside.use(stall(visit)),
      )
    expect(await notesOf((visit) => toHandler(steps(visit)))).toEqual([['next', error]])
  })

  test('after the answer, aborts nothing', async () => {
    const steps = (visit) =>
      pipeline()
        .tap(({ res }) => void res.end())
        .tap((_value, { signal }) => visit.closed.then(() => visit.note('aborted', signal.aborted)))
    expect(await notesOf((visit) => toHandler(steps(visit)))).toEqual([['aborted', false]])
  })
})

describe('toHandler', () => {
  test.each([
    ['a success', () => {}],
    ['a stop', stop],
  ])('never goes on after %s, so the answer may begin later', async (_name, end) => {
    const { request, reached } = await setUp(({ res }) => end(void nextTurn().then(() => res.send('late'))), toHandler)
    expect(await (await request()).text()).toBe('late')
    expect(reached).not.toHaveBeenCalled()
  })

  test('hands a failure to the framework, also that of a stream which has destroyed the response', async () => {
    const broken = () =>
      new Readable({
        read() {
          this.destroy(error)
        },
      })
    const { request, failed } = await setUp(({ res }) => pipeStreams(broken(), res).finally(nextTurn), toHandler)
    await expect(request()).rejects.toThrow()
    await vi.waitUntil(() => failed.mock.lastCall)
    expect(failed.mock.lastCall[0]).toBe(error)
  })
})

test.each([fromStep, toHandler])('%o gives every run its env', async (convert) => {
  const request = await serve(
    express().use(convert(({ res }, { env }) => res.send(env.text), { env: { text: 'given' } })),
  )
  expect(await (await request()).text()).toBe('given')
})

describe('an error after next()', () => {
  const failingLater = toStep((_req, _res, next) => nextTurn(next()).then(() => next(error)))

  test('fails the middleware that is pending, so a catch gets it', async () => {
    const steps = pipeline()
      .use(failingLater)
      .use(toStep(() => {}))
    const { request } = await setUp(steps.catch((caught, { input }) => input.res.send(caught.message)))
    expect(await (await request()).text()).toBe('failed')
  })

  test('aborts the run when a native step is pending, and reaches the framework once', async () => {
    const seen = []
    const steps = pipeline()
      .use(failingLater)
      .use((_value, { signal }) => once(signal, 'abort').then(() => seen.push(signal.reason)))
      .use(() => seen.push('later step'))
    const { request, failed } = await setUp(steps)
    await request()
    expect([seen, failed.mock.calls.map(([caught]) => caught)]).toEqual([[error], [error]])
  })

  test('reaches the framework when the pending middleware has timed out', async () => {
    let fail
    const steps = pipeline()
      .use(
        toStep((_req, _res, next) => {
          fail = next
          next()
        }),
      )
      .use(
        toStep(() => {}),
        { timeout: 1 },
      )
      .catch(() => nextTurn(fail(error)))
    const { request, reached, failed } = await setUp(steps)
    await request()
    expect([failed.mock.lastCall[0], reached.mock.calls]).toEqual([error, []])
  })

  test('with no framework, is thrown on', async () => {
    const step = toStep(async (_req, _res, next) => throwing(error)(next()))
    expect(await unhandledDuring(() => step({ req: {}, res: new EventEmitter() }))).toEqual([error])
  })
})

test('async context reaches the later handlers from inside a wrapper', async () => {
  const storage = new AsyncLocalStorage()
  const steps = pipeline()
    .around((value, next) => next(value))
    .use(toStep((_req, _res, next) => storage.run('kept', next)))
  const request = await serve(express().use(fromStep(steps), (_req, res) => res.send(storage.getStore())))
  expect(await (await request()).text()).toBe('kept')
})

describe('to observers', () => {
  function loadSession() {}

  test('middleware is one step with its own name, also when it times out', async () => {
    const started = []
    onTestFinished(observe(({ type, name }) => type === 'step:start' && started.push(name)))
    const run = pipeline().use(toStep(loadSession), { timeout: 1 }).run({ req: {}, res: new EventEmitter() })
    await expect(run).rejects.toThrow('the step at index 0 (loadSession)')
    expect(started).toEqual(['loadSession'])
  })

  test('middleware that has answered is not stalled', async () => {
    const stalled = []
    onTestFinished(watchdog(1, ({ name }) => stalled.push(name)))
    const streaming = (_req, res) => res.flushHeaders()
    const request = await serve(express().use(fromStep(pipeline().use(pipeline().use(toStep(streaming))))))
    await request()
    pipeline().use(toStep(loadSession)).run({ req: {}, res: new EventEmitter() })
    await vi.waitUntil(() => stalled.length)
    expect(stalled).toEqual(['loadSession'])
  })
})

test('bad input is refused', () => {
  expect(() => toStep({})).toThrow('Expected a function as the middleware')
  expect(() => toStep((_error, _req, _res, _next) => {})).toThrow('not an error handler')
  expect(() => toStep(cors())(5)).toThrow('Expected { req, res } as the value of a Connect step, not number "5"')
  expect(() => fromStep()).toThrow('Expected a step or a pipeline, not undefined')
  expect(() => toStep(mark(() => {}, { handlesErrors: true }))).toThrow('not an error handler')
  expect(() => fromStep(String, { abortOnclose: true })).toThrow(
    'Expected { env, abortOnClose, timeout } as the options',
  )
  expect(() => fromStep(String, { abortOnClose: 1 })).toThrow('Expected a boolean as the option abortOnClose')
  expect(() => toHandler(String, String)).toThrow('Expected { env, timeout } as the options of toHandler')
  expect(() => toHandler(String, { timeout: '5s' })).toThrow('ms as the timeout of toHandler, not string')
  expect(() => toHandler(String)({}, {}, String)).toThrow("Expected Node's response as res")
})

test('a step in the place of a wrapper is refused, as it would skip the later steps', async () => {
  const run = pipeline().around(toStep(cors())).run({ req: {}, res: new EventEmitter() })
  await expect(run).rejects.toThrow('Add it with use, not around')
})

test('a list can be mapped with the conversions', () => {
  expect([String, String].map(fromStep).map(toStep).map(toHandler)).toHaveLength(2)
})
