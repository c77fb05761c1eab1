import { pipeline, refuse } from '@ware/core'
import myddle from '@ware/myddle-compat'
import * as myddleInterop from '@ware/myddle-compat/interop'
import Pipe from '@ware/processing-pipe-compat'
import * as pipeInterop from '@ware/processing-pipe-compat/interop'
import compose from '@ware/rippleware-compat'
import * as ripplewareInterop from '@ware/rippleware-compat/interop'
import trough from '@ware/trough-compat'
import * as troughInterop from '@ware/trough-compat/interop'
import warewolf from '@ware/warewolf-compat'
import * as warewolfInterop from '@ware/warewolf-compat/interop'
import { describe, expect, test, vi } from 'vitest'
import { callsOf, nextTurn } from './support.js'

// In a flavour a refusal is an ordinary error. When it comes back out through `toStep`, it is a refusal again.

function pipeOf(pieces) {
  const pipe = new Pipe()
  for (const piece of pieces) pipe.place(piece)
  return pipe
}

// `handler` writes an error handler, which passes on what `decide` gives. Two flavours have only their caller for that.
const flavours = [
  {
    name: 'trough',
    ...troughInterop,
    build: (...steps) => steps.reduce((all, step) => all.use(step), trough()),
    run: (built, done) => built.run({}, done),
    options: { values: ['box'] },
  },
  {
    name: 'warewolf',
    ...warewolfInterop,
    build: warewolf,
    run: (built, done) => built({}, done),
    handler: (decide) => (error, _box, next) => next(decide(error)),
    options: { values: ['box'] },
  },
  {
    name: 'myddle',
    ...myddleInterop,
    build: (...steps) => steps,
    run: (built, done) => myddle({}, built, done),
    handler: (decide) => (error, _box, done) => done(decide(error)),
  },
  {
    name: 'processing-pipe',
    ...pipeInterop,
    build: (...pieces) => pipeOf(pieces),
    run: (built, done) => built.flood({}, done),
    options: { values: ['box'] },
  },
  {
    name: 'rippleware',
    ...ripplewareInterop,
    build: (...handlers) => handlers.reduce((app, handler) => app.use(handler), compose()),
    run: (built, done) => built({}).then(() => done(null), done),
  },
]

const refusal = expect.objectContaining({ code: 'WARE_REFUSED', status: 401 })
const refusing = [
  ['a guard', pipeline().guard(() => false, { status: 401 })],
  ['an asynchronous guard', pipeline().guard(() => nextTurn(false), { status: 401 })],
  ['a guard that cannot decide', pipeline().guard(() => Promise.reject(Object.assign(new Error(), { status: 401 })))],
  ['refuse', () => refuse('Sign in', { status: 401 })],
]

/** Runs `step` where a catch, a wrapper and a later step would each let an ordinary error by. */
async function expectRefusalFrom(step) {
  const never = vi.fn()
  const inner = pipeline().use(step).catch(never)
  const steps = pipeline()
    .around((value, next) => next(value).catch(() => 'recovered'))
    .use(inner)
    .catch(never)
    .use(never)
  await expect(steps.run({ box: {} })).rejects.toEqual(refusal)
  expect(never).not.toHaveBeenCalled()
}

describe.each(flavours)('$name', ({ toStep, fromStep, build, run, options }) => {
  describe.each(refusing)('%s', (_name, native) => {
    test("skips the flavour's later steps, and reaches its caller as an error", async () => {
      const later = vi.fn()
      for (const given of [undefined, options]) {
        const calls = await callsOf((done) => run(build(fromStep(native, given), fromStep(later)), done))
        expect(calls.map(([error]) => error)).toEqual([refusal])
      }
      expect(later).not.toHaveBeenCalled()
    })

    test('is a refusal again outside toStep', async () => {
      await expectRefusalFrom(toStep(build(fromStep(native))))
      await expectRefusalFrom(toStep(build(fromStep(native, options)), options))
    })
  })

  test("so is one that the flavour's own step throws", async () => {
    await expectRefusalFrom(toStep(build((_first, _second) => refuse('Sign in', { status: 401 }))))
  })

  test.each(flavours)('and one that has passed through $name too', async (inner) => {
    const innerStep = inner.toStep(inner.build(inner.fromStep(refusing[1][1])))
    await expectRefusalFrom(toStep(build(fromStep(innerStep))))
  })
})

describe.each(flavours.filter(({ handler }) => handler))(
  "$name's error handler",
  ({ toStep, fromStep, build, handler }) => {
    test.each(refusing)('gets %s, and may recover from it', async (_name, native) => {
      const [recover, later] = [vi.fn(), vi.fn()]
      const steps = pipeline()
        .tap(toStep(build(fromStep(native), handler(recover), fromStep(later))))
        .use(() => 'went on')
      expect(await steps.run({})).toBe('went on')
      expect([recover.mock.calls, later.mock.calls.length]).toEqual([[[refusal]], 1])
    })

    test.each(refusing)('may pass %s on', async (_name, native) => {
      await expectRefusalFrom(
        toStep(
          build(
            fromStep(native),
            handler((error) => error),
          ),
        ),
      )
    })
  },
)
