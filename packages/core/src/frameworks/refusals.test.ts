import express from 'express'
import Koa from 'koa'
import { describe, expect, test, vi } from 'vitest'
import { serve } from '../../../../conformance/server.js'
import { nextTurn, throwing } from '../../../../conformance/support.js'
import * as connect from '../connect.js'
import { failedStep, pipeline, refuse } from '../index.js'
import * as koa from '../koa.js'

const signIn = { message: 'Sign in', status: 401 }
const never = () => new Promise(() => {})

/** Each mounts a pipeline before a handler that tells a secret. */
const hosts = {
  Express: (steps, { secret, errors }, options) =>
    express()
      .use(connect.fromStep(steps, options), (_req, res) => res.send(secret()))
      .use((error, _req, _res, next) => next(errors.push(error) && error))
      .set('env', 'test'),
  Koa: (steps, { secret, errors }, options) =>
    new Koa()
      .on('error', (error) => errors.push(error))
      .use(koa.fromStep(steps, options))
      .use((context) => (context.body = secret()))
      .callback(),
}

async function visit(host, steps, options) {
  const seen = { secret: vi.fn(() => 'secret'), errors: [] }
  const response = await (await serve(hosts[host](steps, seen, options)))()
  const body = await response.text()
  await nextTurn()
  return { status: response.status, body, errors: seen.errors, isTold: seen.secret.mock.calls.length > 0 }
}

describe.each(Object.keys(hosts))('under %s', (host) => {
  test('a guard that passes lets the later handlers run', async () => {
    expect(await visit(host, pipeline().guard(Boolean))).toMatchObject({ status: 200, body: 'secret' })
  })

  test('a refusal is an error with its status, past a catch', async () => {
    const outcome = await visit(
      host,
      pipeline()
        .guard(() => false, signIn)
        .catch(String),
    )
    expect(outcome).toMatchObject({ status: 401, body: expect.stringContaining('Sign in'), isTold: false })
  })

  test('the client sees nothing of the error that kept a guard from deciding', async () => {
    const outcome = await visit(
      host,
      pipeline()
        .guard(throwing(new Error('password')))
        .catch(String),
    )
    expect(outcome).toMatchObject({ status: 500, body: expect.not.stringContaining('password'), isTold: false })
    expect(outcome.errors[0].cause.message).toBe('password')
  })

  test('a guard that has ended the response makes no error', async () => {
    const outcome = await visit(
      host,
      pipeline().guard(({ res }) => res.writeHead(418).end('tea')),
    )
    expect(outcome).toEqual({ status: 418, body: 'tea', errors: [], isTold: false })
  })

  test('a timeout names the stalled step, and aborts its signal', async () => {
    let signal
    function findUser(_value, context) {
      signal = context.signal
      return never()
    }
    const { errors, ...outcome } = await visit(host, pipeline().tap(String).tap(findUser), { timeout: 5 })
    expect(outcome).toMatchObject({ status: 500, isTold: false })
    expect(errors).toMatchObject([{ code: 'WARE_TIMEOUT', message: expect.stringContaining('index 1 (findUser)') }])
    expect([failedStep(errors[0]).name, signal.reason]).toEqual(['findUser', errors[0]])
  })
})

test('toHandler takes a timeout', async () => {
  const app = express().use(connect.toHandler(never, { timeout: 5 }), (error, _req, res, _next) =>
    res.send(error.message),
  )
  expect(await (await (await serve(app))()).text()).toContain("(never) within the run's 5 ms")
})

test("after a refusal, a late next('route') runs no later route", async () => {
  const later = vi.fn()
  let leave
  function leavesLater(_req, _res, next) {
    leave = () => next('route')
    next()
  }
  const steps = pipeline()
    .use(connect.toStep(leavesLater))
    .guard(() => false)
  const app = express()
    .get('/', connect.fromStep(steps), (error, _req, res, _next) => {
      leave()
      setImmediate(() => res.sendStatus(error.status))
    })
    .get('/', later)
  expect((await (await serve(app))()).status).toBe(403)
  expect(later).not.toHaveBeenCalled()
})

describe('converted Koa middleware around a refusal acts as when mounted directly', () => {
  const stamp = async (context, next) => {
    await next()
    context.body += ', stamped'
  }
  const answer = (context, next) => next().catch(({ status }) => Object.assign(context, { status, body: 'answered' }))
  const translate = (context, next) => next().catch(() => context.throw(404, 'hidden'))
  const wrapped = (list) => list.reduce((steps, each) => steps.around(koa.toWrapper(each)), pipeline())

  test.each([
    ['lets it through', [stamp], 401, 'Sign in'],
    ['answers it', [stamp, answer], 401, 'answered, stamped'],
    ['throws another error', [stamp, translate], 404, 'hidden'],
    ['answers that other error', [answer, translate], 404, 'answered'],
  ])('if it %s', async (_name, list, status, body) => {
    const direct = new Koa().on('error', String)
    for (const each of [...list, () => refuse(signIn.message, { status: 401 })]) direct.use(each)
    const response = await (await serve(direct.callback()))()
    expect([response.status, await response.text()]).toEqual([status, body])
    expect(
      await visit(
        'Koa',
        wrapped(list)
          .guard(() => false, signIn)
          .catch(String),
      ),
    ).toMatchObject({ status, body, isTold: false })
  })
})
