import trough from '@ware/trough-compat'
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { throwing } from '../../../../conformance/support.js'
import { pipeline } from '../index.js'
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
