import { runInNewContext } from 'node:vm'
import { observe } from '@ware/core/observe'
import { describe, expect, onTestFinished, test } from 'vitest'
import { callsOf, nextTurn, throwing, thrownBy, unhandledDuring } from '../../../conformance/support.js'
import * as main from './index.js'
import * as published from './published.js'

const error = new Error('failed')
const addOne = (next, count) => next(count + 1)
const later = (next, ...data) => setImmediate(next, ...data)

function pipeOf(Pipe, pieces) {
  const pipe = new Pipe()
  for (const piece of pieces) pipe.place(piece)
  return pipe
}

describe('where the entries differ', () => {
  const flood = ({ Pipe }, ...pieces) => callsOf((done) => pipeOf(Pipe, pieces).flood(1, done))

  test("the callback's arguments", async () => {
    const piece = (next) => next('a', 'b', 'c')
    const context = expect.objectContaining({ piecesPassed: 1, aborted: false })
    expect(await flood(main, piece)).toEqual([[null, 'a', context, 'b', 'c']])
    expect(await flood(published, piece)).toEqual([[null, context, 'a', 'b', 'c']])
  })

  test('piecesPassed after next(error)', async () => {
    const pieces = [addOne, (next) => next(error, 'data'), addOne]
    expect(await flood(main, ...pieces)).toMatchObject([[error, 'data', { piecesPassed: 1, aborted: true }]])
    expect(await flood(published, ...pieces)).toMatchObject([[error, { piecesPassed: 2, aborted: true }, 'data']])
  })

  test("the first piece's arguments", async () => {
    const seen = []
    const piece = (next, ...data) => next(seen.push(data))
    await flood(main, piece)
    await flood(published, piece)
    expect(seen).toEqual([[1], [1, expect.any(Function)]])
  })
})

describe.each([
  ['the main entry', main, (error, data, context, ...more) => ({ error, context, data: [data, ...more] })],
  ['/published', published, (error, context, ...data) => ({ error, context, data })],
])('%s', (_name, { Pipe, default: byDefault }, named) => {
  const endings = async (begin) => (await callsOf(begin)).map((args) => named(...args))
  const flood = (pieces, data = 1) => endings((done) => pipeOf(Pipe, pieces).flood(data, done))

  test('the default export is Pipe', () => {
    expect(byDefault).toBe(Pipe)
  })

  test('place and placeLast append, placeFirst prepends, and all return nothing', async () => {
    const add = (letter) => (next, text) => next(text + letter)
    const pipe = new Pipe()
    expect([pipe.place(add('b')), pipe.placeLast(add('c')), pipe.placeFirst(add('a'))]).toEqual(Array(3).fill())
    expect(await endings((done) => pipe.flood('', done))).toMatchObject([{ error: null, data: ['abc'] }])
  })

  test('after a flood only placeFirst works, and only for later floods', async () => {
    const pipe = pipeOf(Pipe, [(next, count) => later(next, count), addOne])
    const first = endings((done) => pipe.flood(1, done))
    for (const method of ['place', 'placeLast']) {
      expect(thrownBy(() => pipe[method](addOne))).toMatchObject({
        code: 'WARE_ALREADY_STARTED',
        message: 'Cannot add pieces after pipeline has been flooded!',
      })
    }
    pipe.placeFirst((next) => next(10))
    expect(await first).toMatchObject([{ data: [2] }])
    expect(await endings((done) => pipe.flood(1, done))).toMatchObject([{ data: [11] }])
  })

  test('pieces share a fresh context, and the callback gets the pipe as `this`', () => {
    const seen = []
    function visit(next) {
      this.visits = (this.visits ?? 0) + 1
      seen.push([this.piecesPassed, this.visits])
      next()
    }
    const pipe = pipeOf(Pipe, [visit, visit])
    pipe.flood(1, function () {
      seen.push(this === pipe)
    })
    pipe.flood()
    expect(seen).toEqual([[0, 1], [1, 2], true, [0, 1], [1, 2], true])
  })

  test('abort works detached, and ends the flood without an error', async () => {
    function abortLater() {
      setImmediate(this.abort, 'a', 'b')
    }
    expect(await flood([addOne, abortLater, addOne])).toMatchObject([
      { error: null, data: ['a', 'b'], context: { aborted: true, piecesPassed: 1 } },
    ])
  })

  test('abort after the end changes nothing', async () => {
    const [{ context }] = await flood([addOne])
    context.abort()
    expect(context.aborted).toBe(false)
  })

  test('an Error as the data of flood ends it before any piece', async () => {
    expect(await flood([throwing('unreachable')], error)).toMatchObject([{ error, context: { piecesPassed: 0 } }])
  })

  test('without a callback all arguments are data, and onDone may be assigned late', async () => {
    const pipe = pipeOf(Pipe, [later])
    pipe.flood(1, 2, 3)
    expect(await endings((done) => (pipe.onDone = done))).toMatchObject([{ error: null, data: [1, 2, 3] }])
  })

  test('with no callback at all, next(error) is seen by observers only', () => {
    const errors = []
    onTestFinished(observe((event) => event.type === 'run:end' && errors.push(event.error)))
    pipeOf(Pipe, [(next) => next(error)]).flood(1)
    expect(errors).toEqual([error])
  })

  test('an onDone that is no function is refused', () => {
    const pipe = Object.assign(new Pipe(), { onDone: 'later' })
    expect(() => pipe.flood(1)).toThrow('Expected a function as pipe.onDone, not string "later"')
  })

  describe('differences from processing-pipe', () => {
    test('overlapping floods each go to their own callback', async () => {
      const pipe = pipeOf(Pipe, [(next, count) => later(next, count)])
      const both = Promise.all([1, 2].map((count) => endings((done) => pipe.flood(count, done))))
      pipe.onDone = throwing('unreachable')
      expect(await both).toMatchObject([[{ data: [1] }], [{ data: [2] }]])
    })

    test('an Error from another realm ends the flood', async () => {
      const foreign = runInNewContext('new Error("foreign")')
      expect((await flood([(next) => next(foreign), addOne]))[0].error).toBe(foreign)
    })

    test('it is subclassed with extends', async () => {
      class Counter extends Pipe {
        constructor() {
          super()
          this.place(addOne)
        }
      }
      expect(await endings((done) => new Counter().flood(1, done))).toMatchObject([{ data: [2] }])
    })

    test('it is subclassed with Pipe.call(this), and each such pipe has its own pieces', async () => {
      function Counter() {
        Pipe.call(this)
        this.place(addOne)
      }
      Object.setPrototypeOf(Counter.prototype, Pipe.prototype)
      for (const pipe of [new Counter(), new Counter()]) {
        expect(pipe).toBeInstanceOf(Pipe)
        expect(await endings((done) => pipe.flood(1, done))).toMatchObject([{ data: [2] }])
      }
      expect([new Pipe().constructor, Pipe.name]).toEqual([Pipe, 'Pipe'])
      expect(() => Pipe()).toThrow(TypeError)
    })

    test('next after abort, or next twice, is ignored', async () => {
      function abortThenNext(next) {
        this.abort('aborted')
        next('again')
      }
      expect(await flood([abortThenNext, addOne])).toMatchObject([{ data: ['aborted'] }])
      expect(await flood([(next) => [next(1), next(5)], addOne])).toMatchObject([{ data: [2] }])
    })

    test('a throw or a rejection ends the flood, and with no callback is thrown on', async () => {
      const rejecting = () => nextTurn().then(throwing(error))
      for (const piece of [throwing(error), rejecting]) {
        expect(await flood([piece, addOne])).toMatchObject([{ error, context: { aborted: true } }])
      }
      expect(thrownBy(() => pipeOf(Pipe, [throwing(error)]).flood(1))).toBe(error)
      expect(await unhandledDuring(() => pipeOf(Pipe, [rejecting]).flood(1))).toEqual([error])
    })

    test('a non-function is refused when it is placed', () => {
      expect(() => pipeOf(Pipe, [addOne, 5])).toThrow('Expected a function as the step at index 1, not number "5"')
      expect(thrownBy(() => new Pipe().placeFirst())).toMatchObject({
        name: 'TypeError',
        code: 'WARE_INVALID_ARGUMENT',
      })
    })

    test('20,000 synchronous pieces run', async () => {
      expect(await flood(Array(20_000).fill(addOne), 0)).toMatchObject([{ data: [20_000] }])
    })
  })
})
