import { AsyncLocalStorage } from 'node:async_hooks'
import { failedStep, mark, pipeline, stop } from '@ware/core'
import * as myddleInterop from '@ware/myddle-compat/interop'
import Pipe from '@ware/processing-pipe-compat'
import * as pipeInterop from '@ware/processing-pipe-compat/interop'
import PublishedPipe from '@ware/processing-pipe-compat/published'
import trough from '@ware/trough-compat'
import * as troughInterop from '@ware/trough-compat/interop'
import warewolf from '@ware/warewolf-compat'
import * as warewolfInterop from '@ware/warewolf-compat/interop'
import trough1 from 'trough-1'
import { trough as trough2 } from 'trough-2'
import { describe, expect, test, vi } from 'vitest'
import originalWarewolf from 'warewolf'
import { callsOf, nextTurn, throwing, thrownBy } from './support.js'

// The option `values`, and `toStep` of one step by itself.

const values = ['tree', 'file']
const error = new Error('failed')
const coded = (code, text = '') => expect.objectContaining({ code, message: expect.stringContaining(text) })
const troughOf = (steps, create = trough) => steps.reduce((all, step) => all.use(step), create())

function pipeOf(pieces, Class = Pipe) {
  const pipe = new Class()
  for (const piece of pieces) pipe.place(piece)
  return pipe
}

// `step` writes `body(tree, file, next)`, whose `next` is error-first, as the flavour would. `run` calls back with the
// error, or else with the values that a further step would get.
const inTrough = (name, create) => ({
  name,
  ...troughInterop,
  step: (body) => (tree, file, next) => body(tree, file, next),
  build: (...steps) => troughOf(steps, create),
  run: (steps, list, done) => troughOf(steps, create).run(...list, done),
})
const inPipe = (name, Class) => ({
  name,
  ...pipeInterop,
  step: (body) => (next, tree, file) =>
    body(tree, file, (failure, ...outputs) =>
      failure ? next(failure) : next(...(outputs.length ? outputs : [tree, file])),
    ),
  build: (...pieces) => pipeOf(pieces, Class),
  run(pieces, list, done) {
    const pipe = pipeOf([...pieces, (_next, ...data) => done(null, ...data)], Class)
    pipe.onDone = (failure) => done(failure)
    pipe.flood(...list)
  },
})
const inWarewolf = (name, create) => ({
  name,
  ...warewolfInterop,
  step: (body) => (tree, file, next) => body(tree, file, next),
  build: create,
  run: (steps, list, done) => create(...steps)(...list, (failure) => (failure ? done(failure) : done(null, ...list))),
})
const replacing = [
  inTrough('trough', trough),
  inTrough('the original trough 1', trough1),
  inTrough('the original trough 2', trough2),
  inPipe('processing-pipe', Pipe),
  inPipe('processing-pipe as published', PublishedPipe),
]
const flavours = [
  ...replacing,
  inWarewolf('warewolf', warewolf),
  inWarewolf('the original warewolf', originalWarewolf.default ?? originalWarewolf),
]

describe.each(flavours)('$name', ({ toStep, fromStep, step, build, run }) => {
  const through = (native, list = ['t', 'f'], ...later) =>
    callsOf((done) => run([fromStep(native, { values, env: 'e' }), ...later], list, done))

  test('fromStep gives the step the values by name and its env, and keeps further values', async () => {
    const native = vi.fn()
    expect(await through(native, ['t', 'f', 'more'])).toEqual([[null, 't', 'f', 'more']])
    expect(native.mock.calls).toEqual([[{ tree: 't', file: 'f' }, expect.objectContaining({ env: 'e' })]])
  })

  test.each([
    ['a stop', (page) => stop(page), coded('WARE_NOT_CONTINUED')],
    ["a pipeline's later stop", pipeline().use(async () => stop()), coded('WARE_NOT_CONTINUED')],
    ['a throw', throwing(error), error],
    ['a rejection', () => Promise.reject(error), error],
    ['a getter that throws', () => Object.defineProperty({}, 'tree', { get: throwing(error) }), error],
  ])('after %s in fromStep, no later step runs', async (_name, native, failure) => {
    const later = vi.fn()
    expect([await through(native, ['t', 'f'], step(later)), later.mock.calls]).toEqual([[[failure]], []])
  })

  test('toStep gives the old steps the values, at once', () => {
    const body = vi.fn((_tree, _file, next) => next())
    const page = { file: 'f', id: 1, tree: 't' }
    for (const old of [step(body), build(step(body))]) {
      expect(pipeline().use(toStep(old, { values })).runSync(page)).toEqual(page)
    }
    expect(body.mock.calls).toEqual(Array(2).fill(['t', 'f', expect.any(Function)]))
  })

  test.each([
    ['throws', throwing(error)],
    ['rejects', async () => throwing(error)()],
    ['rejects later', () => nextTurn().then(throwing(error))],
    ['calls back with an error', (_tree, _file, next) => void setImmediate(next, error)],
  ])('one step that %s fails the run, under its name', async (_name, body) => {
    const steps = pipeline().use(toStep(mark(step(body), { name: 'old' }), { values }))
    await expect(steps.run({ tree: 't', file: 'f' })).rejects.toBe(error)
    expect(failedStep(error).name).toBe('old')
  })

  test('a falsy rejection of one step is a failure', async () => {
    const old = step(() => Promise.reject())
    await expect(toStep(old, { values })({ tree: 't', file: 'f' })).rejects.toEqual(coded('WARE_FALSY_ERROR'))
  })

  test.each(flavours)('a guard of $name runs in it through one toStep and one fromStep', async (inner) => {
    const guard = inner.step((_tree, file, next) => void setImmediate(next, file === 'secret' ? error : null))
    const converted = inner.toStep(guard, { values })
    expect(await through(converted)).toEqual([[null, 't', 'f']])
    expect(await through(converted, ['t', 'secret'])).toEqual([[error]])
  })

  test('the async context that an old step sets crosses both', async () => {
    const storage = new AsyncLocalStorage()
    const setting = step((_tree, _file, next) => void setImmediate(() => storage.run('kept', next)))
    const steps = [fromStep(toStep(setting, { values }), { values })]
    expect(await new Promise((resolve) => run(steps, ['t', 'f'], () => resolve(storage.getStore())))).toBe('kept')
  })

  test('bad names, a bad input and an error handler are refused', () => {
    for (const bad of ['tree', [], ['tree', 'tree'], ['tree', 1], Array(1), null]) {
      const refusal = coded('WARE_INVALID_ARGUMENT', 'one or more names')
      expect(thrownBy(() => toStep(build(), { values: bad }))).toEqual(refusal)
      expect(thrownBy(() => fromStep(String, { values: bad }))).toEqual(refusal)
    }
    for (const input of [undefined, 'text', { tree: 't', flie: 'f' }]) {
      expect(() => toStep(step(vi.fn()), { values })(input)).toThrow('Expected { tree, file } as the input of toStep')
    }
    expect(() => toStep(mark(() => {}, { handlesErrors: true }))).toThrow('not an error handler (anonymous)')
  })
})

describe.each(replacing)('$name replaces values', ({ toStep, fromStep, step, build, run }) => {
  const through = (native, list = ['t', 'f']) => callsOf((done) => run([fromStep(native, { values })], list, done))

  test.each([
    [({ tree, file }) => ({ tree: file, file: tree, other: 1 }), ['f', 't']],
    [async () => ({ file: 0 }), ['t', 0]],
    [(page) => void Object.assign(page, { file: 'assigned' }), ['t', 'assigned']],
    [() => ({}), ['t', 'f']],
    [() => null, ['t', 'f']],
  ])('fromStep of %s', async (native, outputs) => {
    expect(await through(native)).toEqual([[null, ...outputs]])
  })

  test('a name beyond the values adds one only if the step gives it', async () => {
    expect((await through((page) => page, ['t']))[0]).toHaveLength(2)
    expect(await through(() => ({ file: 'new' }), ['t'])).toEqual([[null, 't', 'new']])
  })

  test.each([[{ type: 'root' }], [[]], [false], ['text']])(
    'a result of %j would be lost, so it fails',
    async (result) => {
      expect(await through(() => result)).toEqual([[coded('WARE_VALUE_LOST', 'fields of { tree, file }')]])
    },
  )

  test('toStep gives a copy with the outputs in place, and runs that overlap keep their own', async () => {
    const swap = step((tree, file, next) => void setImmediate(next, null, file, tree))
    const converted = toStep(build(swap), { values })
    const pages = [1, 2].map((id) => Object.freeze({ id, tree: `t${id}`, file: `f${id}` }))
    expect(await Promise.all(pages.map((page) => converted(page)))).toEqual([
      { id: 1, tree: 'f1', file: 't1' },
      { id: 2, tree: 'f2', file: 't2' },
    ])
  })

  test('an output with no name fails', () => {
    const converted = toStep(
      step((tree, file, next) => next(null, tree, file, undefined, 'extra')),
      { values },
    )
    expect(thrownBy(() => converted({ tree: 't', file: 'f' }))).toEqual(coded('WARE_VALUE_LOST', 'extra'))
  })

  test('without values, fromStep has the first and keeps the rest', async () => {
    const steps = [fromStep((tree) => `${tree}!`), fromStep(async (tree) => `${tree}?`)]
    expect(await callsOf((done) => run(steps, ['t', 'f'], done))).toEqual([[null, 't!?', 'f']])
  })
})

describe('trough', () => {
  const { toStep, fromStep } = troughInterop

  test('cannot replace a value with a nullish one, and says so', async () => {
    const { run } = trough().use(fromStep(() => ({ file: null }), { values }))
    expect(await callsOf((done) => run('t', 'f', done))).toEqual([[coded('WARE_VALUE_LOST', 'keep file')]])
  })

  test('one step may return, and must not want more values than there are', () => {
    expect(toStep((tree, file) => tree + file, { values })({ tree: 't', file: 'f' })).toEqual({ tree: 'tf', file: 'f' })
    expect([(count) => count + 1].map(toStep)[0](1)).toBe(2)
    expect(() => toStep((_tree, _file, _next) => {})).toThrow('(anonymous) to have at most 2 parameters, not 3')
  })

  test('__proto__ is a name like any other', async () => {
    const options = { values: ['__proto__'] }
    const { run } = trough().use(
      fromStep(
        toStep((count) => count + 1, options),
        options,
      ),
    )
    expect(await callsOf((done) => run(1, done))).toEqual([[null, 2]])
  })
})

describe('warewolf', () => {
  const { toStep, fromStep } = warewolfInterop
  const page = { tree: 't', file: 'f' }

  test.each([(given) => ({ ...given, file: 'new' }), (given) => void Object.assign(given, { file: 'new' })])(
    'cannot replace an argument, and says so: %s',
    async (native) => {
      const handler = warewolf(fromStep(native, { values }))
      const failure = coded('WARE_VALUE_LOST', 'keep file, as warewolf cannot replace it')
      expect(await callsOf((done) => handler('t', 'f', done))).toEqual([[failure]])
      await expect(handler('t', 'f')).rejects.toEqual(failure)
    },
  )

  test.each([
    [page, undefined],
    [{ status: 200 }, { status: 200 }],
    [
      { ...page, status: 200 },
      { ...page, status: 200 },
    ],
    ['text', 'text'],
  ])("a step's result of %j makes the handler's %j", async (result, expected) => {
    expect(await warewolf(fromStep(() => result, { values }))('t', 'f')).toEqual(expected)
  })

  test('values is short for args', async () => {
    const join = (tree, file) => tree + file
    expect(toStep(join, { values, mode: 'promise' })(page)).toBe('tf')
    expect(await toStep(warewolf(join), { values, mode: 'promise' })(page)).toBe('tf')
    expect(toStep((_tree, _file, next) => next(), { values })(page)).toBe(page)
    expect(() => toStep(join, { values, args: Object.values })).toThrow('not both')
    expect(() => toStep((_error, _tree, _file, _next) => {}, { values })).toThrow('to take 2 arguments and next')
  })

  // Made from text, since the compiler of these tests would rewrite some of the forms.
  const fromSource = (source) =>
    new Function('later', `return ${source}`)((next) => void setImmediate(next, null, 'next'))

  test.each([
    ['async (tree, file) => "promise"', 'promise'],
    ['async tree => "promise"', 'promise'],
    ['async () => "promise"', 'promise'],
    ['async ({ length }, [first], next,) => "promise"', 'promise'],
    ['function named(tree, file, next) { return Promise.resolve("promise") }', 'promise'],
    ['async (tree, file, next) => later(next)', 'next'],
    ['async (tree, file, $) => later($)', 'next'],
    ['async (tree, file, next = String) => later(next)', 'next'],
    ['async (tree, file, next /* of, unused */) => later(next)', 'next'],
    ['async (...args) => later(args[2])', 'next'],
    ['async function () { later(arguments[2]) }', 'next'],
    ['(async (tree, file, next) => later(next)).bind(null)', 'next'],
    ['({ async ["computed"](tree, file, next) { later(next) } }).computed', 'next'],
  ])('one step is waited for if it can call next: %s', async (source, result) => {
    expect(await toStep(fromSource(source), { args: Object.values })(page)).toBe(result)
  })
})

describe.each([Pipe, PublishedPipe])('processing-pipe', (Class) => {
  const { toStep } = pipeInterop

  test('an abort can be a stop, and data that is not handed on is gone', () => {
    function abort(_next, tree) {
      this.abort(`${tree}!`)
    }
    const pipe = pipeOf([abort], Class)
    const steps = pipeline()
      .use(toStep(pipe, { values, stopOnAbort: true }))
      .use(throwing(error))
    expect(steps.runSync({ tree: 't', file: 'f', id: 1 })).toEqual({ tree: 't!', file: undefined, id: 1 })
    expect({ ...pipe }).toEqual({ ...new Class(), onDone: undefined })
  })

  test('a pipe of the original gives its data, but cannot take several', () => {
    const original = Object.assign(() => {}, { flood: (data, callback) => callback(null, {}, data + 1) })
    expect(toStep(original)(1)).toBe(2)
    expect(() => toStep(original, { values })).toThrow('Run ware adopt')
  })
})

test('myddle: toStep takes one step, but no error handler', async () => {
  await expect(myddleInterop.toStep(async (_context, _done) => throwing(error)())({})).rejects.toBe(error)
  expect(() => myddleInterop.toStep(function log(_error, _context, _done) {})).toThrow('not an error handler (log)')
})
