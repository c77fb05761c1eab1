import { AssertionError } from 'node:assert'
import { createRequire } from 'node:module'
import { mark } from '@ware/core'
import { describe, expect, test } from 'vitest'
import { callsOf, nextTurn, thenable, throwing, thrownBy, unhandledDuring } from '../../../conformance/support.js'
import * as ours from './index.js'

const { default: warewolf, wareBuilder } = ours
const original = createRequire(import.meta.url)('warewolf')

const error = new Error('failed')
const assertion = new AssertionError({ message: 'not so' })
const pass = (_value, next) => next()
const outcome = (handler, ...args) => callsOf((done) => handler(...args, done))

describe.each([
  ['ours', ours],
  ['warewolf 2.0.6', original],
])('%s', (_name, { default: warewolf, wareBuilder }) => {
  test('the callback gets what the last step that ran gave', async () => {
    expect(await outcome(warewolf(pass), 1)).toEqual([[undefined]])
    expect(await outcome(warewolf(async () => 2))).toEqual([[null, 2]])
    expect(await outcome(warewolf(throwing(error), pass), 1)).toEqual([[error]])
    expect(await outcome(warewolf((next) => next(null, 2, 3)))).toEqual([[null, 2, 3]])
  })

  test('a step that neither calls next nor returns a promise leaves the run waiting', async () => {
    expect(await outcome(warewolf(() => 'plain'))).toEqual([])
  })

  test('what is a handler depends on the arity of each call', async () => {
    const seen = []
    const handler = warewolf(throwing(error), (first, _second, _third) => Promise.resolve(seen.push(first)))
    expect(handler).toHaveLength(0)
    expect(await outcome(handler, 1)).toEqual([[null, 1]])
    expect(await outcome(handler, 1, 2)).toEqual([[error]])
    expect([await handler(1, 2), await handler(1, 2)]).toEqual([2, 3])
    expect(seen).toEqual([error, error, error])
  })

  test('in promise mode, a handler clears the error only by returning a promise', async () => {
    await expect(warewolf(throwing(error), (_error, _value) => 'seen')(1)).rejects.toBe(error)
    expect(await warewolf(throwing(error), async (_error, _value) => 'cleared')(1)).toBe('cleared')
  })

  test('an array is read at each call', async () => {
    const steps = [() => 'first']
    const handler = warewolf(false, [null, [steps]])
    expect(await handler()).toBe('first')
    steps.push(() => 'second')
    expect(await handler()).toBe('second')
  })

  test('a synchronous AssertionError passes the handlers by', async () => {
    const handler = warewolf(throwing(assertion), (_error, _next) => Promise.resolve('handled'))
    expect(thrownBy(() => handler(() => {}))).toBe(assertion)
    await expect(handler(1)).rejects.toBe(assertion)
  })

  test('an AssertionError that a promise rejects with is routed', async () => {
    const failing = () => Promise.reject(assertion)
    expect(await warewolf(failing, async (caught) => caught)()).toBe(assertion)
  })

  test('composers are given each step as it is about to run, and a handler with its error bound', async () => {
    const log = []
    const composer =
      (label) =>
      (step) =>
      (...args) => {
        log.push([label, args.length])
        return step(...args)
      }
    const steps = [throwing(error), pass, (caught, value, next) => next(null, caught, value)]
    expect(await outcome(wareBuilder(composer('step'), composer('handler'))(steps), 1)).toEqual([[null, error, 1]])
    expect(log).toEqual([
      ['step', 2],
      ['handler', 2],
    ])
  })

  test('a composer may make sense of steps that are no functions', async () => {
    const lookUp = wareBuilder((name) => (next) => next(null, name))
    expect(await outcome(lookUp({ id: 1 }))).toEqual([[null, { id: 1 }]])
  })

  test('a composer that returns nothing ends the run there', async () => {
    const only = (next) => next(null, 'kept')
    const handler = wareBuilder((step) => (step === only ? step : undefined))(only, throwing(error), only)
    expect(await outcome(handler)).toEqual([[null, 'kept']])
  })

  test('null stands for no error composer', async () => {
    const replace = () => (next) => next(null, 'replaced')
    expect(await outcome(wareBuilder(replace, null)(pass.bind(undefined, 0)))).toEqual([[null, 'replaced']])
  })

  test('in promise mode, a throw from isErrorMethod rejects', async () => {
    const handler = wareBuilder((step) => step, undefined, { isErrorMethod: throwing(error) })(pass)
    await expect(handler(1)).rejects.toBe(error)
  })

  test('isErrorMethod replaces the arity rule', async () => {
    const asked = []
    const recover = (...args) => args.at(-1)(null, args[0])
    const isErrorMethod = (fn, arity, args) => asked.push([arity, args]) && fn === recover
    const handler = wareBuilder((step) => step, undefined, { isErrorMethod })(throwing(error), recover)
    expect(await outcome(handler, 'a')).toEqual([[null, error]])
    expect(asked[0]).toEqual([2, ['a']])
  })
})

test('an error composer works without a composer', async () => {
  const replace = () => (next) => next(null, 'replaced')
  const handler = wareBuilder(undefined, replace)(throwing(error), (_error, _next) => {})
  expect(await outcome(handler)).toEqual([[null, 'replaced']])
})

test('a mark overrides the arity', async () => {
  const handler = mark((...args) => args.at(-1)(null, args[0]), { handlesErrors: true })
  const ordinary = mark((_a, _b, _c) => throwing(error)(), { handlesErrors: false })
  expect(await outcome(warewolf(ordinary, handler), 1)).toEqual([[null, error]])
})

describe('bad input', () => {
  test.each([
    ['composer', () => wareBuilder(5)],
    ['errorComposer', () => wareBuilder(undefined, 5)],
    ['isErrorMethod', () => wareBuilder(undefined, undefined, { isErrorMethod: 5 })],
  ])('%s must be a function', (role, action) => {
    expect(action).toThrow(`Expected a function as ${role}, not number "5"`)
  })

  test('a non-function that is pushed later fails the call', async () => {
    const steps = [pass]
    const handler = warewolf(steps)
    steps.push('late')
    expect(() => handler(1, () => {})).toThrow('the step at index 1, not string "late"')
    await expect(handler(1)).rejects.toMatchObject({ code: 'WARE_INVALID_ARGUMENT' })
  })
})

describe('differences from warewolf', () => {
  test('a falsy last argument is passed in promise mode', async () => {
    expect(await original.default((...args) => args)(0)).toEqual([])
    expect(await warewolf((...args) => args)(0)).toEqual([0])
  })

  test.each([
    ['next twice', (_value, next) => void [next(), next()]],
    ['next and a promise', async (_value, next) => next()],
  ])('%s fails a pending run once, and leaves a finished one', async (_name, twice) => {
    const slow = (_value, next) => void setImmediate(next)
    expect(await outcome(warewolf(twice, slow), 1)).toMatchObject([
      [{ code: 'WARE_NEXT_TWICE', message: expect.stringContaining('next() has been called multiple times') }],
    ])
    expect(await outcome(warewolf(twice), 1)).toEqual([[undefined]])
  })

  test('in an asynchronous run, a throw after next() is thrown on, and the callback is called once', async () => {
    const late = (_value, next) => {
      next()
      throw error
    }
    let calls
    const handler = warewolf(async () => {}, late)
    expect(await unhandledDuring(async () => (calls = await outcome(handler, 1)))).toEqual([error])
    expect(calls).toEqual([[undefined]])
  })

  test('an AssertionError after a promise step reaches the callback, or rejects', async () => {
    const handler = warewolf(nextTurn.bind(undefined, 0, undefined), throwing(assertion), async (_error, _next) => {})
    expect(await outcome(handler)).toEqual([[assertion]])
    await expect(handler(1)).rejects.toBe(assertion)
  })

  test('an AssertionError inside the next of an async step reaches the callback too', async () => {
    const step = async (next) => next()
    for (const first of [step, mark(step, {})]) {
      expect(await outcome(warewolf(first, throwing(assertion)))).toEqual([[assertion]])
    }
  })

  test('a falsy throw fails the run', async () => {
    await expect(warewolf(throwing(null))()).rejects.toMatchObject({ code: 'WARE_FALSY_ERROR', cause: null })
  })

  test('a truthy non-function is refused when it is added', () => {
    const refusal = thrownBy(() => warewolf(pass, [null, 'oops']))
    expect(refusal).toBeInstanceOf(TypeError)
    expect(refusal.message).toBe(
      'Expected a function as the step at index 1, not string "oops". Pass the function itself',
    )
  })

  test('a thenable without catch is awaited', async () => {
    expect(await warewolf(() => thenable((resolve) => setImmediate(resolve, 2)))()).toBe(2)
  })

  test('100,000 steps run', async () => {
    let count = 0
    expect(await warewolf(Array(100_000).fill(() => ++count))()).toBe(100_000)
  })
})
