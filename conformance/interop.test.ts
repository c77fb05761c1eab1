import { pipeline, stop } from '@ware/core'
import myddle from '@ware/myddle-compat'
import * as myddleInterop from '@ware/myddle-compat/interop'
import Pipe from '@ware/processing-pipe-compat'
import * as pipeInterop from '@ware/processing-pipe-compat/interop'
import PublishedPipe from '@ware/processing-pipe-compat/published'
import compose from '@ware/rippleware-compat'
import * as ripplewareInterop from '@ware/rippleware-compat/interop'
import trough from '@ware/trough-compat'
import * as troughInterop from '@ware/trough-compat/interop'
import warewolf from '@ware/warewolf-compat'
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

  test('bad input is refused at once', () => {
    for (const convert of [toStep, fromStep]) {
      for (const value of [undefined, 5, {}, convert === toStep && pipeline()]) {
        expect(thrownBy(() => convert(value))).toMatchObject({ code: 'WARE_INVALID_ARGUMENT' })
      }
    }
  })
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
