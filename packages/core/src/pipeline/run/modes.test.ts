import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { nextTurn, thenable, throwing, thrownBy } from '../../../../../conformance/support.js'
import { pipeline, stop } from '../../index.js'
import { observe } from '../../observe/index.js'

// A signal, a `catch` and an observer change nothing. conformance/reference.test.ts tries that on random programs.

const error = new Error('failed')
const pass = (value, next) => next(value)

describe.each(['plain', 'with a signal', 'with a catch', 'observed'])('%s', (mode) => {
  function prepare(steps) {
    if (mode === 'observed') onTestFinished(observe(() => {}))
    const { run } = mode === 'with a catch' ? steps.catch((thrown) => throwing(thrown)()) : steps
    const options = mode === 'with a signal' ? { signal: new AbortController().signal } : undefined
    return (input) => run(input, options)
  }

  test('of two calls of next in a race, the first wins', async () => {
    const step = vi.fn().mockImplementationOnce(throwing(error))
    const racing = pipeline().around((value, next) => Promise.race([next(value), next(value)]))
    await expect(prepare(racing.use(step))()).rejects.toBe(error)
  })

  test('a step that is awaited takes one turn of the microtask queue', async () => {
    const order = []
    const steps = pipeline()
      .use(async () => {})
      .use(() => order.push('step'))
    const running = prepare(steps)().then(() => order.push('result'))
    for (const turn of [1, 2, 3]) await Promise.resolve(order.push(turn))
    await running
    expect(order).toEqual([1, 'step', 2, 'result', 3])
  })

  test('a pipeline with one wrapper runs itself 500 times, as the wrapper counts too', async () => {
    let levels = 0
    const run = prepare(
      pipeline()
        .around(pass)
        .use(() => run(++levels)),
    )
    await expect(run()).rejects.toMatchObject({ code: 'WARE_TOO_DEEP' })
    expect(levels).toBe(500)
  })

  async function failLater() {
    await nextTurn()
    throw new Error('failed')
  }
  const failing = pipeline()
    .use(nextTurn.bind(undefined, 0, undefined))
    .use(failLater)

  test.each([
    ['a step', failing],
    ['a step with a timeout', pipeline().use(failLater, { timeout: 60_000 })],
    ['a nested step', pipeline().use(failing)],
    ['a step in a wrapper', pipeline().around(pass).use(failLater)],
    ['a branch', pipeline().when(() => true, failLater)],
  ])('when %s throws after an await, the stack has the caller of run', async (_name, steps) => {
    const run = prepare(steps)
    async function caller() {
      await run()
    }
    const { stack } = await caller().catch((thrown) => thrown)
    expect(stack).toMatch(/at async caller/)
  })

  test('a throw on the way out cancels a stop, also when an outer wrapper then retries', async () => {
    const steps = pipeline()
      .around((value, next) => next(value).catch(() => next('second')))
      .around(async (value, next) => {
        const result = await next(value)
        if (value === 'first') throw error
        return result
      })
      .use((value) => (value === 'first' ? stop('stopped') : value))
      .catch(String)
      .use((value) => `${value}, and on`)
    expect(await prepare(steps)('first')).toBe('second, and on')
  })

  test('an input that has a `then` passes a tap untouched', async () => {
    const input = thenable(vi.fn())
    const after = vi.fn(() => 'done')
    await prepare(
      pipeline()
        .tap(String)
        .tap(nextTurn.bind(undefined, 0, undefined))
        .use(after),
    )(input)
    expect(after.mock.calls[0][0]).toBe(input)
    expect(input.then).not.toHaveBeenCalled()
  })

  test("a stop's promise is awaited, and its rejection is that step's failure", async () => {
    expect(await prepare(pipeline().tap(() => stop(nextTurn('later'))))()).toBe('later')
    const steps = pipeline()
      .use(() => stop(Promise.reject(error)))
      .catch((thrown) => thrown.message)
      .use((message) => `${message}, and on`)
    expect(await prepare(steps)()).toBe('failed, and on')
  })
})

describe("a stop's promise", () => {
  const stopping = () => stop(new Promise(() => {}))

  test('does not slip past a timeout', async () => {
    await expect(pipeline().use(stopping, { timeout: 5 }).run()).rejects.toMatchObject({ code: 'WARE_TIMEOUT' })
  })

  test('nor past an abort', async () => {
    const controller = new AbortController()
    const running = pipeline().use(stopping).run(0, controller)
    controller.abort(error)
    await expect(running).rejects.toBe(error)
  })

  test('nor past runSync', () => {
    expect(thrownBy(pipeline().use(stopping).runSync)).toMatchObject({ code: 'WARE_ASYNC_STEP' })
  })
})

test('a spread context has the signal wherever that can abort', async () => {
  const { signal } = new AbortController()
  const spread = (_value, context) => ({ ...context })
  expect(await pipeline().use(spread).run(1, { signal, env: 2 })).toEqual({ input: 1, env: 2, signal })
  expect((await pipeline().use(spread, { timeout: 60_000 }).run()).signal).toBeInstanceOf(AbortSignal)
  expect(await pipeline().use(spread).run(1)).toEqual({ input: 1 })
})
