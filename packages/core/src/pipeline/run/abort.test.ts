import { getEventListeners } from 'node:events'
import PackagedController from 'abort-controller'
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { nextTurn, throwing, unhandledDuring } from '../../../../../conformance/support.js'
import { pipeline, stop } from '../../index.js'
import { observe } from '../../observe/index.js'

const error = new Error('failed')
const reason = new Error('aborted')
const never = () => new Promise(() => {})
const pass = (value, next) => next(value)
const untilAborted = (_value, { signal }) =>
  new Promise((_resolve, reject) => signal.addEventListener('abort', () => reject(error), { once: true }))

let controller
let signal

beforeEach(() => {
  controller = new AbortController()
  signal = controller.signal
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
})
afterEach(() => vi.useRealTimers())

function lateErrors() {
  const errors = []
  onTestFinished(observe((event) => event.type === 'step:late' && errors.push(event.error)))
  return errors
}

describe('a signal', () => {
  test('rejects the run with its reason, and no later step or catch runs', async () => {
    const later = vi.fn()
    const result = pipeline()
      .use(() => nextTurn())
      .use(later)
      .catch(later)
      .run(1, { signal })
    controller.abort(reason)
    await expect(result).rejects.toBe(reason)
    await nextTurn()
    expect(later).not.toHaveBeenCalled()
  })

  test('that has aborted already lets no step run', async () => {
    const step = vi.fn()
    await expect(
      pipeline()
        .use(step)
        .run(1, { signal: AbortSignal.abort(reason) }),
    ).rejects.toBe(reason)
    expect(step).not.toHaveBeenCalled()
  })

  test('may have a falsy reason', async () => {
    const result = pipeline().use(never).run(1, { signal })
    controller.abort(0)
    await expect(result).rejects.toBe(0)
  })

  test.each([() => 'value', throwing(error)])('may be aborted by a step of its own run', async (then) => {
    const later = vi.fn()
    const steps = pipeline().use(() => then(controller.abort(reason)))
    await expect(steps.use(later).catch(later).run(1, { signal })).rejects.toBe(reason)
    expect(later).not.toHaveBeenCalled()
  })

  test('reaches steps, nested pipelines and steps with a timeout', async () => {
    const signals = []
    const keep = (_value, context) => never(signals.push(context.signal))
    const all = [pipeline().use(keep), pipeline().use(pipeline().use(keep)), pipeline().use(keep, { timeout: 100 })]
    const results = Promise.allSettled(all.map((steps) => steps.run(1, { signal })))
    controller.abort(reason)
    expect(signals.map((each) => each.reason)).toEqual([reason, reason, reason])
    expect(await results).toEqual(Array(3).fill({ status: 'rejected', reason }))
  })

  test("rejects a wrapper's next, so that a lock is released", async () => {
    const release = vi.fn()
    const result = pipeline()
      .around((value, next) => next(value).finally(release))
      .use(never)
      .run(1, { signal })
    controller.abort(reason)
    await expect(result).rejects.toBe(reason)
    await nextTurn()
    expect(release).toHaveBeenCalledOnce()
  })

  test('leaves later errors to observers only', async () => {
    const errors = lateErrors()
    const careless = (value, next) => never(next(value))
    const steps = pipeline().around(careless).use(untilAborted)
    const unhandled = await unhandledDuring(async () => {
      const result = steps.run(1, { signal })
      controller.abort(reason)
      await expect(result).rejects.toBe(reason)
    })
    expect([unhandled, errors]).toEqual([[], [error]])
  })

  test('gets one listener however many runs share it', async () => {
    const results = Array.from({ length: 50 }, () => pipeline().use(never).run(1, { signal }).catch(String))
    expect(getEventListeners(signal, 'abort')).toHaveLength(1)
    controller.abort('ended')
    expect(await Promise.all(results)).toEqual(Array(50).fill('ended'))
  })
})

describe('a timeout', () => {
  test("aborts the step's signal, and goes to the next catch", async () => {
    const step = vi.fn(never)
    const result = pipeline()
      .use(step, { name: 'price', timeout: 100 })
      .catch((caught, context) => [caught, context.signal.aborted])
      .run(1)
    const own = step.mock.lastCall[1].signal
    await vi.advanceTimersByTimeAsync(99)
    expect(own.aborted).toBe(false)
    await vi.advanceTimersByTimeAsync(1)
    expect(own.reason).toMatchObject({
      code: 'WARE_TIMEOUT',
      message: 'Expected a value from the step at index 0 (price) within 100 ms. Speed it up, or raise the timeout',
    })
    expect(await result).toEqual([own.reason, false])
  })

  test('drops a late result', async () => {
    const slow = (milliseconds, value) => () => new Promise((resolve) => setTimeout(resolve, milliseconds, value))
    const result = pipeline().use(slow(200, 'late'), { timeout: 100 }).catch(slow(500, 'recovered')).run(1)
    await vi.runAllTimersAsync()
    expect(await result).toBe('recovered')
  })

  test.each([true, false])('leaves a late error to observers only (observed: %s)', async (observed) => {
    const errors = observed ? lateErrors() : []
    const steps = pipeline()
      .use(untilAborted, { timeout: 100 })
      .catch(({ code }) => code)
    const result = steps.run(1)
    expect(await unhandledDuring(() => vi.runAllTimersAsync())).toEqual([])
    expect([await result, errors]).toEqual(['WARE_TIMEOUT', observed ? [error] : []])
  })

  test.each([
    ['a wrapper', (inner) => inner(pipeline().around(pass, { timeout: 100 }))],
    ['a nested pipeline', (inner) => pipeline().use(inner(pipeline()), { timeout: 100 })],
  ])('on %s also ends the steps inside', async (_name, build) => {
    const later = vi.fn()
    const slow = () => new Promise((resolve) => setTimeout(resolve, 200))
    const result = build((steps) => steps.use(slow).use(later)).run(1)
    await Promise.all([expect(result).rejects.toMatchObject({ code: 'WARE_TIMEOUT' }), vi.runAllTimersAsync()])
    expect(later).not.toHaveBeenCalled()
  })
})

test.each([
  ['success', async () => 'value', 'value'],
  ['an error', throwing(error), error],
  ['a stop', () => stop('stopped'), 'stopped'],
  ['a timeout', () => never(vi.advanceTimersByTime(100)), { code: 'WARE_TIMEOUT' }],
  ['an abort', () => never(queueMicrotask(() => controller.abort(reason))), reason],
  ['a signal that had aborted', 'aborted', reason],
])('after %s, no timer or listener is left', async (_name, step, outcome) => {
  if (step === 'aborted') controller.abort(reason)
  const inner = pipeline().use(step === 'aborted' ? never : step, { timeout: 100 })
  const steps = pipeline().around(pass).around(pass, { timeout: 5000 }).use(inner, { timeout: 1000 })
  expect({ outcome: await steps.run(1, { signal }).catch((caught) => caught) }).toMatchObject({ outcome })
  expect([vi.getTimerCount(), getEventListeners(signal, 'abort')]).toEqual([0, []])
})

test('an abort reaches the end of 5,000 wrappers that each have a timeout', async () => {
  const step = vi.fn(never)
  let steps = pipeline()
  for (let index = 0; index < 5000; index++) steps = steps.around(pass, { timeout: 100 })
  const result = steps.use(step).run(1, { signal })
  await nextTurn()
  controller.abort(reason)
  expect([step.mock.lastCall[1].signal.reason, vi.getTimerCount()]).toEqual([reason, 0])
  await expect(result).rejects.toBe(reason)
})

test('a step that succeeds after its timeout is late, and finds its signal aborted', async () => {
  const errors = lateErrors()
  let seen
  async function slow(_value, context) {
    await nextTurn()
    seen = context.signal.reason
  }
  const running = pipeline().use(slow, { timeout: 5 }).run()
  vi.advanceTimersByTime(5)
  await expect(running).rejects.toMatchObject({ code: 'WARE_TIMEOUT' })
  await nextTurn()
  expect([errors, seen.code]).toEqual([[undefined], 'WARE_TIMEOUT'])
})

test('a signal from the abort-controller package works, though it has no reason', async () => {
  const older = new PackagedController()
  const steps = pipeline().use(never, { timeout: 5000 })
  const running = steps.run(0, older).catch((thrown) => thrown)
  older.abort()
  expect(await running).toMatchObject({ name: 'AbortError' })
  await expect(steps.run(0, older)).rejects.toBe(await running)
})
