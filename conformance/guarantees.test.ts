import { AsyncLocalStorage } from 'node:async_hooks'
import { runInNewContext } from 'node:vm'
import { mark, WareError } from '@ware/core'
import { getShared } from '@ware/core/internal'
import { observe } from '@ware/core/observe'
import { describe, expect, onTestFinished, test } from 'vitest'
import { subjects } from './subjects.js'
import { callsOf, isCollected, nextTurn, thenable, throwing, thrownBy, unhandledDuring } from './support.js'

// Guarantee 8 is about the built packages, and is tested in tests/loading.test.ts.

const error = new Error('failed')
const same = (box) => box
const repeat = (count, step) => Array(count).fill(step)

/** Gives the error of each time that a run of `steps` finishes, `undefined` for a success. */
async function endings({ build }, steps, box = {}) {
  const calls = await callsOf((done) => build(steps)(box, done))
  return calls.map(([error]) => error || undefined)
}

function counting(box) {
  box.count++
  return box
}

describe.each(subjects)('$name', (subject) => {
  const { returning, build } = subject

  test('1: a thenable that settles twice continues the run once', async () => {
    const box = { count: 0 }
    const twice = returning(() =>
      thenable((resolve) => {
        resolve(box)
        resolve(box)
      }),
    )
    expect(await endings(subject, [twice, returning(counting)], box)).toEqual([undefined])
    expect(box.count).toBe(1)
  })

  test.each([
    ['throw', throwing(error)],
    ['rejection', () => Promise.reject(error)],
    ['thenable that rejects', () => thenable((_resolve, reject) => reject(error))],
    ['`then` that throws', () => thenable(throwing(error))],
  ])('2: a %s arrives as the same object, and no later step runs', async (_name, body) => {
    for (const before of [[], [returning(same)], [returning(async (box) => box)]]) {
      const box = { count: 0 }
      const [ending, ...more] = await endings(subject, [...before, returning(body), returning(counting)], box)
      expect(ending).toBe(error)
      expect([more, box.count]).toEqual([[], 0])
    }
  })

  test('2: a throw in the final callback of an asynchronous run surfaces, and is no error of a step', async () => {
    const seen = []
    const run = build([returning(async (box) => box)])
    const done = (ending) => {
      seen.push(ending || undefined)
      throw error
    }
    expect(await unhandledDuring(() => run({}, done))).toEqual([error])
    expect(seen).toEqual([undefined])
  })

  test.each([undefined, null, false, 0, '', Number.NaN])('3: throwing or rejecting with %s fails', async (value) => {
    for (const body of [throwing(value), () => Promise.reject(value)]) {
      const [ending] = await endings(subject, [returning(same), returning(body)])
      expect(ending).toBeInstanceOf(WareError)
      expect(ending).toMatchObject({ code: 'WARE_FALSY_ERROR', message: expect.stringContaining('index 1') })
      expect(Object.hasOwn(ending, 'cause') && ending.cause).toBe(value)
    }
  })

  test('4: a million returning steps run', async () => {
    const box = { count: 0 }
    // A rippleware stage is a dozen objects, so there a tenth as many keeps the test's memory modest.
    const count = subject.name === 'rippleware' ? 100_000 : 1_000_000
    expect(await endings(subject, repeat(count, returning(counting)), box)).toEqual([undefined])
    expect(box.count).toBe(count)
  })

  test('4: thenables that call back at once do not overflow the stack', async () => {
    const box = { count: 0 }
    const step = returning(() => thenable((resolve) => resolve(counting(box))))
    expect(await endings(subject, repeat(20_000, step), box)).toEqual([undefined])
    expect(box.count).toBe(20_000)
  })

  test('5: overlapping runs are independent', async () => {
    const run = build([
      returning(async (box) => {
        for (let turn = 0; turn < box.turns; turn++) await nextTurn()
        return box
      }),
      returning((box) => (box.fails ? Promise.reject(box.fails) : counting(box))),
    ])
    const boxes = [3, 0, 2, 1].map((turns) => ({ turns, count: 0, fails: turns === 2 && error }))
    const results = await Promise.all(boxes.map((box) => new Promise((resolve) => run(box, resolve))))
    expect(results.map((result) => result || undefined)).toEqual([undefined, undefined, error, undefined])
    expect(boxes.map(({ count }) => count)).toEqual([1, 1, 0, 1])
  })

  test('5: a finished run holds on to no value', async () => {
    const run = build([returning(same), returning(async (box) => box)])
    const reference = new WeakRef({})
    await new Promise((resolve) => run(reference.deref(), () => resolve()))
    expect(await isCollected(reference)).toBe(true)
    expect(run).toBeTypeOf('function')
  })

  test('6: anything with a `then` method is awaited', async () => {
    const slow = (resolve, box) => setImmediate(() => resolve(counting(box)))
    const box = { count: 0 }
    const seen = []
    const steps = [
      returning((box) => thenable((resolve) => slow(resolve, box))),
      returning((box) =>
        Object.assign(
          () => {},
          thenable((resolve) => slow(resolve, box)),
        ),
      ),
      returning((box) => runInNewContext('new Promise(executor)', { executor: (resolve) => slow(resolve, box) })),
      returning((box) => seen.push(box.count)),
    ]
    expect(await endings(subject, steps, box)).toEqual([undefined])
    expect(seen).toEqual([3])
  })

  test('7: each run keeps the async context that it was started in', async () => {
    const storage = new AsyncLocalStorage()
    const run = build([returning((box) => nextTurn(box)), returning((box) => box.push(storage.getStore()))])
    const boxes = [[], []]
    await Promise.all(boxes.map((box, id) => new Promise((resolve) => storage.run(id, run, box, resolve))))
    expect(boxes).toEqual([[0], [1]])
  })

  test('a run that contains itself fails with WARE_TOO_DEEP, and the next one works', async () => {
    let innermost
    const run = build([
      returning((box) => {
        run(box, (ending) => {
          innermost ||= ending
        })
        return box
      }),
    ])
    // The test runner makes each call take more stack, so this begins as if it were deep already. The full depth is
    // tested on the builds, in tests/loading.test.ts.
    const shared = getShared()
    shared.depth += 300
    await callsOf((done) => run({}, done)).finally(() => (shared.depth -= 300))
    expect(innermost).toMatchObject({ code: 'WARE_TOO_DEEP' })
    expect(await endings(subject, [returning(same)])).toEqual([undefined])
  })
})

describe.each(subjects.filter(({ withNext }) => withNext))('$name, with next', (subject) => {
  const { withNext, returning, build } = subject
  const pass = withNext((_box, next) => next())
  const count = withNext((box, next) => next(void counting(box)))

  /** Runs steps that each log around their `next()`. */
  function orderOf(length) {
    const log = []
    const logging = (_, index) =>
      withNext((_box, next) => {
        log.push(`before ${index}`)
        next()
        log.push(`after ${index}`)
      })
    build(Array.from({ length }, logging))({}, () => log.push('done'))
    return log
  }

  test('1: a second next() runs no step and no callback again, and its error goes to observers only', async () => {
    const repeats = []
    onTestFinished(observe((event) => event.type === 'step:repeat' && repeats.push(event.error)))
    const box = { count: 0 }
    const thrice = withNext((_box, next) => {
      next()
      next()
      next(error)
    })
    expect(await endings(subject, [thrice, count], box)).toEqual([undefined])
    expect(box.count).toBe(1)
    expect(repeats).toEqual([undefined, error])
  })

  test('1: the next of an earlier step cannot continue a later one', async () => {
    const box = { count: 0 }
    const twice = withNext((_box, next) => {
      next()
      next()
    })
    const results = await endings(subject, [twice, withNext(() => {}), count], box)
    expect(results.filter((ending) => ending?.code !== 'WARE_NEXT_TWICE')).toEqual([])
    expect(box.count).toBe(0)
  })

  test.each([
    ['next(error)', (_box, next) => next(error)],
    ['a later next(error)', (_box, next) => void setImmediate(next, error)],
    ['a throw', throwing(error)],
    ['the rejection of an async step', async () => throwing(error)()],
  ])('2: %s arrives as the same object', async (_name, body) => {
    const results = await endings(subject, [pass, withNext(body), withNext(throwing('unreachable'))])
    expect(results).toHaveLength(1)
    expect(results[0]).toBe(error)
  })

  test.each([0, 600])('2: after %i steps, a throw after next() reaches the caller, and the run finishes', (before) => {
    const box = { count: 0 }
    const calls = []
    const late = withNext((_box, next) => {
      next()
      throw error
    })
    const run = build([...repeat(before, pass), late, count])
    expect(thrownBy(() => run(box, (ending) => calls.push(ending || undefined)))).toBe(error)
    expect([calls, box.count]).toEqual([[undefined], 1])
  })

  test('2: past the depth of 500, a throw after next() and one in the final callback both surface', async () => {
    const second = new Error('second')
    const late = withNext((_box, next) => {
      next()
      throw error
    })
    const run = build([...repeat(600, pass), late])
    expect(await unhandledDuring(() => expect(thrownBy(() => run({}, throwing(second)))).toBe(error))).toEqual([second])
  })

  test('2: a rejection after next() surfaces', async () => {
    const late = withNext(async (_box, next) => {
      next()
      throw error
    })
    let results
    expect(await unhandledDuring(async () => (results = await endings(subject, [late])))).toEqual([error])
    expect(results).toEqual([undefined])
  })

  test('2: a throw in the final callback reaches the caller, and the callback is not called again', () => {
    for (const step of [pass, returning(same)]) {
      let calls = 0
      const done = () => {
        calls++
        throw error
      }
      expect(thrownBy(() => build([step, step])({}, done))).toBe(error)
      expect(calls).toBe(1)
    }
  })

  test('4: down to a depth of 500, the later steps run inside next()', () => {
    const indexes = Array.from({ length: 499 }, (_, index) => index)
    expect(orderOf(499)).toEqual([
      ...indexes.map((index) => `before ${index}`),
      'done',
      ...indexes.toReversed().map((index) => `after ${index}`),
    ])
    expect(orderOf(500).slice(499, 502)).toEqual(['before 499', 'done', 'after 499'])
  })

  test('4: past that depth, next() returns first and the run is still synchronous', () => {
    expect(orderOf(502).slice(500, 506)).toEqual([
      'before 500',
      'after 500',
      'before 501',
      'after 501',
      'done',
      'after 499',
    ])
  })

  test('4: a million steps that call next() run synchronously', () => {
    const box = { count: 0 }
    const calls = []
    build(repeat(1_000_000, count))(box, (ending) => calls.push(ending || undefined))
    expect([calls, box.count]).toEqual([[undefined], 1_000_000])
  })

  test('4: runs nest 900 deep, synchronously', () => {
    const box = { count: 0 }
    const calls = []
    let run = build([count])
    for (let level = 1; level < 900; level++) run = build([withNext(run), count])
    run(box, (ending) => calls.push(ending || undefined))
    expect([calls, box.count]).toEqual([[undefined], 900])
  })

  /** Each run's final callback releases the next run, in a call that takes `stackBytes` for its arguments. */
  function releaseChain(length, stackBytes = 0) {
    const waiting = []
    const tally = { finished: 0 }
    const run = build([withNext((_box, next) => void waiting.push(next)), pass])
    for (let id = 0; id < length; id++) {
      run({}, (ending) => {
        tally.finished += ending ? 0 : 1
        Reflect.apply(() => waiting[id + 1]?.(), undefined, Array(stackBytes / 8))
      })
    }
    waiting[0]()
    return tally
  }

  test.each([0, 1024])('4: 10,000 waiting runs can release each other, with %i more bytes of stack', async (bytes) => {
    const tally = releaseChain(10_000, bytes)
    await nextTurn()
    expect(tally.finished).toBe(10_000)
  })

  test('4: such a chain is synchronous past a depth of 500, while the stack has room', () => {
    expect(releaseChain(400).finished).toBe(400)
  })

  test('4: the depth is as it was after thousands of throws', () => {
    const before = orderOf(502)
    const failing = build([pass, pass, withNext(throwing(error))])
    for (let round = 0; round < 3000; round++) expect(thrownBy(() => failing({}, throwing(error)))).toBe(error)
    expect(orderOf(502)).toEqual(before)
  })

  test('5: a next that is kept holds on to no value', async () => {
    const kept = []
    // The subject's own wrapper around `next` would hold the box.
    const keep = mark((...args) => kept.push(args.find((arg) => typeof arg === 'function')), { takesNext: true })
    const reference = new WeakRef({})
    build([keep])(reference.deref(), () => {})
    kept[0]()
    expect(await isCollected(reference)).toBe(true)
    expect(kept).toHaveLength(1)
  })

  test('6: an Error from another realm is an error', async () => {
    const foreign = runInNewContext('new TypeError("foreign")')
    expect((await endings(subject, [withNext((_box, next) => next(foreign))]))[0]).toBe(foreign)
  })

  test('7: the later steps have the async context of the step that continued the run', async () => {
    const storage = new AsyncLocalStorage()
    const seen = []
    const read = withNext((_box, next) => next(void seen.push(storage.getStore())))
    const now = withNext((_box, next) => storage.run('now', next))
    const later = withNext((_box, next) => void storage.run('later', setImmediate, next))
    await endings(subject, [read, now, read, later, read])
    expect(seen).toEqual([undefined, 'now', 'later'])
  })

  test('a step that is marked as a handler gets the error first, and can clear it', async () => {
    const seen = []
    const handler = mark(
      (...args) => {
        seen.push(args[0])
        args.find((arg) => typeof arg === 'function')()
      },
      { handlesErrors: true, takesNext: true },
    )
    expect(await endings(subject, [handler, withNext(throwing(error)), handler, handler])).toEqual([undefined])
    expect(seen).toEqual([error])
  })
})
