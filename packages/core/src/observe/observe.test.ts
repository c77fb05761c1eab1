import myddle from '@ware/myddle-compat'
import compose from '@ware/rippleware-compat'
import trough from '@ware/trough-compat'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { subjects } from '../../../../conformance/subjects.js'
import { callsOf, nextTurn, throwing, unhandledDuring } from '../../../../conformance/support.js'
import { mark, pipeline } from '../index.js'
import { observe } from './index.js'
import { attach } from './watch.js'

const error = new Error('failed')
const first = (value) => value
const ignore = () => {}

function record() {
  const events = []
  onTestFinished(observe((event) => events.push(event)))
  return events
}

/** Each run, in the order of their starts, as the position of its parent in that order. */
function parentsOf(events) {
  const starts = events.filter(({ type }) => type === 'run:start')
  return starts.map(({ parent }) => starts.findIndex(({ run }) => run === parent))
}

test.each(subjects)(
  '$name: every event has the flavour and the run, and those of a step its index and name',
  async (subject) => {
    const events = record()
    const steps = [mark(subject.returning(first), { name: 'first' }), subject.returning(throwing(error))]
    await callsOf((done) => subject.build(steps)({}, done))

    const flavour = subject.name.startsWith('the native') ? 'pipeline' : subject.name.split(',')[0]
    const fields = { flavour, run: events[0].run, parent: undefined }
    expect(events).toMatchObject([
      { type: 'run:start', ...fields },
      { type: 'step:start', ...fields, index: 0, name: 'first', fn: steps[0] },
      { type: 'step:end', ...fields, index: 0, name: 'first' },
      { type: 'step:start', ...fields, index: 1 },
      { type: 'step:fail', ...fields, index: 1, error },
      { type: 'run:end', ...fields, error },
    ])
  },
)

test('skips and repeats are reported', async () => {
  const events = record()
  const handler = (_error, _context, done) => done()
  const twice = (_context, done) => [done(), done()]
  await myddle([handler, twice])
  expect(events.map(({ type, index, name, takesNext }) => [type, index, name, takesNext].join(' ').trim())).toEqual([
    'run:start',
    'step:skip 0 handler',
    'step:start 1 twice true',
    'step:end 1 twice',
    'run:end',
    'step:repeat 1 twice',
  ])
})

test('the steps inside a skipped wrapper are reported as skipped, once each', async () => {
  const events = record()
  const wrapper = (value, next) => next(value)
  const wrapped = pipeline().around(wrapper).use(first).around(wrapper).around(wrapper).use(first)
  await pipeline().use(throwing(error)).include(wrapped).catch(ignore).catch(ignore).run()
  await pipeline().around(wrapper).use(throwing(error)).include(wrapped).catch(ignore).run()
  const skipped = events.filter(({ type }) => type === 'step:skip').map(({ index }) => index)
  expect(skipped).toEqual([1, 2, 3, 4, 5, 7, 2, 3, 4, 5, 6])
})

test('an event has the name that the function has at that time', () => {
  const events = record()
  const step = (value) => value
  const steps = pipeline().use(step)
  for (const name of ['before', 'after']) {
    Object.defineProperty(step, 'name', { value: name })
    steps.runSync()
  }
  expect(events.filter(({ type }) => type === 'step:start').map(({ name }) => name)).toEqual(['before', 'after'])
})

describe('the parent of a run', () => {
  const inner = trough().use(first)

  test('is the run whose step started it, in any flavour', () => {
    const events = record()
    const nest = (value, next) => inner.run(value, next)
    pipeline()
      .use(() => trough().use(nest).use(nest).run(1, ignore))
      .runSync()
    expect(parentsOf(events)).toEqual([-1, 0, 1, 1])
  })

  test('is not the run whose final callback started it', () => {
    const events = record()
    trough()
      .use((_value, next) => next())
      .run(1, () => inner.run(1, ignore))
    expect(parentsOf(events)).toEqual([-1, -1])
  })

  test('is known after a wait, for a wrapper and for a nested app', async () => {
    const events = record()
    await pipeline()
      .around((value, next) => nextTurn(value).then(next))
      .run(1)
    await compose().use(compose(undefined, (_hooks, stages) => nextTurn(stages)))()
    expect(parentsOf(events)).toEqual([-1, 0, -1, 2])
  })
})

test('a listener hears nothing once it is stopped, while the others go on', async () => {
  const [events, listener] = [record(), vi.fn()]
  const stopObserving = observe(listener)
  const result = pipeline()
    .use(() => nextTurn())
    .run()
  stopObserving()
  stopObserving()
  await result
  expect([listener.mock.calls.length, events.length]).toEqual([2, 4])
})

test.each([
  ['throws', throwing(error)],
  ['rejects', () => Promise.reject(error)],
])('a listener that %s disturbs no run and no other listener, and is logged once', async (_name, listener) => {
  const log = vi.spyOn(console, 'error').mockImplementation(ignore)
  onTestFinished(() => log.mockRestore())
  onTestFinished(observe(listener))
  const events = record()
  expect(await unhandledDuring(() => expect(pipeline().use(first).runSync(1)).toBe(1))).toEqual([])
  expect([events.length, log.mock.calls]).toEqual([4, [[expect.stringContaining('an observer failed'), error]]])
})

test('a listener may run a pipeline, and does not hear of it', () => {
  const types = []
  const logging = pipeline().use(({ type }) => types.push(type))
  onTestFinished(observe((event) => logging.runSync(event)))
  pipeline().runSync()
  expect(types).toEqual(['run:start', 'run:end'])
})

test('nor does it hear of a flavour that it runs', () => {
  const types = []
  const logging = trough().use(({ type }) => void types.push(type))
  onTestFinished(observe((event) => logging.run(event, ignore)))
  trough().run(ignore)
  expect(types).toEqual(['run:start', 'run:end'])
})

test('an observer that throws when it is asked to follow a run is left out of that run', () => {
  const log = vi.spyOn(console, 'error').mockImplementation(ignore)
  onTestFinished(() => log.mockRestore())
  onTestFinished(attach(throwing(error)))
  const events = record()
  expect(pipeline().use(first).runSync(1)).toBe(1)
  expect([events.length, log.mock.calls]).toEqual([4, [[expect.stringContaining('an observer failed'), error]]])
})

test('a listener must be a function', () => {
  expect(() => observe({})).toThrow('Expected a function as the listener')
})

test('the name of a pipeline is on the events of its runs, and is its name as a step', async () => {
  const events = record()
  const payment = pipeline({ name: 'payment' }).around((value, next) => next(value))
  await pipeline({ name: 'checkout' })
    .use(first)
    .use(payment)
    .include(pipeline({ name: 'lost' }))
    .run()
  const namesOf = (wanted) => events.filter(({ type }) => type === wanted).map(({ name }) => name)
  expect(namesOf('run:start')).toEqual(['checkout', 'payment', undefined])
  expect(namesOf('run:end')).toEqual([undefined, 'payment', 'checkout'])
  expect(namesOf('step:start')).toEqual(['first', 'payment', ''])
  expect(events.filter((event) => event.type === 'run:start' && 'name' in event)).toHaveLength(2)
})

test.each([
  ['a branch', (steps) => steps.when(() => true, first)],
  ['a wrapper', (steps) => steps.around((value, next) => next(value)).use(first)],
  ['a nested pipeline', (steps) => steps.use(pipeline().use(first))],
  ['a hold', (steps) => steps.hold((value, next) => next(value), first)],
  ['a run begun by hand', (steps) => steps.use((value) => pipeline().use(first).run(value))],
  [
    'a flavour',
    (steps) =>
      steps.use(() =>
        trough()
          .use(first)
          .run(1, () => pipeline().runSync(1)),
      ),
  ],
  [
    'a skipped step and a late one',
    (steps) =>
      steps
        .catch(first)
        .add({ late: async () => 1, failing: throwing(error) })
        .catch(first),
  ],
  [
    'nested rippleware apps',
    (steps) =>
      steps.use((value) =>
        compose()
          .use(async () => 1)
          .use(compose().use(first))(value),
      ),
  ],
])("a listener's own run is not observed, also when it has waited and comes to %s", async (_name, finish) => {
  const own = finish(pipeline().use(async (value) => value))
  const runs = []
  // Were it observed, this would never end, so it gives up after a few.
  onTestFinished(observe(({ type }) => type === 'run:start' && runs.length < 5 && runs.push(own.run({}))))
  pipeline().runSync(1)
  await Promise.all(runs)
  await nextTurn()
  expect(runs).toHaveLength(1)
})

test('a pipeline whose options have no name has none', () => {
  const events = record()
  pipeline({}).runSync(1)
  expect(events.map((event) => 'name' in event)).toEqual([false, false])
})
