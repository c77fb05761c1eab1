import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { runInNewContext } from 'node:vm'
import { mark, pipeline, stop } from '@ware/core'
import { compare } from '@ware/core/testing'
import { trough } from '@ware/trough-compat'
import { fromStep, toStep } from '@ware/trough-compat/interop'
import { trough as originalTrough } from 'trough-2'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { getShared } from '../engine/shared.js'

const same = (value) => value
const named = (name, fn = same) => mark(fn, { name })
const [a, b, c] = ['a', 'b', 'c'].map((name) => named(name))
const stepsOf = (...steps) => steps.reduce((all, step) => all.use(step), pipeline())
const never = () => new Promise(() => {})
const throwing = (error) => () => {
  throw error
}

async function reportOf(...args) {
  const error = await compare(...args).then(() => expect.unreachable('They were found alike'), same)
  expect(error.code).toBe('WARE_MISMATCH')
  return error.message
}

afterEach(() => {
  vi.restoreAllMocks()
  expect(getShared().report).toBeUndefined()
})

test('the report goes input by input, and leaves out those that match', async () => {
  const before = (order) => ({ total: order.count })
  const after = (order) => (order.count > 1 ? { total: order.count++ * 2 } : { total: order.count })
  expect(await reportOf(before, after, [{ count: 1 }, { count: 2 }])).toMatchInlineSnapshot(`
    "Expected before and after to behave alike, but they differ for 1 of 2 inputs.

    inputs[1]: { count: 2 }
      The result at .total differs:
        before: 2
        after:  4
      The input at .count is left different:
        before: 2
        after:  3"
  `)
})

test('each side gets its own copy, in turn, and the inputs stay as they are', async () => {
  const log = []
  const side = (name) => async (list) => log.push(`${name} ${list.push(await sleep(1))}`) && list
  const inputs = new Set([[], [0]])
  await compare(side('before'), side('after'), inputs)
  expect([log, [...inputs]]).toEqual([
    ['before 1', 'after 1', 'before 2', 'after 2'],
    [[], [0]],
  ])
})

describe('values', () => {
  class Money {
    #cents
    constructor(cents) {
      this.#cents = cents
    }
    toJSON() {
      return this.#cents
    }
  }
  const cycle = (value) => {
    const node = { value }
    return Object.assign(node, { node })
  }
  const chain = (value) => Array.from({ length: 12_000 }).reduce((inner) => ({ inner }), value)
  const symbol = Symbol('key')

  test.each([
    ['a field', (n) => ({ list: [{ 'a b': n }] }), "at .list[0]['a b'] differs"],
    ['a symbol key', (n) => ({ [symbol]: n }), 'at [Symbol(key)]'],
    ['a missing field', (n) => (n ? {} : { id: undefined }), 'before: undefined\n    after:  (missing)'],
    ['a missing object', (n) => (n ? {} : { id: {} }), 'after:  (missing)'],
    ['a length', (n) => Array(n), 'at .length'],
    ['a class', (n) => (n ? new Money() : {}), 'after:  Money {}'],
    ['private fields', (n) => new Money(n), 'at .toJSON()'],
    ['a date', (n) => new Date(n), '1970-01-01T00:00:00.001Z'],
    ['a URL', (n) => new URL(`https://example.com/${n}`), 'example.com/1'],
    ['headers', (n) => new Headers({ etag: `${n}` }), 'The result differs'],
    ['a long buffer', (n) => Buffer.alloc(900).fill(n, 899), 'The result differs'],
    ['an ArrayBuffer', (n) => Uint8Array.of(n).buffer, 'The result differs'],
    ['a map', (n) => new Map([['id', n]]), "at .get('id')"],
    ['a set', (n) => new Set(n ? [{}] : [{}, {}]), 'at .has({})'],
    ['a function', (n) => named(`f${n}`), '[Function: f1]'],
    ['a cycle', cycle, 'at .value differs'],
    ['a deep value', chain, '.inner differs'],
    ['an error', (n) => [new Error('No', { cause: n })], 'at [0].cause'],
    ['a text', (n) => `page ${n}`, "after:  'page 1'"],
    ['a long text', (n) => `${'x'.repeat(999)}${n}${'y'.repeat(999)}`, `after:  …'${'x'.repeat(20)}1y`],
    ['six places', (n) => Array(6).fill(n), 'The result has 1 more difference.'],
    ['many places', (n) => Array(50).fill(n), 'The result has 45 more differences.'],
  ])('%s', async (_name, make, text) => {
    await compare(make, (n) => make(n), [0, 1])
    expect(await reportOf(make, () => make(1), [0])).toContain(text)
  })

  test('order of keys and members, realms and a null prototype do not matter', async () => {
    const foreign = () => runInNewContext('({ set: new Set([2, 1]), list: [NaN], error: new TypeError("No") })')
    const own = () => ({ __proto__: null, error: new TypeError('No'), list: [Number.NaN], set: new Set([1, 2]) })
    await compare(own, foreign, [0])
  })

  test.each([() => new Response('text'), () => new Blob([]).stream(), never, () => [1].values()])(
    'content that cannot be read is no match in a result, and is passed over elsewhere: %s',
    async (make) => {
      const give = () => ({ body: make() })
      expect(await reportOf(give, give, [0])).toContain('The result at .body is a promise, a stream or the like')
      const attach = (input) => Promise.reject(Object.assign(input, give()))
      await compare(attach, attach, [{}])
    },
  )

  test("a user's text cannot forge a line of the report", async () => {
    const text = 'x\ninputs[9]\u001b[2J'
    const step = named(text)
    const report = await reportOf(stepsOf(step, throwing(new Error(text))), stepsOf(step, step), [{ [text]: text }])
    expect(report).not.toMatch(/^\s*inputs\[9]/m)
    expect(report).not.toContain('\u001b')
  })
})

describe('errors', () => {
  test('a throw and a rejection are alike, whatever their stacks', async () => {
    await compare(throwing(new RangeError('No')), async () => Promise.reject(new RangeError('No')), [0])
  })

  test.each([
    [new Error('Other'), 'The error at .message differs'],
    [new TypeError('No'), "after:  TypeError 'No'"],
    [Object.assign(new Error('No'), { status: 401 }), 'The error at .status differs'],
    [undefined, 'after:  undefined'],
  ])('%s differs', async (error, text) => {
    expect(await reportOf(throwing(new Error('No')), throwing(error), [0])).toContain(text)
  })

  test('an error that is returned is not one that is thrown', async () => {
    const error = new Error('No')
    expect(await reportOf(throwing(error), () => error, [0])).toContain(
      "Only one side failed:\n    before: failed with Error 'No'\n    after:  gave Error 'No'",
    )
  })
})

describe('a side that never finishes', () => {
  test('is reported with its last step, and a pipeline is aborted', async () => {
    let signal
    const stall = (_value, context) => {
      signal = context.signal
      return never()
    }
    expect(await reportOf(stepsOf(a), stepsOf(a, stall), [0], { timeout: 5 })).toContain(
      'One side did not finish within 5 ms:\n    before: gave 0\n    after:  did not finish, and its last named step was stall',
    )
    expect(signal.aborted).toBe(true)
  })

  test('is no match for another', async () => {
    expect(await reportOf(never, never, [0], { timeout: 1 })).toContain('Neither side finished within 1 ms')
  })
})

describe('steps', () => {
  test('are matched by name across flavours, and one that a side lacks does not count', async () => {
    const before = promisify(trough().use(a).use(named('old')).use(fromStep(b)).use(fromStep(c)).run)
    const after = pipeline()
      .use(toStep(trough().use(a)), { name: 'a' })
      .when(same, b.bind(undefined), b)
      .use((value) => value)
      .use(stepsOf(c, named('new')))
    expect(await compare(before, after, [1])).toEqual({
      steps: ['a', 'b', 'c'],
      onlyBefore: ['old'],
      onlyAfter: ['new'],
    })
  })

  test.each([
    [[b, a], 'The steps differ in order or in number:\n    before: a, b\n    after:  b, a'],
    [[a, a, b], 'after:  a, a, b'],
    [
      [() => stop(0), a, stepsOf(b)],
      'The steps differ, as only before ran a, b:\n    before: a, b\n    after:  (none)',
    ],
  ])('their order and number count: %#', async (steps, text) => {
    expect(await reportOf(stepsOf(a, b), stepsOf(...steps), [0])).toContain(text)
    await compare(stepsOf(a, b), stepsOf(...steps), [0], { steps: false })
  })

  test('a side has a step that it skips', async () => {
    const failing = throwing(new Error('No'))
    const before = promisify(trough().use(failing).use(a).run)
    expect(await reportOf(before, stepsOf(a, failing), [0])).toContain('only after ran a')
  })

  test('a side has the steps after a refusal, also inside a function', async () => {
    const guarded = pipeline()
      .guard(() => false)
      .use(a)
    const before = (input) => guarded.run(input).catch(() => input)
    expect(await reportOf(before, stepsOf(a), [0])).toContain('only after ran a')
  })

  test('a side has a step that only a later input reaches', async () => {
    const report = await reportOf(pipeline().when(Boolean, a), stepsOf(a), [0, 1])
    expect(report).toMatch(/differ for 1 of 2 inputs.\n\ninputs\[0]: 0\n {2}The steps differ, as only after ran a/)
  })

  test('those that run after the result count, and so does what they do to the input', async () => {
    const answerFirst = (steps) => (input) => {
      stepsOf(() => sleep(5, input))
        .run(input)
        .then(steps.run)
    }
    const touch = named('b', (input) => input.push(1))
    const report = await reportOf(answerFirst(stepsOf(touch, a)), answerFirst(stepsOf(a, b)), [[]])
    expect(report).toContain('The input at [0] is left different')
    expect(report).toContain('before: b, a\n    after:  a, b')
  })

  test('a run that answers and never ends is waited for only until the timeout', async () => {
    const answer = (input) => void stepsOf(a, never).run(input)
    expect(await compare(answer, answer, [0], { timeout: 5 })).toMatchObject({ steps: ['a', 'never'] })
  })

  test.each([
    ['before showed no named step', promisify(originalTrough().use(a).run), stepsOf(a)],
    ['after showed no named step', stepsOf(a), same],
    ['no step name in common', stepsOf(a), stepsOf(b)],
  ])('it says when it has checked none: %s', async (text, before, after) => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    await compare(before, after, [1], { steps: false })
    expect(await compare(before, after, [1])).toMatchObject({ steps: [] })
    expect(warn.mock.calls).toEqual([[expect.stringContaining(text), 'WareWarning']])
    const changed = (input) =>
      pipeline()
        .use(after, { name: '' })
        .run(input + 1)
    expect(await reportOf(before, changed, [1])).toContain('compare checked no steps')
  })
})

describe('comparisons that overlap', () => {
  test('keep their steps apart, though one calls back for the other, and other runs go on', async () => {
    const waiting = []
    function meet(_value, next) {
      stepsOf(a).runSync(0)
      if (waiting.push(next) === 2) for (const each of waiting.splice(0)) each()
    }
    const sideOf = (step) =>
      promisify(
        trough()
          .use(meet)
          .use((value) => sleep(1, value).then(stepsOf(step).run)).run,
      )
    const comparing = Promise.all([b, c].map((step) => compare(sideOf(step), sideOf(step), [0, 1])))
    const traffic = setInterval(() => stepsOf(named('stranger')).runSync(0), 0)
    expect(await comparing.finally(() => clearInterval(traffic))).toEqual([
      { steps: ['meet', 'a', 'b'], onlyBefore: [], onlyAfter: [] },
      { steps: ['meet', 'a', 'c'], onlyBefore: [], onlyAfter: [] },
    ])
  })

  test('may be nested', async () => {
    const outer = stepsOf(a, () =>
      compare(stepsOf(b), stepsOf(b), [0]).then(({ steps }) => expect(steps).toEqual(['b'])),
    )
    expect(await compare(outer, outer, [0]).then(({ steps }) => steps)).toEqual(['a'])
  })
})

describe('bad input', () => {
  test.each([
    [[trough(), same, [0]], 'a function or a native pipeline as before'],
    [[same, undefined, [0]], 'as after'],
    [[same, same, 'text'], 'an array as the inputs'],
    [[same, same, { id: 1 }], 'an array as the inputs'],
    [[same, same, []], 'at least one input'],
    [[same, same, [0], { timeOut: 1 }], '{ copy, timeout, steps }'],
    [[same, same, [0], { timeout: -1 }], 'the timeout of compare'],
    [[same, same, [0], { copy: true }], 'the option copy'],
    [[same, same, [0], { steps: ['a'] }], 'the option steps'],
  ])('%# is refused', async (args, text) => {
    const error = await compare(...args).catch(same)
    expect(error).toMatchObject({ code: 'WARE_INVALID_ARGUMENT', message: expect.stringContaining(text) })
  })

  class Page {}
  test.each([
    [{ send() {} }, 'could not be cloned'],
    [{ page: new Page() }, 'input.page would become {}'],
    [Buffer.from('a'), 'input would become Uint8Array'],
  ])(
    'an input that a clone would spoil is refused before anything runs, and copy lets it in: %#',
    async (input, text) => {
      const side = vi.fn()
      const error = await compare(side, side, [0, input]).catch(same)
      expect(error).toMatchObject({ code: 'WARE_INVALID_ARGUMENT', message: expect.stringContaining(text) })
      expect(side).not.toHaveBeenCalled()
      await compare(side, side, [input], { copy: async (each) => [each] })
      expect(side.mock.calls).toEqual([[[input]], [[input]]])
    },
  )
})
