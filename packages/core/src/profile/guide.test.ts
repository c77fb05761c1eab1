import { AsyncResource } from 'node:async_hooks'
import { runInThisContext } from 'node:vm'
import trough from '@ware/trough-compat'
import { expect, onTestFinished, test } from 'vitest'
import { nextTurn } from '../../../../conformance/support.js'
import { Recorder } from './recorder.js'
import { MAX_ROWS } from './rows.js'

// `ware profile` is the guide that matters, and tests/cli/profile-*.test.ts test the two together.

let time = 0
const spend = (milliseconds) => {
  time += milliseconds
}

function record(plan = () => ({}), onSwitch = () => {}) {
  time = 0
  const switches = []
  const switchTo = (call) => [switches.push(call?.row.name), onSwitch()]
  const guide = { plan, switchTo, begin() {}, end() {}, spend() {} }
  const recorder = new Recorder({ now: () => time, cwd: '/app', withTimeline: false, onEvent() {}, guide })
  onTestFinished(() => recorder.stop())
  return {
    recorder,
    switches,
    row: (name, fn = String) => recorder.rows.labelled({ id: name, name, kind: 'kind' }, fn),
  }
}

test('a hidden run counts for its caller, and a run inside that has its own', () => {
  const plans = [{ isHidden: true }, {}]
  const { recorder, row } = record(() => plans.shift())
  const inner = () => spend(4)
  const hidden = () => trough().use(inner).run(spend.bind(undefined, 2))
  recorder.time(row('outer'), {}, () => trough().use(hidden).run(spend.bind(undefined, 1)))
  expect(recorder.record().rows.map(({ name, running }) => `${name} ${running}`)).toEqual(['outer 3', 'inner 4'])
})

test('a guide hears that a callback has ended before the thread sleeps', async () => {
  const sleptSoFar = []
  const { recorder, row, switches } = record(undefined, () => sleptSoFar.push(performance.nodeTiming.idleTime))
  recorder.time(row('later'), {}, () => setTimeout(() => {}, 1))
  await new Promise((resolve) => setTimeout(resolve, 100))
  expect(switches).toEqual(['later', undefined, 'later', undefined])
  expect(sleptSoFar[3]).toBe(sleptSoFar[2])
})

test('a guide hears once of a call that awaits many times, and again after other code has run', async () => {
  const { recorder, row, switches } = record()
  await nextTurn()
  await recorder.time(row('awaits'), {}, async () => {
    for (let turn = 0; turn < 100; turn++) await null
  })
  expect(switches).toEqual(['awaits', undefined, 'awaits', undefined])
})

test('a callback that runs inside a call gives the time back to it', () => {
  const { recorder, row, switches } = record()
  const outside = AsyncResource.bind(() => spend(5))
  recorder.time(row('caller'), {}, () => [outside(), spend(1)])
  expect([switches, recorder.record().rows[0].running]).toEqual([['caller', undefined, 'caller', undefined], 1])
})

test('a row can be moved to another function, if that has a place', () => {
  const { recorder, row } = record()
  const [here, there] = ['/app/here.js', '/app/there.js'].map((filename) => runInThisContext('() => {}', { filename }))
  const moved = row('moved', here)
  for (const fn of [there, Math.abs]) recorder.rows.relocate(moved, fn)
  expect([moved.location, row('moved') === moved]).toEqual(['there.js:1', true])
  expect([here, Math.abs].map((fn) => recorder.rows.placeOf(fn, 0))).toEqual(['/app/here.js:0:0', String(Math.abs)])
})

test('labelled rows count towards the limit', () => {
  const { row } = record()
  for (let count = 0; count < MAX_ROWS; count++) row(`row ${count}`)
  expect(row('one more')).toMatchObject({ id: '', name: '(other steps)' })
})

test('nothing is timed once it has stopped', () => {
  const { recorder, row } = record()
  recorder.stop()
  expect([recorder.time(row('late'), {}, () => 1), row('late').calls]).toEqual([1, 0])
})
