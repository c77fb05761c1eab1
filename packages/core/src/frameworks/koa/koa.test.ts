import { bodyParser } from '@koa/bodyparser'
import cors from '@koa/cors'
import Koa from 'koa'
import { describe, expect, test, vi } from 'vitest'
import { post, preflight, serve } from '../../../../../conformance/server.js'
import { throwing } from '../../../../../conformance/support.js'
import { visitor } from '../../../../../conformance/visit.js'
import { pipeline, stop } from '../../index.js'
import { fromStep, toWrapper } from '../../koa.js'

const error = new Error('failed')
const parsing = pipeline().around(toWrapper(cors())).around(toWrapper(bodyParser()))

/** A Koa app with `steps` as its first middleware. */
async function setUp(steps) {
  const reached = vi.fn((context) => {
    context.body = { body: context.request.body }
  })
  const errors = []
  const app = new Koa().use(fromStep(steps)).use(reached)
  app.on('error', (caught) => errors.push(caught))
  return { request: await serve(app.callback()), reached, errors }
}

test("third-party middleware runs as wrappers, around Koa's later middleware too", async () => {
  const stamp = toWrapper(async (context, next) => {
    await next()
    context.body.stamped = true
  })
  const { request } = await setUp(parsing.around(stamp).tap(({ request }) => request.body.count++))
  const response = await request(post('{"count":1}'))
  expect(await response.json()).toEqual({ body: { count: 2 }, stamped: true })
  expect(response.headers.get('access-control-allow-origin')).toBe('*')
})

test("errors reach the framework's handler as the same object", async () => {
  const { request, reached, errors } = await setUp(parsing.use(throwing(error)))
  expect([(await request(post('{broken'))).status, (await request()).status]).toEqual([400, 500])
  expect([errors[0].name, errors[1] === error]).toEqual(['SyntaxError', true])
  expect(reached).not.toHaveBeenCalled()
})

test('middleware that answers without next stops the pipeline, past a catch too', async () => {
  const later = vi.fn()
  const { request, reached } = await setUp(parsing.catch(later).use(later))
  expect((await request(preflight)).status).toBe(204)
  expect([later.mock.calls, reached.mock.calls]).toEqual([[], []])
})

test('middleware may catch the error of a later step', async () => {
  const recover = toWrapper((context, next) => next().catch(({ message }) => Object.assign(context, { body: message })))
  const { request, errors } = await setUp(pipeline().around(recover).use(throwing(error)))
  expect([await (await request()).text(), errors]).toEqual(['failed', []])
})

test('a step may answer and stop', async () => {
  const { request, reached } = await setUp((context) => stop(Object.assign(context, { body: 'early' })))
  expect(await (await request()).text()).toBe('early')
  expect(reached).not.toHaveBeenCalled()
})

test('a second next is an error, as in Koa', async () => {
  const twice = (_context, next) => next().then(next)
  const { request, reached, errors } = await setUp(pipeline().around(toWrapper(twice)))
  await request()
  expect(errors).toMatchObject([{ code: 'WARE_NEXT_TWICE', message: 'next() has been called multiple times by twice' }])
  expect(reached).toHaveBeenCalledOnce()
})

test('next gives what the later middleware returned, past native steps', async () => {
  const render = toWrapper(async (context, next) => Object.assign(context, { body: await next() }))
  const app = new Koa().use(fromStep(pipeline().around(render).tap(String))).use(() => 'returned')
  expect(await (await (await serve(app.callback()))()).text()).toBe('returned')
})

test("a retry gets the first outcome of Koa's later middleware again", async () => {
  const later = vi.fn((context) => context.throw(404))
  const retrying = pipeline().around((context, next) => next(context).catch(() => next(context)))
  const request = await serve(new Koa().use(fromStep(retrying)).use(later).callback())
  expect((await request()).status).toBe(404)
  expect(later).toHaveBeenCalledOnce()
})

describe('a guard that does not call next', () => {
  const guards = pipeline().around(toWrapper((context) => Object.assign(context, { status: 401 })))

  test.each([
    ['in a nested pipeline', pipeline().use(guards)],
    ['in a run of its own', pipeline().use((context) => guards.run(context))],
  ])('%s lets nothing later run', async (_name, steps) => {
    const charge = vi.fn()
    const { request, reached, errors } = await setUp(pipeline().use(steps.tap(charge)).tap(charge))
    expect((await request()).status).toBe(401)
    expect([charge.mock.calls, reached.mock.calls, errors]).toEqual([[], [], []])
  })
})

test('every run gets the env', async () => {
  const answer = (context, { env }) => Object.assign(context, { body: env.text })
  const request = await serve(new Koa().use(fromStep(answer, { env: { text: 'given' } })).callback())
  expect(await (await request()).text()).toBe('given')
})

describe.each(['HTTP/1.1', 'HTTP/2'])('a client that leaves over %s', (protocol) => {
  async function notesOf(options, makeStep, makeLater = (visit) => () => visit.note('later')) {
    const send = await visitor(protocol)
    const appOf = (visit) =>
      new Koa()
        .on('error', (caught) => visit.note(caught))
        .use(fromStep(makeStep(visit), options))
        .use(makeLater(visit))
    return (await send((visit) => appOf(visit).callback())).notes
  }
  const leaving =
    (visit) =>
    (_context, { signal }) =>
      visit.leave().then(() => visit.note('aborted', signal.aborted))

  test('aborts nothing by default', async () => {
    expect(await notesOf({}, leaving)).toEqual([['aborted', false], ['later']])
  })

  test('aborts the run under abortOnClose, which is no error', async () => {
    expect(await notesOf({ abortOnClose: true }, leaving)).toEqual([['aborted', true]])
  })

  test('does not hide the error of later middleware that has begun', async () => {
    const failing = (visit) => () => visit.leave().then(throwing(error))
    expect(await notesOf({ abortOnClose: true }, () => String, failing)).toEqual([[error]])
  })
})

test('bad input is refused', () => {
  expect(() => toWrapper(function* () {})).toThrow('Pass it through koa-convert')
  expect(() => fromStep(String, { abort: true })).toThrow('Expected { env, abortOnClose, timeout } as the options')
  expect(() => toWrapper(5)).toThrow('Expected a function as the middleware')
  expect(() => fromStep({})).toThrow('Expected a step or a pipeline')
})

test('a wrapper in the place of a step is refused when it calls next', async () => {
  const steps = pipeline().use(toWrapper((_context, next) => next()))
  await expect(steps.run({})).rejects.toThrow('Add it with around, not use')
})
