import { runInNewContext } from 'node:vm'
import { mark } from '@ware/core'
import trough1 from 'trough-1'
import { trough as trough2, wrap as wrap2 } from 'trough-2'
import { describe, expect, test } from 'vitest'
import { callsOf, thenable, throwing, thrownBy, unhandledDuring } from '../../../conformance/support.js'
import byDefault, { trough, wrap } from './index.js'

const error = new Error('failed')

function outcome(make, steps, ...input) {
  return callsOf((done) => steps.reduce((pipeline, step) => pipeline.use(step), make()).run(...input, done))
}

test('the default export is trough', () => {
  expect(byDefault).toBe(trough)
})

describe.each([
  ['ours', trough],
  ['trough 2.2.0', trough2],
  ['trough 1.0.5', trough1],
])('%s', (_name, make) => {
  test.each([
    ['a result replaces the first value', [(a, b) => a + b], [1, 2], [null, 3, 2]],
    ['a nullish result keeps it', [() => null, () => undefined], [1], [null, 1]],
    ['a falsy result replaces it', [() => 0], [1], [null, 0]],
    ['three values are passed', [(a, b, c) => a + b + c], [1, 2, 3], [null, 6, 2, 3]],
    ['with no input, even undefined is added', [() => {}], [], [null, undefined]],
    ['a returned Error fails the run', [() => error, throwing('unreachable')], [1], [error]],
    ['an Error from a promise is a value', [async () => error], [1], [null, error]],
    ['promises follow each other', [async (a) => a + 1, async () => {}, async (a) => a * 2], [1, 9], [null, 4, 9]],
    ['outputs are merged and appended', [(_a, _b, next) => next(null, null, 5, 6)], [1, 2], [null, 1, 5, 6]],
    ['false and 0 are no errors', [(_a, next) => next(false), (_a, next) => next(0, 2)], [1], [null, 2]],
    ['a truthy non-error is an error', [(_a, next) => next('text')], [1], ['text']],
  ])('%s', async (_title, steps, input, ending) => {
    expect(await outcome(make, steps, ...input)).toEqual([ending])
  })

  test('a step that is added during a run is seen by it', async () => {
    const pipeline = make()
    pipeline.use(() => void pipeline.use((count) => count + 1))
    expect(await callsOf((done) => pipeline.run(1, done))).toEqual([[null, 2]])
  })

  test('use and run work detached', async () => {
    const pipeline = make()
    const { use, run } = pipeline
    expect(use((count) => count + 1)).toBe(pipeline)
    expect(await callsOf((done) => run(1, done))).toEqual([[null, 2]])
  })
})

test('a thenable that is returned beside next is not set off', async () => {
  const step = (_value, next) => {
    setImmediate(next)
    return thenable(throwing(error))
  }
  expect(await outcome(trough, [step], 1)).toEqual([[null, 1]])
})

test('a mark overrides the arity', async () => {
  const rest = mark((...args) => args.at(-1)(null, 'called back'), { takesNext: true })
  const optional = mark((value, suffix) => value + (suffix ?? '!'), { takesNext: false })
  expect(await outcome(trough, [rest, optional], 1)).toEqual([[null, 'called back!']])
})

describe('bad input', () => {
  test.each([undefined, 5, 'text', {}])('%s gets the messages of trough 2.2.0, and a code', (value) => {
    for (const method of ['use', 'run']) {
      const ours = thrownBy(() => trough()[method](value))
      expect(ours).toBeInstanceOf(TypeError)
      expect(ours).toMatchObject({
        code: 'WARE_INVALID_ARGUMENT',
        message: thrownBy(() => trough2()[method](value)).message,
      })
    }
  })

  test('a value that has no text still gets the message', () => {
    expect(() => trough().use(Symbol('s'))).toThrow('to be a function, not Symbol(s)')
    expect(() => trough().run(Object.create(null))).toThrow('as last argument, not object')
  })

  test('wrap checks both functions', () => {
    expect(() => wrap(5, () => {})).toThrow('Expected a function as the step, not number "5"')
    expect(() => wrap(() => {})).toThrow('Expected a function as the callback, not undefined')
  })
})

describe.each([
  ['ours', wrap],
  ['trough 2.2.0', wrap2],
])('wrap, %s', (_name, wrap) => {
  test.each([
    ['a result', (a, b) => a + b, [null, 3]],
    ['no result', () => {}, [null, undefined]],
    ['a promise', async (a) => a, [null, 1]],
    ['a throw', throwing(error), [error]],
    ['a returned Error', () => error, [error]],
    ['outputs, unmerged', (_a, _b, next) => next(undefined, null, 5), [undefined, null, 5]],
    ['outputs beside an error', (_a, _b, next) => next(error, 5), [error, 5]],
  ])('hands on %s', async (_title, middleware, ending) => {
    expect(await callsOf((done) => wrap(middleware, done)(1, 2))).toEqual([ending])
  })

  test('once it has called back, a throw from a step that takes next goes to the caller', () => {
    const wrapped = wrap((fails, next) => (fails ? throwing(error)() : next()), String)
    wrapped(false)
    expect(thrownBy(() => wrapped(true))).toBe(error)
  })

  test('passes `this` on, and calls back once however often it is called', async () => {
    const calls = await callsOf((done) => {
      const wrapped = wrap(function () {
        return this.name
      }, done)
      wrapped.call({ name: 'first' })
      wrapped.call({ name: 'second' })
    })
    expect(calls).toEqual([[null, 'first']])
  })
})

describe('differences from trough', () => {
  test('a falsy throw fails the run', async () => {
    expect(await outcome(trough2, [throwing(0)], 1)).toEqual([[null, 1]])
    expect(await outcome(trough, [throwing(0)], 1)).toMatchObject([[{ code: 'WARE_FALSY_ERROR', cause: 0 }]])
  })

  test('an async step that takes next and throws fails the run', async () => {
    const steps = [async (_value, _next) => throwing(error)()]
    expect(await unhandledDuring(async () => expect(await outcome(trough2, steps, 1)).toEqual([]))).toEqual([error])
    expect(await outcome(trough, steps, 1)).toEqual([[error]])
  })

  test.each(['new Error("foreign")', 'new (class extends RangeError {})'])('a foreign %s fails it', async (source) => {
    const foreign = runInNewContext(source)
    expect(await outcome(trough2, [() => foreign], 1)).toEqual([[null, foreign]])
    expect(await outcome(trough, [() => foreign], 1)).toEqual([[foreign]])
  })

  test('20,000 synchronous steps run', async () => {
    const steps = Array(20_000).fill((count) => count + 1)
    expect(await outcome(trough, steps, 0)).toEqual([[null, 20_000]])
  })

  test('wrap with input runs at once, and merges over the input', async () => {
    const middleware = (a, _b, next) => next(null, a + 1)
    expect(await callsOf((done) => wrap2(middleware, done, 1, 2))).toEqual([])
    expect(await callsOf((done) => wrap(middleware, done, 1, 2))).toEqual([[null, 2, 2]])
  })
})
