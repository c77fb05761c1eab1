import { bodyParser } from '@koa/bodyparser'
import cors from '@koa/cors'
import Koa from 'koa'
import { expect, test, vi } from 'vitest'
import { post, preflight, serve } from '../../../../conformance/server.js'
import { throwing } from '../../../../conformance/support.js'
import { pipeline, stop } from '../index.js'
import { fromStep, toWrapper } from './koa.js'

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

test('bad input is refused', () => {
  expect(() => toWrapper(5)).toThrow('Expected a function as the middleware')
  expect(() => fromStep({})).toThrow('Expected a step or a pipeline')
})
