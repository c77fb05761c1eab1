import { runInNewContext } from 'node:vm'
import trough from '@ware/trough-compat'
import { describe, expect, test, vi } from 'vitest'
import { callsOf, nextTurn, thenable, throwing, thrownBy, unhandledDuring } from '../../../../conformance/support.js'
import { WareError } from '../index.js'
import {
  advance,
  createRun,
  createStep,
  describeStep,
  expected,
  fail,
  finish,
  fromCallback,
  invalidArgument,
  isError,
  isFinished,
  isThenable,
  mark,
  pause,
  plainNext,
  skipRemainingSteps,
  wareError,
} from './index.js'

// The loop is tested through every flavour, in conformance/. This is what no flavour shows.

const error = new Error('failed')

describe('mark', () => {
  test('returns a function that calls the original, and leaves that as it is', () => {
    const original = Object.freeze(function add(amount, _next) {
      return this.base + amount
    })
    const marked = mark(original, { takesNext: false })
    expect([marked.call({ base: 1 }, 2), marked.name, marked.length]).toEqual([3, 'add', 2])
    expect([createStep(marked).arity, createStep(original).arity]).toEqual([0, 2])
  })

  test('adds to earlier marks', () => {
    const step = createStep(mark(mark(vi.fn(), { handlesErrors: true, name: 'old' }), { name: 'new' }))
    expect([step.handlesErrors, describeStep(step, 2)]).toEqual([true, 'the step at index 2 (new)'])
  })

  test('keeps an earlier mark that is given as undefined', () => {
    const marked = mark(mark(vi.fn(), { handlesErrors: true }), { handlesErrors: undefined })
    expect(createStep(marked).handlesErrors).toBe(true)
  })

  test('checks its arguments', () => {
    expect(() => mark(5, {})).toThrow('Expected a function as the step to mark, not number "5"')
    for (const marks of [undefined, null]) expect(() => mark(String, marks)).toThrow('as the marks, not')
  })
})

describe('errors', () => {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()

  test('a message can be built from any value', () => {
    const values = [Symbol('s'), Object.create(null), { toString: throwing(error) }, proxy, 1n]
    expect(values.map((value) => expected('more', value))).toEqual([
      'Expected more, not symbol "Symbol(s)"',
      'Expected more, not an empty object',
      'Expected more, not an object { toString }',
      'Expected more, not an unreadable object',
      'Expected more, not bigint "1"',
    ])
  })

  test('and from any name', () => {
    const named = Object.defineProperty(() => {}, 'name', { value: Symbol('s') })
    expect(describeStep(createStep(named), 0)).toBe('the step at index 0 (Symbol(s))')
  })

  test('WareError is known by its code', () => {
    const made = new WareError('WARE_MINE', 'message', { cause: 0 })
    expect(made).toMatchObject({ name: 'WareError', code: 'WARE_MINE', message: 'message', cause: 0 })
    const candidates = [made, wareError('WARE_A', ''), invalidArgument(''), error, { code: 'WARE_A' }, null]
    expect(candidates.map((value) => value instanceof WareError)).toEqual([true, true, true, false, false, false])
  })

  test('a subclass of WareError is known by its prototype', () => {
    class Refused extends WareError {}
    expect([new Refused('WARE_A', ''), wareError('WARE_A', '')].map((value) => value instanceof Refused)).toEqual([
      true,
      false,
    ])
  })
})

test.each([
  ['an Error', error, true],
  ['a DOMException', new DOMException(), true],
  ['a foreign Error', runInNewContext('new TypeError()'), true],
  ['a foreign object', runInNewContext('({ message: "" })'), false],
  ['an object without a prototype', Object.create(null), false],
  ['null', null, false],
])('isError of %s', (_name, value, answer) => {
  expect(isError(value)).toBe(answer)
})

test('isThenable needs a `then` method', () => {
  expect([thenable(String), thenable(5), null, 'text'].map(isThenable)).toEqual([true, false, false, false])
})

describe('a dialect', () => {
  function begin(overrides, ...steps) {
    const done = vi.fn()
    const dialect = { flavour: 'test', next: plainNext, onValue() {}, finish: (run) => done(run.error), ...overrides }
    const run = createRun(dialect, steps, [], undefined)
    advance(run)
    return { run, done }
  }

  test('needs only a name, onValue and finish', async () => {
    const { done } = begin({ next: undefined }, createStep(nextTurn.bind(undefined, 0, undefined), false))
    await nextTurn()
    expect(done.mock.calls).toEqual([[undefined]])
  })

  test('can end a run after the current step, by name or as the first release did', () => {
    for (const onValue of [skipRemainingSteps, (run) => Object.assign(run, { steps: [] })]) {
      const step = vi.fn()
      const { done } = begin({ onValue }, createStep(step), createStep(step))
      expect([step.mock.calls.length, done.mock.calls]).toEqual([1, [[undefined]]])
    }
  })

  test('can fail a run past its handlers, once', () => {
    const handler = vi.fn()
    const { run, done } = begin({}, createStep(vi.fn(), true), createStep(handler, false, true))
    fail(run, error)
    fail(run, 'again')
    expect([isFinished(run), handler.mock.calls, done.mock.calls]).toEqual([true, [], [[error]]])
  })

  test('can finish a run that it has paused, once', async () => {
    const later = vi.fn()
    const steps = [createStep(later, false, true), createStep(later, false)]
    const { run, done } = begin({ onSkip: (run) => pause(run, queueMicrotask) }, ...steps)
    finish(run)
    finish(run)
    await nextTurn()
    expect([done.mock.calls.length, later.mock.calls.length]).toEqual([1, 0])
  })
})

test('fromCallback takes the first outcome, at once if it can', async () => {
  expect(fromCallback((callback) => [callback(null, 1), callback(error)])).toBe(1)
  expect(thrownBy(() => fromCallback((callback) => callback(error)))).toBe(error)
  expect(await fromCallback((callback) => setImmediate(callback, null, 2))).toBe(2)
  await expect(fromCallback((callback) => setImmediate(callback, error))).rejects.toBe(error)
})

test.each([
  ['before', (callback) => callback(error), [error]],
  ['after', (callback) => setImmediate(callback, error), [error]],
  ['never', (callback) => callback(null), []],
])('when fromCallback throws, an error that is called back %s surfaces as well', async (_when, begin, unhandled) => {
  const action = () => fromCallback((callback) => throwing('thrown')(begin(callback)))
  expect(await unhandledDuring(() => expect(thrownBy(action)).toBe('thrown'))).toEqual(unhandled)
})

describe('a thenable whose then takes no second callback', () => {
  const runWith = (promise, done) =>
    trough()
      .use(() => thenable((onResolve) => promise.then(onResolve)))
      .run(1, done)

  test('fails the run through the promise that it returns', async () => {
    expect(await callsOf((done) => runWith(Promise.reject(error), done))).toEqual([[error]])
  })

  test('does not swallow what the final callback throws', async () => {
    const done = vi.fn(throwing(error))
    expect(await unhandledDuring(() => runWith(Promise.resolve(2), done))).toEqual([error])
    expect(done.mock.calls).toEqual([[null, 2]])
  })
})

test('what the final callback throws inside a thenable that resolves at once reaches the caller, once', () => {
  const done = vi.fn(throwing(error))
  const steps = trough().use(() => thenable((onResolve) => onResolve(2)))
  expect([thrownBy(() => steps.run(1, done)), done.mock.calls]).toEqual([error, [[null, 2]]])
})

test('on a host without globalThis, a copy of core keeps counts of its own', async () => {
  vi.resetModules()
  const { getShared } = await import('./shared.js')
  const host = globalThis
  host.globalThis = undefined
  let own
  try {
    own = getShared()
  } finally {
    host.globalThis = host
  }
  expect(own).toEqual({ depth: 0, runs: 0 })
  expect(own).not.toBe(host[Symbol.for('ware')])
})
