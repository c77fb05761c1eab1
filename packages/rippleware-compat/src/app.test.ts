import { setTimeout as delay } from 'node:timers/promises'
import { runInNewContext } from 'node:vm'
import { observe } from '@ware/core/observe'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { nextTurn, throwing, thrownBy, unhandledDuring } from '../../../conformance/support.js'
import compose, { isRippleware, noop, pre } from './index.js'
import published from './published.js'

const error = new Error('failed')
const addOne = (count) => count + 1
const wrap = (input) => ({ input })
const coded = (code, text) => ({ code, message: expect.stringContaining(text) })

describe('stages', () => {
  test.each([
    ['no stage', (app) => app, [1, 2], [1, 2]],
    ['use', (app) => app.use(addOne, noop()), [1, 'a'], [2, 'a']],
    ['use, with a channel missing', (app) => app.use(addOne, wrap), [1], [2, { input: undefined }]],
    ['mix', (app) => app.mix(addOne, addOne), [1, 2], [[2, 3]]],
    ['all, on one channel', (app) => app.all(addOne, wrap), [1], [2, { input: 1 }]],
    ['all, on several', (app) => app.all(wrap, noop()), [1, 2], [{ input: [1, 2] }, [1, 2]]],
    ['all, with one param', (app) => app.all((both) => both.toReversed()), [1, 2], [2, 1]],
    ['sep, with no param', (app) => app.sep(), [[1, [2]]], [1, [2]]],
    ['sep, with one', (app) => app.sep(/$.*.t/), [[{ t: 'x' }, { t: 'y' }]], ['x', 'y']],
    ['sep, with a result that is no array', (app) => app.sep(addOne), [1], [2]],
    ['sep, with several', (app) => app.sep(/$.*.t/, /$.*.s/), [[{ t: 'x' }], [{ s: 0 }]], [['x'], [0]]],
    ['pre', (app) => app.pre(() => addOne, noop), [1, 'a'], [2, 'a']],
    ['[a, b]', (app) => app.use([addOne, addOne], addOne), [1, 2], [[2, 2], 3]],
    ['pre(factory) in a list', (app) => app.use([pre(() => addOne), wrap]), [1], [[2, { input: 1 }]]],
    ['lists of paths', (app) => app.use([[/x/, /y/], [/z/]]), [{ x: 1, y: 2, z: 3 }], [[[[1], [2]], [[3]]]]],
    ['a path from another realm', (app) => app.use(runInNewContext('/x/')), [{ x: 1 }], [[1]]],
  ])('%s', async (_name, build, inputs, channels) => {
    expect(await build(compose())(...inputs)).toEqual(channels)
  })

  test('an only param that is all paths gives a channel for each, but not on /published', async () => {
    const input = { x: 1, y: 2 }
    expect(await compose().use([/x/, /y/])(input)).toEqual([[1], [2]])
    expect(await compose().pre(() => [/x/, /y/])(input)).toEqual([[1], [2]])
    expect(await compose().use([/x/, /y/], noop())(input, 0)).toEqual([[[1], [2]], 0])
    expect(await published().use([/x/, /y/])(input)).toEqual([[[1], [2]]])
  })

  test('the params of a stage run concurrently', async () => {
    const log = []
    const slow = (name) => async () => log.push(await nextTurn(log.push(name) && `${name} ended`))
    await compose().use(slow('a'), slow('b'))()
    expect(log).toEqual(['a', 'b', 'a ended', 'b ended'])
  })

  test('synchronous handlers make no promise between stages', () => {
    const log = []
    const note = (input) => log.push(input)
    compose().use(note).use([note, note]).use(compose().use(note))('first')
    expect(log).toHaveLength(4)
  })

  test('100,000 stages run', async () => {
    const app = compose()
    for (let index = 0; index < 100_000; index++) app.use(addOne)
    expect(await app(0)).toEqual([100_000])
  })

  test('when one channel fails, the call rejects once, and later failures go to observers only', async () => {
    const second = new Error('second')
    const late = []
    onTestFinished(observe((event) => event.type === 'step:late' && late.push(event.error)))
    const after = vi.fn()
    const app = compose()
      .use(() => nextTurn().then(throwing(second)), throwing(error), nextTurn.bind(undefined, 0, undefined))
      .all(after)
    expect(await unhandledDuring(() => expect(app()).rejects.toBe(error))).toEqual([])
    expect(late).toEqual([second])
    expect(after).not.toHaveBeenCalled()
  })

  test('without an observer, later failures are dropped quietly', async () => {
    const app = compose().use(throwing(error), () => nextTurn().then(throwing('second')))
    expect(await unhandledDuring(() => expect(app()).rejects.toBe(error))).toEqual([])
  })

  test('1,000 overlapping calls keep their channels and meta apart, and share state', async () => {
    const delays = fc.sample(fc.array(fc.nat(8), { minLength: 3, maxLength: 3 }), { seed: 4, numRuns: 1000 })
    const label = (side, turn) => async (id, hooks) => {
      await delay(delays[id][turn])
      hooks.useMeta(`${side} ${id}`)
      return id
    }
    const report = async (id, { useState, useMeta }) => {
      await delay(delays[id][2])
      const [count, setCount] = useState(0)
      setCount(count + 1)
      return { id, meta: useMeta(), count }
    }
    const app = compose().use(label('left', 0), label('right', 1)).use(report, compose().use(report))

    const results = await Promise.all(delays.map((_, id) => app(id, id)))
    expect(results).toMatchObject(
      delays.map((_, id) => ['left', 'right'].map((side) => ({ id, meta: `${side} ${id}` }))),
    )
    for (const side of [0, 1]) {
      expect(results.map((channels) => channels[side].count).sort((a, b) => a - b)).toEqual([...delays.keys()])
    }
  })
})

describe('routes', () => {
  const router = () =>
    compose().use([
      ['[Number]', (list) => list.length],
      [(input) => input === 'nested', compose().use(wrap, () => 'second')],
      ['String', async (text) => text.toUpperCase()],
    ])

  test('the first route whose test holds is taken', async () => {
    const app = router()
    expect(await app([1, 2])).toEqual([2])
    expect(await app('text')).toEqual(['TEXT'])
    expect(await app('nested')).toEqual([[{ input: 'nested' }, 'second']])
  })

  test('no match is an error that names the stage', async () => {
    await expect(router()(5)).rejects.toMatchObject(
      coded('WARE_NO_ROUTE', 'the stage at index 0 (use), not number "5"'),
    )
  })
})

describe('nested apps', () => {
  const pair = () => compose().use(wrap, wrap)

  test.each([
    ['the only param gets all channels', (app) => app.use(pair()), [1, 2], [{ input: 1 }, { input: 2 }]],
    ['under all, their bundle', (app) => app.all(compose().use(wrap)), [1, 2], [{ input: [1, 2] }]],
    ['beside others, it gives its first', (app) => app.use(pair(), addOne), [1, 2], [{ input: 1 }, 3]],
    ['in a list, an array is its channels', (app) => app.use([pair(), () => 0]), [[1, 2]], [[[wrap(1), wrap(2)], 0]]],
    ['in a list, anything else is one', (app) => app.use([compose().use(addOne), addOne]), [1], [[[2], 2]]],
  ])('%s', async (_name, build, inputs, channels) => {
    expect(await build(compose())(...inputs)).toEqual(channels)
  })

  test('apps of both entries nest', async () => {
    expect([compose(), published(), noop(), null].map(isRippleware)).toEqual([true, true, false, false])
    expect(await compose().use(published().use(addOne))(1)).toEqual([2])
  })

  test('they nest 5,000 deep', async () => {
    let app = compose().use(addOne)
    for (let level = 1; level < 5000; level++) app = compose().use(app)
    expect(await app(1)).toEqual([2])
  })

  test('an app that contains itself fails with WARE_TOO_DEEP', async () => {
    const app = compose()
    await expect(app.use(app)(1)).rejects.toMatchObject({ code: 'WARE_TOO_DEEP' })
  })
})

describe('bad input', () => {
  test.each([
    ['createGlobal', () => compose({})],
    ['the receiver', () => compose(undefined, null)],
    ['keygen', () => compose(undefined, undefined, 5)],
    ['a factory of the stage at index 1 (pre)', () => compose().use(addOne).pre(5)],
    ['the factory of pre', () => pre()],
    ['one argument to ctx, not 2', () => compose().ctx(1, 2)],
    ['one argument to ctx, not 0', () => compose().ctx()],
    ['ctx once, and before any stage', () => compose().use(addOne).ctx(1)],
    ['ctx once, and before any stage', () => compose().ctx(1).ctx(1)],
  ])('is thrown at once: %s', (text, action) => {
    expect(thrownBy(action)).toMatchObject({ name: 'TypeError', ...coded('WARE_INVALID_ARGUMENT', text) })
  })

  test.each([
    ['WARE_TOO_MANY_CHANNELS', 'at most 1 channel(s) for the stage at index 1 (mix), not 2', addOne],
    ['WARE_INVALID_PARAM', 'in the stage at index 1 (mix), not number "5"', 5],
    ['WARE_INVALID_PARAM', 'index 1', [[addOne], [[addOne]]]],
    ['WARE_INVALID_PARAM', 'index 1', [['*', addOne], addOne]],
    ['WARE_INVALID_TYPE', 'in the stage at index 1 (mix), not "[Number"', [['[Number', addOne]]],
    ['WARE_INVALID_PATH', 'in the stage at index 1 (mix), not "$.a.."', /$.a../],
    ['WARE_ASYNC_FUNCTION', 'a route test of the stage at index 1', [[async () => true, addOne]]],
  ])('rejects the call with %s: %s', async (code, text, param) => {
    await expect(compose().use(addOne, addOne).mix(param)(1, 2)).rejects.toMatchObject(coded(code, text))
  })

  test.each([
    ['ctx', () => compose().ctx(throwing(0))],
    ['a factory', () => compose().pre(throwing(0))],
    ['the receiver', () => compose(undefined, () => Promise.reject(0))],
  ])('a falsy throw from %s is a failure', async (_name, build) => {
    await expect(build()()).rejects.toMatchObject({ code: 'WARE_FALSY_ERROR', cause: 0 })
  })

  test('an async factory is refused', () => {
    expect(thrownBy(() => compose().pre(async () => addOne))).toMatchObject(coded('WARE_ASYNC_FUNCTION', 'index 0'))
  })

  test.each(['use', 'mix', 'all', 'sep', 'pre'])('%s throws once the app has been called', async (method) => {
    const app = compose().use(addOne)
    await app(1)
    expect(thrownBy(() => app[method](noop))).toMatchObject(coded('WARE_ALREADY_STARTED', `index 1 (${method})`))
    expect(thrownBy(() => app.ctx(1))).toMatchObject({ code: 'WARE_ALREADY_STARTED' })
  })
})

test('[a] is a, and prints nothing', async () => {
  const warn = vi.spyOn(console, 'warn')
  onTestFinished(() => warn.mockRestore())
  expect(await compose().use([addOne])(1)).toEqual([2])
  expect(warn).not.toHaveBeenCalled()
})

test('observers see a stage under the names of its handlers, or else of its method', async () => {
  const names = []
  onTestFinished(observe((event) => event.type === 'step:start' && names.push(event.name)))
  await compose().use([addOne, wrap]).sep(/$.*/)(1)
  expect(names).toEqual(['addOne, wrap', 'sep'])
})
