import { expect, test, vi } from 'vitest'
import { nextTurn } from '../../../conformance/support.js'
import compose, { noop, pre } from './index.js'

const addOne = (count) => count + 1
const double = (count) => count * 2
const unchanged = (_hooks, stages) => stages
const swapping = (from, to) => (_hooks, stages) =>
  stages.map(([params, ...rest]) => [params.map((param) => (param === from ? to : param)), ...rest])

test('the receiver is given [params, transform, tag], with the factories run', async () => {
  const receiver = vi.fn(unchanged)
  await compose(undefined, receiver)
    .use(pre(() => addOne))
    .mix(double)(1)
  const [[first, second]] = receiver.mock.calls.map(([, stages]) => stages)
  expect([first[0], first[1]([1, 2]), first[2]]).toEqual([[addOne], [1, 2], null])
  expect([second[0], second[1]([1, 2])]).toEqual([[double], [[1, 2]]])
})

test('it is called until it changes nothing, at the first call only, and its pre(…) params are made', async () => {
  const receiver = vi.fn(
    swapping(
      addOne,
      pre(() => double),
    ),
  )
  const app = compose(undefined, receiver).use(addOne)
  expect([await app(5), await app(6)]).toEqual([[10], [12]])
  expect(receiver.mock.calls.map(([, stages]) => stages[0][0])).toEqual([[addOne], [double]])
})

test('it may add a stage with a transform of its own', async () => {
  const added = [[noop(), noop()], (results) => results.toReversed()]
  const receiver = (_hooks, stages) => (stages.length ? stages : [added])
  expect(await compose(undefined, receiver)(1, 2)).toEqual([2, 1])
})

test('it is awaited, once for overlapping first calls, and tried again after a failure', async () => {
  const receiver = vi.fn((_hooks, stages) => nextTurn(stages)).mockRejectedValueOnce('not yet')
  const app = compose(undefined, receiver).use(addOne)
  await expect(app(0)).rejects.toBe('not yet')
  expect(await Promise.all([app(1), app(2)])).toEqual([[2], [3]])
  expect(receiver).toHaveBeenCalledTimes(2)
})

test("a nested app has the outer app's receiver and keygen, unless it has its own", async () => {
  const [receiver, keygen, ownKeygen] = [swapping(addOne, double), () => {}, () => {}]
  const report = (count, { useReceiver, useKey }) => [count, useReceiver(), useKey()]
  const nested = (...args) =>
    compose(...args)
      .use(addOne)
      .use(report)
  expect(
    await compose(undefined, receiver, keygen).use(nested(), nested(undefined, unchanged, ownKeygen))(5, 5),
  ).toEqual([
    [10, receiver, keygen],
    [6, unchanged, ownKeygen],
  ])
})

test('useKey in the receiver asks keygen, which is then called once for each stage', async () => {
  const calls = []
  const keygen = ({ useGlobal }, ...args) => calls.push([useGlobal(), ...args])
  const receiver = ({ useKey }, stages) => calls.push(useKey('a', 'b')) && stages
  await compose(() => 'global', receiver, keygen)
    .use(addOne, double)
    .all(noop)(1, 2)
  expect(calls).toEqual([['global', 'a', 'b'], 1, ['global', addOne, double], ['global', noop]])
})

test('without keygen, a key is a random string', async () => {
  const keys = new Set()
  await compose(undefined, ({ useKey }, stages) => keys.add(useKey()).add(useKey()) && stages)()
  expect([...keys]).toEqual([expect.any(String), expect.any(String)])
})

test.each([
  ['WARE_RECEIVER_UNSTABLE', 'within 100 rounds', (_hooks, stages) => [...stages, stages[0]]],
  ['WARE_INVALID_ARGUMENT', 'an array of stages from the receiver, not undefined', () => {}],
  ['WARE_INVALID_ARGUMENT', 'as the stage at index 0', () => [[addOne]]],
  ['WARE_INVALID_ARGUMENT', 'an array from the transform of the stage at index 0', () => [[[addOne], String]]],
])('%s: %s', async (code, text, receiver) => {
  await expect(compose(undefined, receiver).use(addOne)(1)).rejects.toMatchObject({
    code,
    message: expect.stringContaining(text),
  })
})
