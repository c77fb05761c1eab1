import { legacy_createStore as createStore } from 'redux'
import { describe, expect, test, vi } from 'vitest'
import { throwing } from '../../../conformance/support.js'
import compose, { noop, pre } from './index.js'

const error = new Error('failed')

function tally({ useState }) {
  const [count, setCount] = useState(0)
  setCount(count + 1)
  return count
}
const counter = (_input, hooks) => tally(hooks)
const reading = (hook) => (_input, hooks) => hooks[hook]()
const readMeta = reading('useMeta')
const setMeta =
  (...values) =>
  (_input, { useMeta }) =>
    useMeta(...values)

/** The first channel of each call, one after the other. */
async function resultsOf(app, inputs) {
  const results = []
  for (const input of inputs) results.push((await app(input))[0])
  return results
}

describe('useState', () => {
  test('belongs to the position, so a skipped route keeps its own', async () => {
    const app = compose().use([
      ['Number', counter],
      ['*', counter],
    ])
    expect(await resultsOf(app, [1, 1, 'a', 1, 'a'])).toEqual([0, 1, 0, 2, 1])
  })

  test('calls an initial function once, and keeps undefined', async () => {
    const initial = vi.fn()
    const app = compose().use((_input, { useState }) => [useState(initial)[0], useState('second')[0]])
    expect(await resultsOf(app, [1, 2])).toEqual(Array(2).fill([undefined, 'second']))
    expect(initial).toHaveBeenCalledTimes(1)
  })

  test('route tests and ctx have state of their own', async () => {
    const app = compose()
      .ctx(tally)
      .use([
        [(_input, hooks) => tally(hooks) % 2, (_input, hooks) => `odd ${tally(hooks)}`],
        ['*', reading('useContext')],
      ])
    expect(await resultsOf(app, [0, 0, 0, 0])).toEqual([0, 'odd 0', 2, 'odd 1'])
  })
})

describe('useEffect', () => {
  function effectsOf(depsOfCalls) {
    const app = compose().use((deps, { useEffect }) => {
      const effect = vi.fn()
      useEffect(effect, deps)
      return effect.mock.calls.length
    })
    return resultsOf(app, depsOfCalls)
  }

  function circular(id) {
    const value = { id }
    return Object.assign(value, { self: value })
  }

  test.each([
    ['no deps', [undefined, undefined], [1, 1]],
    ['empty deps', [[], []], [1, 0]],
    ['equal objects', [[{ a: [1] }], [{ a: [1] }], [{ a: [2] }]], [1, 0, 1]],
    ['loosely equal values', [[1], ['1'], [true]], [1, 1, 1]],
    ['cycles', [[circular(1)], [circular(1)], [circular(2)]], [1, 0, 1]],
    ['sets', [[new Set([1])], [new Set([1])], [new Set([2])]], [1, 0, 1]],
    ['maps', [[new Map([[1, 2]])], [new Map([[1, 2]])], [new Map([[1, 3]])]], [1, 0, 1]],
  ])('with %s', async (_name, deps, effects) => {
    expect(await effectsOf(deps)).toEqual(effects)
  })

  test('needs a function', async () => {
    await expect(compose().use((_input, { useEffect }) => useEffect(5))()).rejects.toThrow('the effect of useEffect')
  })
})

describe('useGlobal', () => {
  test('gives a real Redux store, which is made once', async () => {
    const createGlobal = vi.fn(() => createStore((total = 0, { amount = 0 }) => total + amount))
    const deposit = (amount, { useGlobal }) => useGlobal().dispatch({ type: 'deposit', amount })
    const app = compose(createGlobal)
      .use(compose().use(deposit))
      .use((_action, { useGlobal }) => useGlobal().getState())
    expect(createGlobal).toHaveBeenCalledTimes(1)
    expect(await resultsOf(app, [5, 7])).toEqual([5, 12])
    expect(createGlobal).toHaveBeenCalledTimes(1)
  })

  test('of a nested app is its own, unless that is falsy', async () => {
    const nested = (global) => compose(() => global).use(reading('useGlobal'))
    expect(await compose(() => 'outer').use(nested('own'), nested(0))()).toEqual(['own', 'outer'])
  })
})

test('useContext gives the nearest ctx that is not undefined', async () => {
  const nested = (context) => compose().ctx(context).use(reading('useContext'))
  expect(await compose().ctx('outer').use(nested(null), nested(undefined))()).toEqual([null, 'outer'])
})

test("useTopology is frozen, and within the handler's own app", async () => {
  const topology = reading('useTopology')
  const channels = await compose().use(noop()).use(topology, compose().use(topology))()
  expect(channels).toEqual([
    [1, 2],
    [0, 1],
  ])
  expect(Object.isFrozen(channels[0])).toBe(true)
})

describe('useMeta', () => {
  const marked = () => compose().use(setMeta('a'), setMeta('b'))
  const setting = () => compose().use(setMeta('inner'))

  test.each([
    ['is empty at first', () => compose().all(readMeta, readMeta), [[], []]],
    ['returns nothing when it sets', () => compose().use(setMeta('a')), [undefined]],
    ['makes an array of several', () => compose().use(setMeta(1, 2)).use(readMeta), [[1, 2]]],
    ['is unchanged unless set', () => marked().use(noop(), setMeta('c')).use(readMeta, readMeta), ['a', 'c']],
    ['alone is copied to every param', () => compose().use(setMeta('a')).use(readMeta, readMeta), ['a', 'a']],
    ['is joined by mix', () => marked().mix(noop(), noop()).use(readMeta), [['a', 'b']]],
    ['is spread by sep', () => marked().mix(noop(), noop()).sep().use(readMeta, readMeta), ['a', 'b']],
    [
      'is listed by [a, b]',
      () =>
        compose()
          .use([setMeta(1), setMeta(2)])
          .use(readMeta),
      [[1, 2]],
    ],
    ["goes into an only app as the first channel's", () => marked().use(compose().use(readMeta, readMeta)), ['a', 'a']],
    ['comes out of an only app', () => compose().use(marked()).use(readMeta, readMeta), ['a', 'b']],
    ['goes into an app beside others as it is', () => marked().use(noop(), compose().use(readMeta)), [undefined, 'b']],
    [
      'comes out of an app beside others',
      () => marked().use(setting(), noop()).use(readMeta, readMeta),
      ['inner', 'b'],
    ],
    [
      "comes out of a route's app as an array",
      () =>
        compose()
          .use([['*', marked()]])
          .use(readMeta),
      [['a', 'b']],
    ],
  ])('%s', async (_name, build, channels) => {
    expect(await build()()).toEqual(channels)
  })

  test("is read-only in a route's test", async () => {
    const holds = (_input, { useMeta }) => useMeta('changed') ?? useMeta() === 'a'
    const app = compose()
      .use(setMeta('a'))
      .use([[holds, noop()]])
    expect(await app.use(readMeta)()).toEqual(['a'])
  })
})

describe('factories', () => {
  test('run once, before any stage', async () => {
    const log = []
    const factory = ({ useTopology }) => log.push(useTopology()) && noop()
    const app = compose()
      .use(() => log.push('stage'))
      .use(pre(factory))
    await resultsOf(app, [1, 2])
    expect(log).toEqual([[1, 2], 'stage', 'stage'])
  })

  test('have a state for each place that they are in', async () => {
    const param = pre((hooks) => {
      const seen = [tally(hooks), ...hooks.useTopology()]
      return (list) => [...list, seen.join()]
    })
    expect(await compose().use(param).use(param)([])).toEqual([['0,0,2', '0,1,2']])
  })

  test('are tried again after a throw, with their state', async () => {
    const app = compose().pre((hooks) => (tally(hooks) ? noop() : throwing(error)()))
    await expect(app(1)).rejects.toBe(error)
    expect(await app(1)).toEqual([1])
  })
})
