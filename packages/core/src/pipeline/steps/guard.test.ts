import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { nextTurn, throwing, thrownBy, unhandledDuring } from '../../../../../conformance/support.js'
import { failedStep, pipeline, refuse, stop, WareError } from '../../index.js'
import { observe } from '../../observe/index.js'

const error = new Error('failed')
const never = () => new Promise(() => {})
const pass = (value, next) => next(value)
const refusing = pipeline().guard(() => false)
const passing = pipeline().guard(() => true)

/** What `steps` rejects with, when a `catch` and a step follow it. Fails if either runs. */
async function refusalOf(steps, options) {
  const later = vi.fn()
  const outcome = await steps
    .catch(later)
    .use(later)
    .run({}, options)
    .catch((thrown) => thrown)
  await nextTurn()
  expect(later).not.toHaveBeenCalled()
  expect(outcome).toMatchObject({ code: 'WARE_REFUSED' })
  return outcome
}

test('true passes the value on, and the test gets the context', async () => {
  const steps = pipeline().guard((value, { env }) => value === env)
  expect(steps.runSync('key', { env: 'key' })).toBe('key')
  expect(
    await pipeline()
      .guard(async () => true)
      .run('value'),
  ).toBe('value')
})

test.each([false, undefined, 1, 'true', {}, stop(true), Promise.resolve('yes')])('%o refuses', async (answer) => {
  const refusal = await refusalOf(pipeline().guard(() => answer))
  expect(refusal).toBeInstanceOf(WareError)
  expect(refusal).toMatchObject({ status: 403, expose: true })
  expect('cause' in refusal).toBe(false)
})

test('a refusal has the message and the status of its guard, and failedStep names that', async () => {
  const isAdmin = () => 'secret'
  const refusal = await refusalOf(pipeline().tap(String).guard(isAdmin, { message: 'Sign in', status: 401 }))
  expect([refusal.message, refusal.status, failedStep(refusal)]).toMatchObject([
    'Sign in',
    401,
    { name: 'isAdmin', index: 1 },
  ])
  expect(failedStep(await refusalOf(refusing)).name).toBe('guard')
  expect((await refusalOf(refusing)).message).toBe('Refused')
  expect((await refusalOf(pipeline().guard(isAdmin))).message).toBe(
    'Refused: a guard passes on true, not on any truthy string',
  )
})

test.each([
  ['use', (inner) => pipeline().use(inner)],
  ['tap', (inner) => pipeline().tap(inner)],
  ['add', (inner) => pipeline().add({ inner, other: never })],
  ['include, with a fallback of its own', (inner) => pipeline().include(inner.catch(String))],
  ['a branch', (inner) => pipeline().when(() => true, inner)],
  [
    'a wrapper that recovers',
    (inner) =>
      pipeline()
        .around((value, next) => next(value).catch(String))
        .use(inner),
  ],
  [
    'a wrapper that stops',
    (inner) =>
      pipeline()
        .around((value, next) => next(value).catch(stop))
        .use(inner),
  ],
  [
    'a hold that recovers',
    (inner) =>
      pipeline().hold(
        (value, next) => next(value).catch(String),
        () => inner,
      ),
  ],
  ['a run begun by hand', (inner) => pipeline().tap((value) => inner.run(value))],
])('a refusal inside %s ends the whole run', async (_name, enclose) => {
  expect((await refusalOf(enclose(refusing))).status).toBe(403)
  expect((await refusalOf(enclose(pipeline().use(() => refuse('No', { status: 409 }))))).status).toBe(409)
})

describe('refuse', () => {
  test('works in a wrapper and in a handler, and keeps its cause', async () => {
    const refuses = () => refuse('No', { cause: error })
    for (const steps of [pipeline().around(refuses), pipeline().use(throwing('first')).catch(refuses)]) {
      expect(await refusalOf(steps)).toMatchObject({ message: 'No', status: 403, cause: error })
    }
  })

  test('exposes no message of a server error', () => {
    expect(thrownBy(() => refuse('Secret', { status: 503 }))).toMatchObject({ status: 503, expose: false })
  })

  test.each([[[401]], [['No', 401]], [['No', { status: 200 }]], [['No', { staus: 401 }]]])(
    'still refuses, given %j',
    (args) => {
      expect(thrownBy(() => refuse(...args))).toMatchObject({
        code: 'WARE_REFUSED',
        status: 500,
        cause: { code: 'WARE_INVALID_ARGUMENT' },
      })
    },
  )
})

describe('a guard that cannot decide', () => {
  const slow = pipeline().guard(never)
  const failing = pipeline().use(throwing(error))
  const failsAfter = (value, next) => next(value).then(throwing(error))

  test.each([
    ['it throws', pipeline().guard(throwing(error))],
    ['a failure passes over it', failing.include(passing)],
    ['a failure passes over its pipeline', failing.use(pipeline().tap(passing))],
    ['a failure passes over its wrapper', failing.around(pass).around(pass).include(passing)],
    ['a failure passes over its branch', failing.when(Boolean, String, passing)],
    ['the test of its branch throws', pipeline().when(throwing(error), passing)],
    ['its wrapper throws first', pipeline().around(throwing(error)).include(passing)],
    ['its hold throws first', pipeline().hold(throwing(error), () => passing)],
    ['a field beside it fails', pipeline().add({ passing, slow, failing })],
    [
      'a wrapper turns the stop before it into a failure',
      pipeline().around(failsAfter).around(pass).use(stop).include(passing),
    ],
  ])('refuses when %s', async (_name, steps) => {
    const refusal = await refusalOf(steps)
    expect(refusal).toMatchObject({ status: 500, expose: false })
    expect(refusal.cause).toBe(error)
    expect(refusal.message).not.toContain(error.message)
  })

  test.each([
    ['it', pipeline().guard(never, { timeout: 1 })],
    ['its pipeline', pipeline().use(slow, { timeout: 1 })],
    ['its pipeline, at an earlier step,', pipeline().use(pipeline().use(never).include(passing), { timeout: 1 })],
    ['its wrapper', pipeline().around(pass, { timeout: 1 }).around(pass).include(slow)],
  ])('refuses when %s times out', async (_name, steps) => {
    expect(await refusalOf(steps)).toMatchObject({ status: 500, cause: { code: 'WARE_TIMEOUT' } })
  })

  test('refuses when its wrapper does not wait for it', async () => {
    const refusal = await refusalOf(
      pipeline()
        .around((value, next) => void next(value))
        .include(slow),
    )
    expect(refusal.cause.message).toContain('Await its next')
  })

  test('refuses under runSync, if it is asynchronous', () => {
    expect(thrownBy(slow.runSync)).toMatchObject({ code: 'WARE_REFUSED', cause: { code: 'WARE_ASYNC_STEP' } })
  })

  const headers = { 'www-authenticate': 'Basic' }
  test.each([
    [
      { status: 401, message: 'Expired', expose: true, headers },
      { status: 401, message: 'Expired', expose: true, headers },
    ],
    [
      { statusCode: 404, message: 'Upstream', headers },
      { status: 404, expose: false, headers },
    ],
    [
      { status: 503, message: 'Secret', expose: true },
      { status: 503, message: expect.not.stringContaining('Secret'), expose: false },
    ],
    [{ status: 302 }, { status: 500 }],
    [new Proxy({}, { get: throwing(error) }), { status: 500 }],
  ])('takes its status from the cause (%#)', async (cause, wanted) => {
    const { status, message, expose, headers } = await refusalOf(pipeline().guard(throwing(cause)))
    expect({ status, message, expose, headers }).toMatchObject(wanted)
  })

  test('is no refusal when the whole run is aborted', async () => {
    await expect(pipeline().use(slow).run(1, { timeout: 1 })).rejects.toMatchObject({ code: 'WARE_TIMEOUT' })
  })
})

test.each([
  ['a later step fails', passing.use(throwing(error))],
  [
    'a later step of its timed pipeline hangs',
    pipeline().use(pipeline().around(pass).include(passing).use(never), { timeout: 1 }),
  ],
  [
    'its wrapper fails afterwards',
    pipeline()
      .around((value, next) => next(value).then(throwing(error)))
      .include(passing),
  ],
  ['the other branch fails', pipeline().when(() => false, refusing, throwing(error))],
  [
    'a catch before it has recovered',
    pipeline().use(throwing(error)).catch(String).include(passing).use(throwing(error)),
  ],
])('a failure is an ordinary one when %s', async (_name, steps) => {
  expect(await steps.catch(() => 'recovered').run(1)).toBe('recovered')
})

test.each([
  ['a stop before it', pipeline().use(pipeline().use(stop).include(refusing))],
  [
    'a wrapper that skips next',
    pipeline()
      .around((value) => value)
      .include(refusing)
      .catch(String),
  ],
  ['a branch that is not taken', pipeline().when(() => false, refusing)],
])('%s goes round a guard', async (_name, steps) => {
  expect(await steps.use((count) => count + 1).run(1)).toBe(2)
})

test('a hold rolls back, the run waits for that, and a further next starts nothing', async () => {
  const log = []
  async function transaction(value, next) {
    await next(value).catch(() => log.push('first'))
    await next(value).catch(() => log.push('second'))
    await nextTurn()
    log.push('rolled back')
  }
  await refusalOf(pipeline().hold(transaction, (inside) => inside.tap(() => log.push('step')).include(refusing)))
  expect(log).toEqual(['step', 'first', 'second', 'rolled back'])
})

test('another error of a wrapper goes to observers, and the run still fails with the refusal', async () => {
  const late = []
  onTestFinished(observe((event) => event.type === 'step:late' && late.push(event.error)))
  await refusalOf(
    pipeline()
      .around((value, next) => next(value).catch(throwing(error)))
      .include(refusing),
  )
  expect(late).toEqual([error])
})

test.each([
  ['no signal', () => undefined],
  ['a signal', () => ({ signal: new AbortController().signal })],
  ['a timeout', () => ({ timeout: 60_000 })],
])('with %s, the signals of pending steps abort with the refusal', async (_name, options) => {
  const heard = []
  const listening = (value, next, { signal }) => {
    signal.addEventListener('abort', () => heard.push(signal.reason))
    return next(value)
  }
  const asking = (value, next, context) => next(value).finally(() => heard.push(context.signal.reason))
  const steps = pipeline().around(listening).around(asking, { timeout: 60_000 }).include(refusing)
  const refusal = await refusalOf(steps, options())
  expect(heard).toEqual([refusal, refusal])
})

test('a guard after 20,000 wrappers takes no stack when it times out', async () => {
  let steps = pipeline().around(pass, { timeout: 1 })
  for (let count = 0; count < 20_000; count++) steps = steps.around(pass)
  expect((await refusalOf(steps.guard(never))).cause.code).toBe('WARE_TIMEOUT')
})

test('a refusal that the run rejects with is no unhandled rejection of an ignored next, but a late one is', async () => {
  const forgets = (value, next) => void next(value)
  const lingers = (value, next) => nextTurn(forgets(value, next))
  const ignoring = [
    pipeline()
      .around(forgets)
      .guard(async () => true),
    pipeline()
      .around(lingers)
      .use(async () => refuse()),
    pipeline().hold(lingers, () => refusing),
  ]
  for (const steps of ignoring) expect(await unhandledDuring(() => refusalOf(steps))).toEqual([])
  const late = pipeline()
    .around((value, next) => void setImmediate(next, value))
    .include(refusing)
  expect(await unhandledDuring(late.run)).toMatchObject([{ code: 'WARE_REFUSED' }])
})
