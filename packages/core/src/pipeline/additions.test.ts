import { describe, expect, test, vi } from 'vitest'
import { nextTurn, throwing, thrownBy } from '../../../../conformance/support.js'
import { failedStep, pipeline, stop } from '../index.js'

const error = new Error('failed')
const never = () => new Promise(() => {})
const shout = (text) => `${text}!`

describe('include', () => {
  const guard = pipeline().use((user) => user || stop('denied'))

  test('lets a shared guard end the pipeline, as use does not', () => {
    expect(pipeline().include(guard).use(shout).runSync('')).toBe('denied')
    expect(pipeline().use(guard).use(shout).runSync('')).toBe('denied!')
  })

  test('lets its wrappers enclose what follows', async () => {
    const bracketing = pipeline().around(async (text, next) => `[${await next(text)}]`)
    expect(await pipeline().include(bracketing).use(shout).run('a')).toBe('[a!]')
  })
})

describe('when', () => {
  const isShort = (text) => text.length < 2

  test('takes one branch, or lets the value pass', () => {
    expect(['a', 'ab'].map(pipeline().when(isShort, shout).runSync)).toEqual(['a!', 'ab'])
    const steps = pipeline().when(isShort, shout, pipeline().use(shout).use(shout))
    expect(['a', 'ab'].map(steps.runSync)).toEqual(['a!', 'ab!!'])
  })

  test('awaits its test', async () => {
    const steps = pipeline().when(async (text) => isShort(text), shout)
    expect(await Promise.all(['a', 'ab'].map(steps.run))).toEqual(['a!', 'ab'])
  })

  test.each([
    ['a function', [() => true, stop]],
    ['a pipeline', [() => false, shout, pipeline().use(stop)]],
    ['the test', [stop, shout]],
  ])('ends the pipeline when %s stops', (_name, args) => {
    const steps = pipeline().when(...args)
    expect(steps.use(shout).runSync('a')).toBe('a')
  })

  test('runs no branch once it has given up on its test', async () => {
    const branch = vi.fn()
    const steps = pipeline().when(() => nextTurn(true), branch)
    const controller = new AbortController()
    const running = steps.run(0, controller)
    controller.abort(error)
    await expect(running).rejects.toBe(error)
    expect(thrownBy(steps.runSync)).toMatchObject({ message: expect.stringContaining('index 0 (when), not a promise') })
    await nextTurn()
    expect(branch).not.toHaveBeenCalled()
  })
})

describe('add', () => {
  test('runs its fields side by side, and gives a copy with their results', async () => {
    const started = []
    const field = (name) => () => nextTurn(started.push(name)).then(() => started.length)
    const input = Object.freeze({ id: 1 })
    const steps = pipeline().add({ user: field('user'), cart: pipeline().use(field('cart')) })
    expect(await steps.run(input)).toEqual({ id: 1, user: 2, cart: 2 })
  })

  test('keeps __proto__ and symbols as keys', () => {
    const key = Symbol('key')
    const steps = pipeline().add({ ['__proto__']: () => ({ isAdmin: true }), [key]: () => 1 })
    const result = steps.runSync({})
    expect([result.isAdmin, Object.keys(result), result[key]]).toEqual([undefined, ['__proto__'], 1])
  })

  test("fails at once with the first error, and aborts the others' signal", async () => {
    let signal
    function slow(_value, context) {
      signal = context.signal
      return never()
    }
    const steps = pipeline().add({ slow, failing: () => Promise.reject(error) })
    expect(await steps.catch((thrown, context) => [thrown, context.signal.aborted]).run({})).toEqual([error, false])
    expect(signal.reason).toBe(error)
  })

  test('is stopped by a function, but not by a pipeline', () => {
    const run = (field) => pipeline().add({ field }).use(Object.keys).runSync({})
    expect([run(() => stop('early')), run(pipeline().use(() => stop('early')))]).toEqual(['early', ['field']])
  })

  test('lets a later failure win over a stop, as that field may be a guard', async () => {
    const steps = pipeline().add({ cached: () => stop('hit'), guard: () => nextTurn().then(throwing(error)) })
    await expect(steps.run({})).rejects.toBe(error)
  })
})

test('every function gets the env', async () => {
  const env = {}
  const seen = []
  const look = (...args) => ({ count: seen.push(args.at(-1).env) })
  const wrapper = (value, next, context) => next(look(value, context))
  const inner = pipeline().use(look)
  await pipeline()
    .around(wrapper)
    .use(look, { timeout: 60_000 })
    .tap(inner)
    .when(look, inner)
    .add({ look, inner })
    .hold(wrapper, (inside) => inside.use(look))
    .use((value, context) => inner.run(value, context))
    .use(throwing(error))
    .catch(look)
    .run({}, { env })
  inner.runSync(0, { env })
  expect(seen.map((each) => each === env)).toEqual(Array(12).fill(true))
})

describe("a run's timeout", () => {
  test('names the innermost pending step, aborts its signal, and is seen by no catch', async () => {
    const handler = vi.fn()
    const lookUp = vi.fn(never)
    const steps = pipeline()
      .around((value, next) => next(value), { name: 'log' })
      .use(pipeline().use(String).use(lookUp, { name: 'lookUp' }), { name: 'load' })
      .catch(handler)
    const thrown = await steps.run(0, { timeout: 5 }).catch((timeout) => timeout)
    expect(thrown).toMatchObject({ code: 'WARE_TIMEOUT', message: expect.stringContaining('index 1 (lookUp)') })
    expect(failedStep(thrown)).toMatchObject({ name: 'lookUp', path: [{ name: 'log' }, { name: 'load' }] })
    expect([lookUp.mock.calls[0][1].signal.reason, handler.mock.calls]).toEqual([thrown, []])
  })

  test('leaves no timer when the run ends', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const running = pipeline()
      .use(nextTurn.bind(undefined, 0, undefined))
      .run(0, { timeout: 60_000 })
    const during = vi.getTimerCount()
    await running
    expect([during, vi.getTimerCount()]).toEqual([1, 0])
    vi.useRealTimers()
  })
})
