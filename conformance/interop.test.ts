import { AsyncLocalStorage } from 'node:async_hooks'
import { mark, pipeline, stop } from '@ware/core'
import { toCallback } from '@ware/core/interop'
import { toWrapper } from '@ware/core/koa'
import myddle from '@ware/myddle-compat'
import * as myddleInterop from '@ware/myddle-compat/interop'
import Pipe from '@ware/processing-pipe-compat'
import * as pipeInterop from '@ware/processing-pipe-compat/interop'
import PublishedPipe from '@ware/processing-pipe-compat/published'
import compose from '@ware/rippleware-compat'
import * as ripplewareInterop from '@ware/rippleware-compat/interop'
import trough from '@ware/trough-compat'
import * as troughInterop from '@ware/trough-compat/interop'
import warewolf, { wareBuilder } from '@ware/warewolf-compat'
import * as warewolfInterop from '@ware/warewolf-compat/interop'
import { describe, expect, test, vi } from 'vitest'
import { callsOf, nextTurn, throwing, thrownBy } from './support.js'

function pipeOf(piece, Class = Pipe) {
  const pipe = new Class()
  pipe.place(piece)
  return pipe
}

// `step` writes a function of the box in the flavour's own style. `build` makes what `toStep` takes, and `run` runs it.
const flavours = [
  {
    name: 'trough',
    ...troughInterop,
    step: (body) => (box) => body(box),
    build: (step) => trough().use(step),
    run: (built, box, done) => built.run(box, done),
  },
  {
    name: 'warewolf',
    ...warewolfInterop,
    step: (body) => (box, next) => body(box)?.then(() => box) ?? next(),
    build: (step) => warewolf(step),
    run: (built, box, done) => built(box, (error, result) => done(error, result)),
  },
  {
    name: 'myddle',
    ...myddleInterop,
    step: (body) => (box, done) => body(box)?.then(() => done()) ?? done(),
    build: (step) => [step],
    run: (built, box, done) => myddle(box, built, done),
  },
  {
    name: 'processing-pipe',
    ...pipeInterop,
    step: (body) => (next, box) => body(box)?.then(() => next(box)) ?? next(box),
    build: pipeOf,
    run: (built, box, done) => built.flood(box, (error, data) => done(error, data)),
  },
  {
    name: 'rippleware',
    ...ripplewareInterop,
    step: (body) => (box) => body(box)?.then(() => box) ?? box,
    build: (step) => compose().use(step),
    run: (built, box, done) => built(box).then(([channel]) => done(null, channel), done),
  },
]

const error = new Error('failed')
const visit = (box) => void box.visits++
const pairs = flavours.flatMap((outer) => flavours.map((inner) => [inner.name, outer.name, inner, outer]))

describe.each(pairs)('%s inside %s', (_inner, _outer, inner, outer) => {
  function begin(body, box, done) {
    outer.run(outer.build(outer.fromStep(inner.toStep(inner.build(inner.step(body))))), box, done)
  }

  test('a synchronous step, which stays synchronous unless a side is rippleware', async () => {
    const box = { visits: 0 }
    const done = vi.fn()
    begin(visit, box, done)
    expect(done).toHaveBeenCalledTimes([inner.name, outer.name].includes('rippleware') ? 0 : 1)
    await nextTurn()
    expect(done.mock.calls).toEqual([[null, { visits: 1 }]])
    expect(done.mock.lastCall[1]).toBe(box)
  })

  test('an asynchronous step', async () => {
    const calls = await callsOf((done) => begin((box) => nextTurn(box).then(visit), { visits: 0 }, done))
    expect(calls).toEqual([[null, { visits: 1 }]])
  })

  test('a failure arrives as the same object, also one that is no Error', async () => {
    for (const failure of [error, { reason: 'plain' }]) {
      for (const body of [throwing(failure), () => nextTurn().then(throwing(failure))]) {
        const calls = await callsOf((done) => begin(body, {}, done))
        expect(calls.map(([caught]) => caught === failure)).toEqual([true])
      }
    }
  })
})

describe.each(flavours)('$name', ({ name, toStep, fromStep, build, run }) => {
  test('fromStep takes a pipeline, whose stop is a success', async () => {
    const steps = pipeline()
      .use(() => stop('stopped'))
      .use(throwing(error))
    const calls = await callsOf((done) => run(build(fromStep(steps)), 'in', done))
    expect(calls).toEqual([[null, name === 'myddle' ? 'in' : 'stopped']])
  })

  test('fromStep gives every run its env', async () => {
    const seen = []
    await callsOf((done) => run(build(fromStep((_input, { env }) => seen.push(env), { env: 'given' })), 'in', done))
    expect(seen).toEqual(['given'])
  })

  test("a framework's guard that does not continue is a failure, as a stop would not cross", async () => {
    const guards = pipeline().around(toWrapper(function guard() {}))
    const [[caught]] = await callsOf((done) => run(build(fromStep(guards)), {}, done))
    expect(caught).toMatchObject({ code: 'WARE_NOT_CONTINUED', message: expect.stringContaining('guard') })
  })

  test('bad input is refused at once', () => {
    expect(() => fromStep(String, { evn: 1 })).toThrow(/Expected { env(, values)? } as the options of fromStep/)
    for (const convert of [toStep, fromStep]) {
      for (const value of [undefined, 5, {}, convert === toStep && pipeline()]) {
        expect(thrownBy(() => convert(value))).toMatchObject({ code: 'WARE_INVALID_ARGUMENT' })
      }
    }
  })
})

describe('async context', () => {
  const storage = new AsyncLocalStorage()
  const settingSteps = {
    trough: (when) => (_box, next) => when(() => storage.run('kept', next)),
    warewolf: (when) => (_box, next) => when(() => storage.run('kept', next)),
    myddle: (when) => (_box, done) => when(() => storage.run('kept', done)),
    'processing-pipe': (when) => (next, box) => when(() => storage.run('kept', next, box)),
  }
  const callbackPairs = pairs.filter(([inner, outer]) => inner in settingSteps && outer in settingSteps)

  test.each(callbackPairs)(
    'set in %s reaches the later steps, and %s around them',
    async (name, _outer, inner, outer) => {
      for (const when of [(action) => action(), (action) => void setImmediate(action)]) {
        for (const first of [pipeline(), pipeline().around((box, next) => next(box))]) {
          const seen = []
          const see = () => void seen.push(storage.getStore())
          const steps = first.use(inner.toStep(inner.build(settingSteps[name](when)))).tap(see)
          await new Promise((resolve) => outer.run(outer.build(outer.fromStep(steps)), {}, () => resolve(see())))
          expect(seen).toEqual(['kept', 'kept'])
        }
      }
    },
  )
})

test('toCallback hands a later failure to onError, and throws one that comes at once', async () => {
  const [onValue, onError] = [vi.fn(), vi.fn()]
  expect(thrownBy(() => toCallback(throwing(error))(1, onValue, onError))).toBe(error)
  await toCallback(() => Promise.reject(error))(1, onValue, onError)
  expect([onValue.mock.calls, onError.mock.calls]).toEqual([[], [[error]]])
})

test('trough: toStep gives the first output, and fromStep replaces only the first value', async () => {
  const several = trough().use((_value, next) => next(null, 'first', 'second'))
  expect(pipeline().use(troughInterop.toStep(several)).runSync(1)).toBe('first')
  const { run } = trough().use(troughInterop.fromStep((count) => count + 1))
  expect(await callsOf((done) => run(1, 'kept', done))).toEqual([[null, 2, 'kept']])
})

test('warewolf: toStep gives the result, and fromStep works in promise mode', async () => {
  expect(warewolfInterop.toStep(warewolf((_value, next) => next(null, 0)))(1)).toBe(0)
  expect(await warewolf(warewolfInterop.fromStep((count) => count + 1))(1, 'ignored')).toBe(2)
})

describe('warewolf: toStep', () => {
  const { toStep } = warewolfInterop
  const guard = (req, _res, next) => next(req.user ? null : error)
  const args = ({ req, res }) => [req, res]

  test.each([
    ['alone', warewolf(guard)],
    ['before a step that fits', warewolf(guard, (_input, next) => next())],
    ['nested', warewolf((_input, next) => next(), [mark(warewolf(guard), { name: 'inner' })])],
    ['under a composer', wareBuilder((step) => step)(guard)],
  ])('refuses a guard that would count as an error handler: %s', (_name, handler) => {
    const { code, message } = thrownBy(() => toStep(handler))
    expect(code).toBe('WARE_INVALID_ARGUMENT')
    expect(message).toMatch(/the step at index 0 \(guard\).* skipped as an error handler.* the args option/)
  })

  test.each([
    [guard],
    [(_event, _context, callback) => callback(error)],
    [({ user, role }, _res, next) => next(user && role ? null : error)],
    [(_input, next) => next(error), { mode: 'promise' }],
  ])('refuses such a guard further on, by the names of its parameters: %s', (step, options) => {
    expect(() => toStep(warewolf(String, step), options)).toThrow(/the step at index 1 .* skipped as an error handler/)
  })

  test('takes a first step that is named as an error handler, unless no step would run', () => {
    const log = (error, _res, next) => next(error)
    expect(toStep(warewolf(log, (count, next) => next(null, count + 1)))(1)).toBe(2)
    expect(() => toStep(warewolf(log, log))).toThrow('the step at index 0 (log)')
  })

  test('leaves it to a composer what its steps take', () => {
    const withResponse = wareBuilder((step) => (req, next) => step(req, {}, {}, next))
    expect(toStep(withResponse((_req, _res, _more, next) => next(null, 'composed')))(1)).toBe('composed')
  })

  test('refuses a step or a function that takes more arguments than there are', () => {
    expect(() => toStep(warewolf(String, (_a, _b, _c, _next) => {}))).toThrow(
      'index 1 (anonymous) to take 1 argument and next',
    )
    expect(() => toStep(guard)).toThrow('the handler to take 1 argument and next, but it has 3 parameters')
  })

  test('checks each call, for args, arrays of steps and isErrorMethod may vary', () => {
    expect(() => toStep(warewolf(guard), { args, mode: 'promise' })({})).toThrow('to take 2 arguments, but')
    const steps = []
    const step = toStep(warewolf(steps))
    steps.push(guard)
    expect(() => step({})).toThrow('(guard)')
    const byRule = toStep(
      wareBuilder(undefined, undefined, { isErrorMethod: (_fn, _arity, [skips]) => skips })((_skips, next) => next()),
    )
    expect(byRule(false)).toBe(false)
    expect(() => byRule(true)).toThrow('skipped as an error handler')
  })

  test('takes error handlers that follow a step, or are marked as such', () => {
    const recover = (_failure, _input, next) => next(null, 'recovered')
    expect(toStep(warewolf(mark(recover, { handlesErrors: true }), throwing(error), recover))(1)).toBe('recovered')
  })

  test('args gives the arguments, and the input is handed on', () => {
    const step = toStep(warewolf(guard), { args })
    const signedIn = { req: { user: 'ada' } }
    expect([step(signedIn), thrownBy(() => step({ req: {} }))]).toEqual([signedIn, error])
  })

  test('in promise mode, steps continue by returning', async () => {
    expect(
      await toStep(
        warewolf((count) => count + 1),
        { mode: 'promise' },
      )(1),
    ).toBe(2)
    expect(
      await toStep(
        warewolf(() => {}),
        { mode: 'promise' },
      )(1),
    ).toBe(1)
  })

  test('bad options are refused', () => {
    expect(() => toStep(warewolf(), { mode: 'async' })).toThrow("Expected 'callback' or 'promise'")
    expect(() => toStep(warewolf(), { args: [] })).toThrow('Expected a function as the option args')
    expect(() => toStep(warewolf(), { args: String })(1)).toThrow('Expected an array from the args option')
    expect(() => toStep(warewolf(), { mode: 'promise' })(String)).toThrow('no function as the last argument')
  })
})

test('warewolf: a failed assertion in fromStep is thrown past the error handlers', () => {
  const failure = Object.assign(new Error('not so'), { name: 'AssertionError' })
  const handler = warewolf(warewolfInterop.fromStep(throwing(failure)), (_error, _input, next) => next())
  expect(thrownBy(() => handler(1, () => {}))).toBe(failure)
})

test('processing-pipe: fromStep keeps the further data', async () => {
  const pipe = pipeOf((next) => next('a', 'meta'))
  pipe.place(pipeInterop.fromStep((text) => text.toUpperCase()))
  const [[, data, , more]] = await callsOf((done) => pipe.flood('', done))
  expect([data, more]).toEqual(['A', 'meta'])
})

test.each([Pipe, PublishedPipe])('processing-pipe: stopOnAbort makes an abort a stop', (Class) => {
  function refuseEmpty(next, text) {
    return text ? next(text) : this.abort('empty')
  }
  const steps = pipeline()
    .use(pipeInterop.toStep(pipeOf(refuseEmpty, Class), { stopOnAbort: true }))
    .use((text) => `saved ${text}`)
  expect([steps.runSync('text'), steps.runSync('')]).toEqual(['saved text', 'empty'])
})

test.each([Pipe, PublishedPipe])('processing-pipe: an abort is a success, and onDone is left as it was', (Class) => {
  function abort() {
    this.abort('aborted')
  }
  const onDone = vi.fn()
  const pipe = Object.assign(pipeOf(abort, Class), { onDone })
  expect(pipeInterop.toStep(pipe)(1)).toBe('aborted')
  expect([pipe.onDone, onDone.mock.calls]).toEqual([onDone, []])
})

test('rippleware: toStep gives all channels when there are several', async () => {
  expect(await ripplewareInterop.toStep(compose().all(String, Number))('1')).toEqual(['1', 1])
})
