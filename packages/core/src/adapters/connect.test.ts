import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import cors from 'cors'
import express from 'express'
import { expect, test, vi } from 'vitest'
import { post, preflight, serve } from '../../../../conformance/server.js'
import { nextTurn, throwing } from '../../../../conformance/support.js'
import { mark, pipeline } from '../index.js'
import { fromStep, toStep } from './connect.js'

const error = new Error('failed')
const parsing = pipeline().use(toStep(cors())).use(toStep(express.json()))

/** An Express app with `steps` as its first middleware. `settled` gives the outcome of the first run. */
async function setUp(steps) {
  const reached = vi.fn((req, res) => res.json({ body: req.body }))
  const failed = vi.fn((_error, _req, res, _next) => res.status(500).end())
  const outcomes = []
  const recorded = pipeline()
    .around(async (value, next) => outcomes.push(await next(value)))
    .use(steps)
  const app = express()
    .use(fromStep(recorded))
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
  await (await setUp(pipeline().tap(count).use(twice).tap(count))).request()
  expect(counts).toEqual([counts[0], counts[0]])
})

test('middleware that is marked as taking no next continues by returning', async () => {
  const { request } = await setUp(toStep(mark((req) => Object.assign(req, { body: 'set' }), { takesNext: false })))
  expect(await (await request()).json()).toEqual({ body: 'set' })
})

test("next('route') keeps its meaning in Express", async () => {
  const app = express()
    .get('/', fromStep(toStep((_req, _res, next) => next('route'))), (_req, res) => res.send('first'))
    .get('/', (_req, res) => res.send('second'))
  expect(await (await (await serve(app))()).text()).toBe('second')
})

test('bad input is refused', () => {
  expect(() => toStep({})).toThrow('Expected a function as the middleware')
  expect(() => toStep((_error, _req, _res, _next) => {})).toThrow('not an error handler')
  expect(() => toStep(cors())(5)).toThrow('Expected { req, res } as the value of a Connect step, not number "5"')
  expect(() => fromStep()).toThrow('Expected a step or a pipeline, not undefined')
})
