import { constants } from 'node:os'
import { beforeEach, expect, test, vi } from 'vitest'
import { nextTurn } from '../../../../conformance/support.js'
import { watchSignals } from './signals.js'

// A real signal would end the test's process. Those are sent in tests/profiler.test.ts.
let log
let watch
beforeEach(() => {
  log = []
  const kill = vi.spyOn(process, 'kill').mockImplementation((pid, signal) => {
    log.push(pid === process.pid ? `${signal} to ${process.listenerCount('SIGTERM')} listeners` : 'to another')
    return true
  })
  watch = watchSignals(() => log.push('report'))
  return () => [watch.stop(), kill.mockRestore()]
})

test.each([
  ['comes', () => process.emit('SIGTERM', 'SIGTERM', constants.signals.SIGTERM)],
  ['is sent by the process itself', () => process.kill(process.pid)],
  ['is sent by its number', () => process.kill(process.pid, constants.signals.SIGTERM)],
])('when a signal %s, it reports and then lets that end the process', (_name, send) => {
  send()
  expect(log).toEqual(['report', 'SIGTERM to 0 listeners'])
})

test('an event that the program emits is no signal', () => {
  process.emit('SIGTERM')
  process.emit('SIGTERM', 'SIGTERM')
  expect(log).toEqual([])
})

test('it listens only while the program does not', () => {
  const listener = () => {}
  process.on('SIGTERM', listener)
  expect(process.listeners('SIGTERM')).toEqual([listener])
  process.kill(process.pid)
  process.off('SIGTERM', listener)
  process.kill(process.pid)
  expect(log).toEqual(['SIGTERM to 1 listeners', 'report', 'SIGTERM to 0 listeners'])
})

test('other signals, and signals to other processes, pass', () => {
  process.kill(process.pid, 'SIGHUP')
  process.kill(process.pid + 1)
  expect(log).toEqual(['SIGHUP to 1 listeners', 'to another'])
})

const immediates = () => process.getActiveResourcesInfo().filter((type) => type === 'Immediate').length

test('its polling ends by itself', async () => {
  const before = immediates()
  watch.poll()
  watch.poll()
  expect(immediates()).toBe(before + 1)
  for (let turn = 0; turn < 3; turn++) await nextTurn()
  await new Promise((resolve) => setTimeout(resolve))
  expect(immediates()).toBe(0)
})

test('it does not poll once the event loop is over, unless the program goes on', async () => {
  const before = immediates()
  watch.poll()
  process.listeners('beforeExit').at(-1)(0)
  watch.poll()
  expect(immediates()).toBe(before)
  await nextTurn()
  const later = immediates()
  watch.poll()
  expect(immediates()).toBe(later + 1)
})
