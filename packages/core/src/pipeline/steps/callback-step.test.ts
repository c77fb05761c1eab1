import { AsyncLocalStorage } from 'node:async_hooks'
import { expect, onTestFinished, test, vi } from 'vitest'
import { nextTurn, throwing, thrownBy, unhandledDuring } from '../../../../../conformance/support.js'
import { mark, pipeline } from '../../index.js'
import { observe } from '../../observe/index.js'
import { halt, stop } from '../run/stop.js'
import { callbackStep } from './callback-step.js'

const error = new Error('failed')
const storage = new AsyncLocalStorage()
const stepOf = (begin) => callbackStep(begin, { name: 'legacy' })
const passing = stepOf((value, callback) => callback(null, value))

test.each([
  ['at once', (action) => action()],
  ['later', setImmediate],
])('the later steps run inside a callback that comes %s, through nesting and marks', async (_when, defer) => {
  const step = stepOf((value, callback) => defer(() => storage.run(value, callback, null, value)))
  const steps = pipeline().use(pipeline().use(mark(step, { name: 'marked' })))
  expect(await steps.use(() => storage.getStore()).run('mine')).toBe('mine')
})

test('a promise that it calls back with is awaited, and an error fails it', async () => {
  const run = (...args) =>
    pipeline()
      .use(stepOf((_value, callback) => callback(...args)))
      .run()
  expect(await run(null, nextTurn('later'))).toBe('later')
  await expect(run(error)).rejects.toBe(error)
})

test('it may call back with a stop of a promise', async () => {
  const later = vi.fn()
  const stopping = stepOf((_value, callback) => callback(null, stop(nextTurn('stopped'))))
  expect(await pipeline().use(stopping).use(later).run()).toBe('stopped')
  expect(later).not.toHaveBeenCalled()
})

test('called directly, it returns if it can', async () => {
  expect([passing(1), await stepOf((value, callback) => setImmediate(callback, null, value))(2)]).toEqual([1, 2])
})

test('a second callback goes to observers only', () => {
  const repeats = []
  onTestFinished(observe((event) => event.type === 'step:repeat' && repeats.push(event.error)))
  const step = stepOf((value, callback) => [callback(null, value), callback(error)])
  expect([pipeline().use(step).runSync(1), repeats]).toEqual([1, [error]])
})

test('a late callback inside a later step that has aborted the run is no outcome of that step', async () => {
  const events = []
  onTestFinished(observe((event) => events.push(`${event.type} ${event.index ?? ''}`.trim())))
  const controller = new AbortController()
  let callLate
  const steps = pipeline()
    .use(
      stepOf((_value, callback) => (callLate = callback)),
      { timeout: 1 },
    )
    .catch(async () => {
      controller.abort(error)
      callLate(null, 'late')
      events.push('returning')
    })
  await expect(steps.run(0, controller)).rejects.toBe(error)
  await nextTurn()
  expect(events.slice(3)).toEqual(['step:start 1', 'step:late 0', 'returning', 'step:fail 1', 'run:end', 'step:late 1'])
})

test('nor is that of a field, after its add has failed', async () => {
  const late = []
  onTestFinished(observe((event) => event.type === 'step:late' && event.error && late.push(event.error)))
  const controller = new AbortController()
  let callLate
  const steps = pipeline()
    .add({ slow: stepOf((_value, callback) => (callLate = callback)), failing: throwing('field') })
    .catch(async () => {
      controller.abort(error)
      callLate(null, 'late')
      throw 'handler'
    })
  expect(await unhandledDuring(() => expect(steps.run({}, controller)).rejects.toBe(error))).toEqual([])
  expect(late).toEqual(['handler'])
})

test('a throw before the callback is its failure, and frees a hold', async () => {
  const steps = pipeline().hold(
    (value, next) => next(value),
    (inside) => inside.use(passing).use(stepOf(throwing(error))),
  )
  await expect(steps.run()).rejects.toBe(error)
})

test.each([
  ['has succeeded', vi.fn(), []],
  ['has failed', throwing('inner'), ['inner']],
  ['is pending, and then fails', () => nextTurn().then(throwing('inner')), ['inner']],
])('a throw after the callback reaches the caller, and the run that %s loses no error', async (_name, last, lost) => {
  const step = stepOf((_value, callback) => throwing(error)(callback()))
  for (const steps of [pipeline(), pipeline().around((value, next) => next(value))]) {
    const action = () => expect(steps.use(step).use(last).run()).rejects.toBe(error)
    expect(await unhandledDuring(action)).toEqual(lost)
  }
})

test('100,000 of them run synchronously', () => {
  let steps = pipeline()
  for (let count = 0; count < 100_000; count++) steps = steps.use(passing)
  expect(steps.runSync(1)).toBe(1)
})

test('10,000 waiting runs can release each other in a chain', async () => {
  const waiting = []
  const steps = pipeline()
    .use(stepOf((_value, callback) => waiting.push(callback)))
    .use(() => waiting.pop()?.() ?? 1)
  const runs = Array.from({ length: 10_000 }, steps.run)
  waiting.pop()()
  expect(await Promise.all(runs)).toEqual(Array(10_000).fill(1))
})

test('runSync refuses one that calls back later', () => {
  const steps = pipeline().use(stepOf(() => {}))
  expect(thrownBy(steps.runSync)).toMatchObject({ code: 'WARE_ASYNC_STEP' })
})

test('a halt ends every pipeline around it', () => {
  const later = vi.fn()
  const nest = (inner) => pipeline().use(inner).use(later)
  expect([nest(nest(nest(halt))).runSync(1), later.mock.calls]).toEqual([1, []])
})
