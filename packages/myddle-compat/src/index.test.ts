import { mark } from '@ware/core'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { callsOf, throwing, thrownBy } from '../../../conformance/support.js'
import byDefault, { myddle } from './index.js'

const error = new Error('failed')
const pass = (_context, done) => done()
const record = (caught, context, done) => done(void Object.assign(context, { caught }))
const count = (context, done) => done(void context.count++)
const outcome = (...args) => callsOf((done) => myddle(...args, done))

test('the default export is myddle', () => {
  expect(byDefault).toBe(myddle)
})

test('without a context, each run gets a fresh object', async () => {
  const [[[, first]], [[, second]]] = [await outcome([pass]), await outcome([pass])]
  expect(first).toEqual({})
  expect(first).not.toBe(second)
})

test.each([null, undefined, 0, 'text'])('the context %s is passed as it is', async (context) => {
  expect(await outcome(context, [pass])).toEqual([[null, context]])
})

test('an error skips to a handler, which passes it on or clears it', async () => {
  const passOn = (caught, _context, done) => done(caught)
  const fail = (_context, done) => done(error, 'ignored')
  expect(await outcome({ count: 0 }, [record, fail, count, passOn])).toEqual([[error, { count: 0 }]])
  expect(await outcome({ count: 0 }, [fail, passOn, record, count])).toEqual([[null, { count: 1, caught: error }]])
})

test('a step that is pushed during a run is seen by it', async () => {
  const steps = [(_context, done) => done(void steps.push(count))]
  expect(await outcome({ count: 0 }, steps)).toEqual([[null, { count: 1 }]])
})

test('a marked handler may clear the error by returning', async () => {
  const handler = mark(() => 'ignored', { handlesErrors: true, takesNext: false })
  expect(await outcome([throwing(error), handler])).toEqual([[null, {}]])
})

describe('a skipped step yields', () => {
  async function order() {
    const log = []
    await new Promise((resolve) => {
      setImmediate(() => {
        queueMicrotask(() => log.push('microtask'))
        myddle([record], () => resolve(log.push('done')))
        log.push('returned')
      })
    })
    return log
  }

  test('with process.nextTick', async () => {
    expect(await order()).toEqual(['returned', 'done', 'microtask'])
  })

  test.each([[['process']], [['process', 'queueMicrotask']]])(
    'with a microtask on a host without %j',
    async (names) => {
      const log = []
      onTestFinished(() => vi.unstubAllGlobals())
      for (const name of names) vi.stubGlobal(name, undefined)
      myddle([record], () => log.push('done'))
      vi.unstubAllGlobals()
      log.push('returned')
      await undefined
      expect(log).toEqual(['returned', 'done'])
    },
  )
})

test.each([
  [[], 'Expected an array as the steps, not undefined'],
  [[{}, () => {}], 'Expected an array as the steps, not a function'],
  [[{}, 'steps', () => {}], 'Expected an array as the steps, not string "steps"'],
  [[[pass], 5], 'Expected a function as the callback, not number "5"'],
  [[{}, [pass], null], 'Expected a function as the callback, not null'],
  [[Array(1), () => {}], 'Expected a function as the step at index 0, not undefined'],
])('bad input: %j', (args, message) => {
  expect(thrownBy(() => myddle(...args))).toMatchObject({
    name: 'TypeError',
    code: 'WARE_INVALID_ARGUMENT',
    message: expect.stringContaining(message),
  })
})

describe('differences from myddle', () => {
  test('a throw or a rejection goes to the next handler', async () => {
    for (const step of [throwing(error), async () => throwing(error)()]) {
      expect(await outcome([step, record])).toEqual([[null, { caught: error }]])
    }
  })

  test('a second done is ignored', async () => {
    const twice = (_context, done) => [done(), done()]
    expect(await outcome({ count: 0 }, [twice, count])).toEqual([[null, { count: 1 }]])
  })

  test('without a callback, it returns a promise of the context', async () => {
    expect(await myddle({ count: 0 }, [count])).toEqual({ count: 1 })
    expect(await myddle([pass])).toEqual({})
    await expect(myddle([throwing(error)])).rejects.toBe(error)
  })

  test('an array works as the context', async () => {
    const push = (list, done) => done(void list.push(2))
    expect(await outcome([1], [push])).toEqual([[null, [1, 2]]])
    expect(await myddle([1], [push])).toEqual([1, 2])
  })

  test('a non-function is refused before any step runs', () => {
    const context = { count: 0 }
    expect(() => myddle(context, [count, 5], () => {})).toThrow('a function as the step at index 1, not number "5"')
    expect(context.count).toBe(0)
  })

  test('a non-function that is pushed during the run fails it', async () => {
    const steps = [(_context, done) => done(void steps.push(5))]
    expect(await outcome(steps)).toMatchObject([[{ code: 'WARE_INVALID_ARGUMENT' }, {}]])
  })

  test('20,000 synchronous steps run', async () => {
    expect(await myddle({ count: 0 }, Array(20_000).fill(count))).toEqual({ count: 20_000 })
  })
})
