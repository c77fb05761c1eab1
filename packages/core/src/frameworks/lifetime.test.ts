import { once } from 'node:events'
import { createRequire } from 'node:module'
import express from 'express'
import Koa from 'koa'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { listen, serve } from '../../../../conformance/server.js'
import { isCollected, throwing, thrownBy } from '../../../../conformance/support.js'
import * as connect from '../connect.js'
import { pipeline } from '../index.js'
import * as koa from '../koa.js'

const passing = connect.toStep((_req, _res, next) => setImmediate(next))
const wrapping = koa.toWrapper((_context, next) => next())
const options = { timeout: 654_321, abortOnClose: true }

/** Each mounts converted middleware, then `step`, and calls `after` once the run is over and before it answers. */
const hosts = {
  Express: (step, after, given) =>
    express().use(connect.fromStep(pipeline().use(passing).use(passing).use(step), given), (req, res) =>
      after(req, res),
    ),
  Koa: (step, after, given) =>
    new Koa()
      .use((context, next) => next().then(() => after(context.req, context.res)))
      .use(koa.fromStep(pipeline().around(wrapping).use(step), given))
      .callback(),
}

describe.each(Object.entries(hosts))('guarantee 5 under %s', (_name, mount) => {
  test('a finished run holds on to no value, timer or listener, while the request goes on', async () => {
    const [setTimer, clearTimer] = [vi.spyOn(globalThis, 'setTimeout'), vi.spyOn(globalThis, 'clearTimeout')]
    onTestFinished(() => vi.restoreAllMocks())
    let value
    let listeners
    function step() {
      value = new WeakRef({})
      return value.deref()
    }
    async function after(_req, res) {
      const timer = setTimer.mock.results[setTimer.mock.calls.findIndex(([, delay]) => delay === options.timeout)].value
      const isCleared = clearTimer.mock.calls.some(([cleared]) => cleared === timer)
      res.end(JSON.stringify([await isCollected(value), isCleared, res.listenerCount('close') - listeners]))
    }
    const app = mount(step, after, { timeout: options.timeout })
    const request = await serve((req, res) => {
      listeners = res.listenerCount('close')
      app(req, res)
    })
    expect(JSON.parse(await (await request()).text())).toEqual([true, true, 0])
  })

  test('nothing of a finished request is kept', async () => {
    const requests = []
    const step = (_value, { signal }) => signal.addEventListener('abort', String)
    const app = mount(step, (req, res) => res.end(String(requests.push(new WeakRef(req)))), options)
    const request = await serve(app)
    for (let count = 0; count < 3; count++) await (await request({ headers: { connection: 'close' } })).text()
    await vi.waitFor(async () => expect(await isCollected(requests[0])).toBe(true), 30_000)
  })
})

test.each([
  ['without a timeout', (step) => pipeline().use(step)],
  ['with a timeout', (step) => pipeline().use(step, { timeout: 60_000 })],
  ['inside add', (step) => pipeline().add({ step })],
])('a stream that outlives the run stops when the client leaves: %s', async (_name, build) => {
  let stopped
  function stream({ res }, { signal }) {
    stopped = once(signal, 'abort').then(() => signal.reason)
    res.write('first')
  }
  const client = new AbortController()
  await fetch(await listen(express().use(connect.toHandler(build(stream)))), { signal: client.signal })
  client.abort()
  expect(await stopped).toMatchObject({ name: 'AbortError' })
})

test('the adapters work without next', async () => {
  const context = {}
  await koa.fromStep((given) => (given.body = 'done'))(context)
  expect(context).toEqual({ body: 'done' })

  const error = new Error('failed')
  const request = await serve((req, res) => {
    connect.fromStep(String)(req, res)
    res.end(String(thrownBy(() => connect.toHandler(throwing(error))(req, res)) === error))
  })
  expect(await (await request()).text()).toBe('true')
})

describe('with a library that has another copy of core', () => {
  const require = createRequire(new URL('../../../../conformance/', import.meta.url))
  const library = require('@ware/core').pipeline()

  test("its Koa guard, run by hand, keeps the app's later steps from running", async () => {
    const later = vi.fn()
    const guards = library.around(require('@ware/core/koa').toWrapper(() => {}))
    await koa.fromStep(
      pipeline()
        .tap((value) => guards.run(value))
        .tap(later),
    )({}, later)
    expect(later).not.toHaveBeenCalled()
  })

  test("its Express guard, run by hand, keeps the app's later steps from running", async () => {
    const later = vi.fn()
    const guards = library.use(require('@ware/core/connect').toStep((_req, _res, next) => next('router')))
    const steps = pipeline()
      .tap((value) => guards.run(value))
      .catch(later)
      .tap(later)
    const request = await serve(express().use(connect.fromStep(steps), later))
    expect([(await request()).status, later.mock.calls]).toEqual([404, []])
  })

  test("its Koa middleware gets the result of the app's", async () => {
    const context = {}
    const render = require('@ware/core/koa').toWrapper(async (given, next) => (given.body = await next()))
    await koa.fromStep(pipeline().around(render))(context, async () => 'page')
    expect(context.body).toBe('page')
  })
})

test('middleware that goes on in an earlier listener for the close has let the request pass', async () => {
  let goOn
  const later = vi.fn((_req, _res, next) => next())
  const steps = pipeline()
    .use(connect.toStep((_req, _res, next) => (goOn = next)))
    .tap(() => new Promise(setImmediate))
    .use(connect.toStep(later))
  let run
  const request = await serve((req, res) => {
    res.once('close', () => goOn())
    run = steps.run({ req, res })
    res.end()
  })
  await request()
  await run
  expect(later).toHaveBeenCalledOnce()
})

test("a context's signal acts as a plain field does", async () => {
  const other = AbortSignal.abort()
  const seen = []
  await koa.fromStep((_value, context) => {
    for (const view of [{ ...context }, new Proxy(context, {}), Object.create(context)])
      seen.push(view.signal === context.signal)
    context.signal = other
    seen.push(context.signal === other)
  })({})
  expect(seen).toEqual([true, true, true, true])
})

test("a context's signal can be read through a Proxy that wraps what it gives, as reactive state does", async () => {
  const isWrapped = (value) => Object.prototype.toString.call(value) === '[object Object]'
  const wrap = (value) =>
    isWrapped(value) ? new Proxy(value, { get: (...args) => wrap(Reflect.get(...args)) }) : value
  let signals
  await koa.fromStep((_value, context) => {
    signals = [wrap(context).signal, context.signal]
  })({})
  expect(signals[0]).toBeInstanceOf(AbortSignal)
  expect(signals[0]).toBe(signals[1])
})

test('a late req.next() in a route aborts the pending native step with an AbortError', async () => {
  let leave
  let signal
  function leavesLater(req, _res, next) {
    leave = req.next
    next()
  }
  function pending(_value, context) {
    signal = context.signal
    setImmediate(leave)
    return new Promise(() => {})
  }
  const steps = pipeline().use(connect.toStep(leavesLater)).use(pending)
  const request = await serve(express().get('/', connect.fromStep(steps)))
  expect([(await request()).status, signal.reason.name]).toEqual([404, 'AbortError'])
})
