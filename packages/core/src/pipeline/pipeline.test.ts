import { describe, expect, test, vi } from 'vitest'
import { nextTurn, thenable, throwing, thrownBy } from '../../../../conformance/support.js'
import { pipeline, stop, WareError } from '../index.js'

const error = new Error('failed')
const addOne = (count) => count + 1
const unreachable = throwing('unreachable')

describe.each([
  ['run', (steps, input) => steps.run(input)],
  ['run with a signal', (steps, input) => steps.run(input, { signal: new AbortController().signal })],
  ['runSync', async (steps, input) => steps.runSync(input)],
])('%s', (_name, run) => {
  test.each([
    ['an empty pipeline gives its input', (steps) => steps, 1],
    ['each result is the next value', (steps) => steps.use(addOne).use(String), '2'],
    ['undefined is a value too', (steps) => steps.use(() => {}), undefined],
    ['and so is a returned Error', (steps) => steps.use(() => error), error],
    ['arity means nothing', (steps) => steps.use((count, _context, extra) => extra ?? count), 1],
    ['tap passes the value through', (steps) => steps.use(addOne).tap(String).use(addOne), 3],
    ['the context has the input', (steps) => steps.use(addOne).use((_count, { input }) => input), 1],
    ['and a signal', (steps) => steps.use((_count, { signal }) => signal.aborted), false],
    ['a pipeline is a step', (steps) => steps.use(pipeline().use(addOne)).tap(pipeline().use(addOne)), 2],
    ['with an input of its own', (steps) => steps.use(addOne).use(pipeline().use((_, { input }) => input)), 2],
    ['stop ends the pipeline', (steps) => steps.use(stop).use(unreachable).catch(unreachable), 1],
    ['stop may be empty', (steps) => steps.use(() => stop()), undefined],
    ['stop works from tap', (steps) => steps.tap(() => stop('tapped')).use(unreachable), 'tapped'],
    ['stop ends only its own pipeline', (steps) => steps.use(pipeline().use(stop).use(unreachable)).use(addOne), 2],
    ['catch is skipped without an error', (steps) => steps.catch(unreachable).use(addOne), 2],
    [
      'catch gives the next value',
      (steps) => steps.use(unreachable).use(addOne).catch(String).use(addOne),
      'unreachable1',
    ],
    ['catch has the input', (steps) => steps.use(unreachable).catch((_error, { input }) => input), 1],
    ['catch may throw on', (steps) => steps.use(unreachable).catch(throwing(5)).catch(addOne), 6],
    ['catch may stop', (steps) => steps.use(throwing(5)).catch(stop).use(unreachable), 5],
    ['a timeout that does not pass changes nothing', (steps) => steps.use(addOne, { timeout: 60_000 }), 2],
  ])('%s', async (_title, build, result) => {
    expect(await run(build(pipeline()), 1)).toEqual(result)
  })

  test('catch does not handle the steps after it', async () => {
    await expect(run(pipeline().catch(String).use(throwing(error)))).rejects.toBe(error)
  })

  test("errors use the step's name", async () => {
    const steps = pipeline().use(addOne).use(throwing(0), { name: 'price' })
    await expect(run(steps)).rejects.toThrow('Expected an error from the step at index 1 (price), not number "0"')
  })

  test('pipelines nest 900 deep, and past the limit fail with WARE_TOO_DEEP', async () => {
    const nest = (depth) =>
      Array.from({ length: depth }).reduce((inner) => pipeline().use(inner), pipeline().use(addOne))
    expect(await run(nest(900), 1)).toBe(2)
    await expect(run(nest(5000).catch(throwing(error)), 1)).rejects.toBe(error)
    await expect(run(nest(5000), 1)).rejects.toMatchObject({ code: 'WARE_TOO_DEEP' })
  })
})

test('run starts synchronously, and awaits use, tap and catch', async () => {
  const log = []
  const later = (name) => (value) => nextTurn(value).finally(() => log.push(name))
  const steps = pipeline()
    .tap(() => log.push('first'))
    .tap(later('tap'))
    .use(later('use'))
    .use((count) => Promise.reject(count + 1))
    .catch(later('catch'))
  const result = steps.run(1)
  expect(log).toEqual(['first'])
  expect([await result, log]).toEqual([2, ['first', 'tap', 'use', 'catch']])
})

test('branching from a shared base leaves the base as it was', () => {
  const base = pipeline().use(addOne)
  expect(base.runSync(1)).toBe(2)
  const [left, right] = [base.use(addOne), base.use(String)]
  expect([left.runSync(1), right.runSync(1), base.runSync(1)]).toEqual([3, '2', 2])
})

test('a million steps are built and run', async () => {
  let steps = pipeline()
  for (let index = 0; index < 1_000_000; index++) steps = steps.use(addOne)
  expect([steps.runSync(0), await steps.run(0)]).toEqual([1_000_000, 1_000_000])
})

describe('runSync', () => {
  test.each([
    ['a promise', (steps) => steps.use(async () => {})],
    ['a thenable', (steps) => steps.use(() => thenable(() => {}))],
    ['an asynchronous tap', (steps) => steps.tap(async () => {})],
    ['a wrapper', (steps) => steps.around((count, next) => next(count))],
    [
      'a nested pipeline',
      (steps) =>
        steps.use(
          pipeline()
            .use(addOne)
            .use(nextTurn.bind(undefined, 0, undefined)),
        ),
    ],
  ])('refuses %s, which catch cannot hide, and runs no later step', async (_name, add) => {
    const later = vi.fn()
    const steps = add(pipeline().use(addOne)).use(later).catch(later)
    expect(thrownBy(() => steps.runSync(1))).toMatchObject({
      code: 'WARE_ASYNC_STEP',
      message: expect.stringContaining('index 1'),
    })
    await nextTurn()
    await nextTurn()
    expect(later).not.toHaveBeenCalled()
  })

  test('calls no step twice', () => {
    const steps = [vi.fn(throwing(error)), vi.fn(stop)]
    for (const step of steps) pipeline().use(step).catch(String).runSync(1)
    expect(steps.map(({ mock }) => mock.calls.length)).toEqual([1, 1])
  })

  test('fails with WARE_TOO_DEEP when it calls itself', () => {
    const steps = pipeline().use((value) => steps.runSync(value))
    expect(thrownBy(() => steps.runSync())).toMatchObject({ code: 'WARE_TOO_DEEP' })
  })
})

describe('bad input', () => {
  test.each(['use', 'tap', 'around', 'catch'])('%s says what was expected, what came and where', (method) => {
    const refusal = thrownBy(() => pipeline().use(addOne)[method](null))
    expect(refusal).toBeInstanceOf(WareError)
    expect(refusal.message).toMatch(/^Expected a function.* as the step at index 1, not null\. \w/)
  })

  test.each(['around', 'catch'])('%s takes no pipeline', (method) => {
    expect(() => pipeline()[method](pipeline())).toThrow(TypeError)
  })

  test.each([-1, Number.NaN, 2 ** 31, '5', null])('a timeout of %s is refused', (timeout) => {
    expect(() => pipeline().use(addOne, { timeout })).toThrow('Expected 0 to 2147483647 ms as the timeout')
  })

  test.each([{ signal: new AbortController() }, AbortSignal.abort()])('run rejects the options %o', async (options) => {
    await expect(pipeline().run(1, options)).rejects.toThrow(/not an instance of Abort\w+\. P/)
  })

  test('no step is dropped for being in the wrong place', () => {
    expect(() => pipeline(addOne)).toThrow('Expected { name } as the options of pipeline, not a function (addOne)')
    expect(() => pipeline().use(addOne, addOne)).toThrow('as the options of the step at index 0, not a function')
  })
})
