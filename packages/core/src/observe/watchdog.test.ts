import { AsyncLocalStorage } from 'node:async_hooks'
import myddle from '@ware/myddle-compat'
import trough from '@ware/trough-compat'
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { throwing, thrownBy } from '../../../../conformance/support.js'
import { pipeline } from '../index.js'
import { callbackStep } from '../pipeline/steps/callback-step.js'
import { watchdog } from './index.js'

const stalled = (_value, _next) => {}
const run = (step) => trough().use(step).run(1, String)

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

test('reports a step that is pending for too long, once', () => {
  const report = vi.fn()
  onTestFinished(watchdog(100, report))
  run(stalled)
  run((_value, next) => setTimeout(next, 99))
  run(throwing('failed'))
  vi.advanceTimersByTime(99)
  expect(report).not.toHaveBeenCalled()
  vi.advanceTimersByTime(1000)
  expect(report.mock.calls).toMatchObject([[{ flavour: 'trough', index: 0, name: 'stalled' }]])
})

test('a run that is held between two steps has no stalled step', () => {
  const report = vi.fn()
  const finished = vi.fn()
  onTestFinished(watchdog(100, report))
  // myddle yields as it skips the handler.
  myddle({}, [(_context, done) => done(), (_error, _context, done) => done()], finished)
  vi.advanceTimersByTime(1000)
  expect([report.mock.calls, finished.mock.calls]).toEqual([[], []])
})

test('keeps time on a host without performance', () => {
  const report = vi.fn()
  onTestFinished(watchdog(100, report))
  vi.stubGlobal('performance', undefined)
  try {
    run(stalled)
    vi.advanceTimersByTime(50)
    run(stalled)
    vi.advanceTimersByTime(99)
  } finally {
    vi.unstubAllGlobals()
  }
  expect(report).toHaveBeenCalledTimes(1)
})

test('warns on the console by default', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  onTestFinished(watchdog(100))
  run(stalled)
  pipeline()
    .use(() => new Promise(() => {}))
    .run()
  vi.runAllTimers()
  expect(warn.mock.calls).toEqual([
    ['ware: after 100 ms, the trough step at index 0 (stalled) has not called next'],
    ['ware: after 100 ms, the pipeline step at index 0 (anonymous) has not settled'],
  ])
})

test('leaves no timer once it is stopped', () => {
  const stopWatching = watchdog(100)
  run(stalled)
  expect(vi.getTimerCount()).toBe(1)
  stopWatching()
  run(stalled)
  expect(vi.getTimerCount()).toBe(0)
})

test('does not keep the process alive', () => {
  vi.useRealTimers()
  const activeTimers = () => process.getActiveResourcesInfo().filter((resource) => resource === 'Timeout')
  const before = activeTimers()
  onTestFinished(watchdog(60_000))
  run(stalled)
  expect(activeTimers()).toEqual(before)
})

test('checks its arguments', () => {
  expect(() => watchdog()).toThrow('as the time limit of the watchdog, not undefined')
  expect(() => watchdog(100, 'log')).toThrow('Expected a function as the second argument of watchdog')
})

const never = () => new Promise(() => {})
const named = (report) =>
  report.mock.calls.map(([{ name, path }]) => [...path.map((outer) => outer.name), name].join(' > '))
const wrapped = pipeline().around((value, next) => next(value), { name: 'wrapper' })

test('names the innermost step first, with the steps around it', async () => {
  const report = vi.fn()
  onTestFinished(watchdog(100, report))
  wrapped.use(() => new Promise(() => run(stalled)), { name: 'outer' }).run()
  await vi.advanceTimersByTimeAsync(1000)
  expect(named(report)).toEqual(['wrapper > outer > stalled', 'wrapper > outer', 'wrapper'])
})

test('also when that began later, and on the console it warns once', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  onTestFinished(watchdog(100))
  wrapped
    .use(() => new Promise((resolve) => setTimeout(resolve, 60)))
    .use(never)
    .run()
  await vi.advanceTimersByTimeAsync(1000)
  expect(warn.mock.calls).toEqual([
    [
      'ware: after 100 ms, the pipeline step at index 2 (never) has not settled\n' +
        '  inside the pipeline step at index 0 (wrapper)',
    ],
  ])
})

test('a wrapper that is overdue is reported though no step inside it is', async () => {
  const report = vi.fn()
  onTestFinished(watchdog(100, report))
  const short = () => new Promise((resolve) => setTimeout(resolve, 60))
  wrapped.use(short).use(short).run()
  await vi.advanceTimersByTimeAsync(1000)
  expect(named(report)).toEqual(['wrapper'])
})

test('a wrapper that began later is not reported with an earlier stall', async () => {
  const report = vi.fn()
  onTestFinished(watchdog(100, report))
  run(stalled)
  await vi.advanceTimersByTimeAsync(50)
  wrapped.use(never).run()
  await vi.advanceTimersByTimeAsync(99)
  expect(named(report)).toEqual(['stalled'])
  await vi.advanceTimersByTimeAsync(1000)
  expect(named(report)).toEqual(['stalled', 'wrapper > never', 'wrapper'])
})

test('spares a step that has answered, and the steps around it', async () => {
  const report = vi.fn()
  onTestFinished(watchdog(100, report))
  const { run } = wrapped.use(callbackStep(() => {}, { name: 'serve', hasAnswered: (isAnswered) => isAnswered }))
  run(true)
  run(false)
  await vi.advanceTimersByTimeAsync(1000)
  expect(named(report)).toEqual(['wrapper > serve', 'wrapper'])
})

test('all steps share one timer', () => {
  onTestFinished(watchdog(100))
  for (let count = 0; count < 10; count++) run(stalled)
  expect(vi.getTimerCount()).toBe(1)
})

test('a report that throws keeps no other from being made, and one that stops the watchdog does', () => {
  const report = vi.fn().mockImplementationOnce(throwing('failed'))
  report.mockImplementationOnce(watchdog(100, report))
  for (let count = 0; count < 3; count++) run(stalled)
  expect(thrownBy(vi.runAllTimers)).toBe('failed')
  expect(report).toHaveBeenCalledTimes(2)
})

test('a report does not run in the async context of an earlier, healthy request', async () => {
  vi.useRealTimers()
  const storage = new AsyncLocalStorage()
  const stores = []
  onTestFinished(watchdog(5, () => stores.push(storage.getStore())))
  for (let stalls = 1; stalls <= 2; stalls++) {
    storage.run('healthy', run, String)
    storage.run('stalled', run, stalled)
    await vi.waitFor(() => expect(stores).toEqual(Array(stalls).fill(undefined)), 30_000)
  }
})
