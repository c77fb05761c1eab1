import { tracingChannel } from 'node:diagnostics_channel'
import express from 'express'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { serve } from '../../../../../conformance/server.js'
import { nextTurn, throwing } from '../../../../../conformance/support.js'
import { visitor } from '../../../../../conformance/visit.js'
import { pipeline } from '../../index.js'
import { observe } from '../../observe/index.js'
import { fromStep, toHandler, toStep } from './handler.js'

const sending = (text) => (_req, res) => res.send(text)
const passing = (_req, _res, next) => next()
const skip = toStep((_req, _res, next) => next('route'))
const skipThenGuard = pipeline()
  .use(skip)
  .use(toStep(sending('guard')))
const sendMissing = (_req, res) => res.sendFile('/no/such/file')

/** What `app` answers, with a last handler and an error handler after its own. */
async function answerOf(app) {
  app.use(sending('later handler')).use((error, _req, res, _next) => res.send(error.code ?? error.message))
  return (await (await serve(app))()).text()
}
const underUse = (handler, app = express()) => answerOf(app.use(handler))
const inRoute = (handler) => answerOf(express().get('/', handler, sending('rest of the route')))
const afterRoute = (handler) => underUse(handler, express().get('/', passing))

describe("next('route')", () => {
  test('only goes on under use, also after a route has matched', async () => {
    expect([await underUse(fromStep(skipThenGuard)), await afterRoute(fromStep(skipThenGuard))]).toEqual([
      'guard',
      'guard',
    ])
  })

  test.each([fromStep, toHandler])('leaves the route under %o, and is no failure', async (convert) => {
    const errors = []
    onTestFinished(observe(({ error }) => error && errors.push(error)))
    const steps = pipeline()
      .use(skipThenGuard)
      .catch(throwing(new Error('caught')))
      .use(throwing(new Error('ran')))
    expect([await inRoute(convert(steps)), errors]).toEqual(['later handler', []])
  })

  test('keeps its meaning in a fromStep that is itself converted', async () => {
    const twice = fromStep(toStep(fromStep(skipThenGuard)))
    expect([await underUse(twice), await inRoute(twice)]).toEqual(['guard', 'later handler'])
  })

  test.each([
    ['lets the failure through', (value) => skipThenGuard.run(value)],
    ['swallows the failure', (value) => skipThenGuard.run(value).catch(() => value)],
  ])('leaves the route from the run of a step that %s', async (_name, step) => {
    const steps = pipeline()
      .use(toStep(fromStep(String)))
      .use(step)
      .use(throwing(new Error('ran')))
    expect(await inRoute(fromStep(steps))).toBe('later handler')
  })

  test('skips no guard in a run that was begun by hand', async () => {
    const byHand = (req, res, next) => skipThenGuard.run({ req, res }).catch(next)
    expect([await underUse(byHand), await inRoute(byHand)]).toEqual(['guard', 'later handler'])
  })

  test('from a native step leaves a route, and is refused under use', async () => {
    const handler = fromStep(throwing('route'))
    expect([await inRoute(handler), await underUse(handler)]).toEqual(['later handler', 'WARE_UNCLEAR_ROUTE'])
  })

  test("is refused where a tracer's next hides its meaning", async () => {
    const channel = tracingChannel('express.router.request')
    const subscriber = { start() {} }
    channel.subscribe(subscriber)
    onTestFinished(() => void channel.unsubscribe(subscriber))
    const handler = fromStep(skipThenGuard)
    const answers = [await underUse(handler), await afterRoute(handler), await inRoute(handler)]
    expect(answers).toEqual(['guard', 'WARE_UNCLEAR_ROUTE', 'WARE_UNCLEAR_ROUTE'])
  })
})

describe('req.next', () => {
  const recover = (error, { input }) => input.res.send(`caught ${error.code}`)
  const timedOut = pipeline()
    .use(
      toStep(() => {}),
      { timeout: 1 },
    )
    .catch((_error, { input }) => input)

  test('takes the error of sendFile to a catch', async () => {
    expect(await underUse(fromStep(pipeline().use(toStep(sendMissing)).catch(recover)))).toBe('caught ENOENT')
  })

  test('in a route, a catch may answer, but nothing more of the route runs', async () => {
    const failed = pipeline().use(toStep(sendMissing))
    const recovered = failed.catch((_error, { input }) => input)
    const passingOn = (_error, _req, _res, next) => next()
    const cases = [
      failed.catch(recover),
      recovered,
      recovered.use(toStep(sending('later middleware'))),
      failed.catch(throwing(new Error('another'))),
    ]
    const answers = await Promise.all(cases.map((steps) => inRoute([fromStep(steps), passingOn])))
    expect(answers).toEqual(['caught ENOENT', 'ENOENT', 'ENOENT', 'another'])
    expect(await underUse(fromStep(recovered))).toBe('later handler')
  })

  test('with no error leaves the route, also from the run of a step', async () => {
    const leave = pipeline().use(toStep((req) => req.next()))
    const answers = [await inRoute(fromStep(leave)), await inRoute(fromStep((value) => leave.run(value)))]
    expect(answers).toEqual(['later handler', 'later handler'])
  })

  test('works for a later step, after middleware has timed out', async () => {
    const steps = timedOut.use(({ res }) => new Promise(() => sendMissing(null, res)))
    expect(await underUse(toHandler(steps))).toBe('ENOENT')
  })

  test("is the router's own again for the later handlers", async () => {
    expect(await underUse([fromStep(timedOut), (req, res, next) => res.send(String(req.next === next))])).toBe('true')
  })

  test("stays a Router's own while that is at work, though the client has left", async () => {
    const send = await visitor('HTTP/1.1')
    const { notes } = await send((visit) => {
      const router = express.Router().use(
        (req) => visit.leave().then(() => req.next()),
        () => visit.note('guard'),
      )
      return express().use(fromStep(toStep(router)), () => visit.note('later handler'))
    })
    expect(notes).toEqual([['guard']])
  })
})

test('middleware that has timed out cannot go on, or fail the request', async () => {
  let late
  const steps = pipeline()
    .use(
      toStep((_req, _res, next) => {
        late = next
      }),
      { timeout: 1 },
    )
    .catch((_error, { input }) => nextTurn(input).finally(() => late(new Error('late'))))
  expect(await underUse(fromStep(steps))).toBe('later handler')
})

test("a sub-app inherits its parent's settings, and hands the request back", async () => {
  const seen = []
  const see = (req, _res, next) => next(void seen.push([req.app.get('title'), req.ip]))
  const child = express().set('title', 'child').use(see)
  const onMount = vi.fn()
  const app = express().set('title', 'parent').set('trust proxy', true)
  const request = await serve(app.use(fromStep(toStep(child.on('mount', onMount))), see, sending('')))
  for (const ip of ['203.0.113.1', '203.0.113.2']) {
    await request({ headers: { 'x-forwarded-for': ip } })
    expect(seen.splice(0)).toEqual([
      ['child', ip],
      ['parent', ip],
    ])
  }
  expect(onMount).toHaveBeenCalledOnce()
})

test('an app with no parent is called as it is', async () => {
  const step = toStep(express().use(sending('alone')))
  const request = await serve((req, res) => step({ req, res }))
  expect(await (await request()).text()).toBe('alone')
})

test('res.render answers through toHandler', async () => {
  class View {
    path = 'page'
    render(_options, callback) {
      setImmediate(callback, null, 'rendered')
    }
  }
  expect(
    await underUse(
      toHandler(({ res }) => res.render('page')),
      express().set('view', View),
    ),
  ).toBe('rendered')
})
