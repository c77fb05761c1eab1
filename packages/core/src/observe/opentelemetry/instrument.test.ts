import { request as post } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { context, SpanStatusCode, trace } from '@opentelemetry/api'
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks'
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base'
import myddle from '@ware/myddle-compat'
import trough from '@ware/trough-compat'
import warewolf from '@ware/warewolf-compat'
import express from 'express'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { listen, serve } from '../../../../../conformance/server.js'
import { nextTurn, throwing } from '../../../../../conformance/support.js'
import { version } from '../../../package.json'
import { fromStep, toHandler, toStep } from '../../frameworks/connect/handler.js'
import { pipeline } from '../../index.js'
import { MAX_KNOWN_ERRORS } from './errors.js'
import { instrument } from './instrument.js'

const exporter = new InMemorySpanExporter()
trace.setGlobalTracerProvider(new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }))
const tracer = trace.getTracer('test')
const mine = (name) => tracer.startSpan(name).end()

let stopTracing
beforeEach(() => {
  exporter.reset()
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable())
  stopTracing = instrument()
  return () => [stopTracing(), context.disable()]
})

/** Each finished span, by the names from its root down to it. */
function paths() {
  const spans = exporter.getFinishedSpans()
  function pathOf({ name, parentSpanContext }) {
    const parent = spans.find((span) => span.spanContext().spanId === parentSpanContext?.spanId)
    return parent ? `${pathOf(parent)} > ${name}` : name
  }
  return spans.map(pathOf).sort()
}

/** The name of its span, for each exception event. */
const withEvents = () => exporter.getFinishedSpans().flatMap(({ name, events }) => events.map(() => name))

test("steps are siblings under their run, and a step's spans and runs are its children", async () => {
  const query = (_value, next) => next(mine('sql'))
  const inner = trough().use(query).use(query)
  const load = async () => mine(await nextTurn('http'))
  const render = () => nextTurn().then(() => inner.run(1, () => mine('callback')))
  await tracer.startActiveSpan('request', async (span) => {
    await pipeline().use(load).use(render).run()
    mine('afterwards')
    span.end()
  })
  expect(paths()).toEqual([
    'request',
    'request > afterwards',
    'request > pipeline run',
    'request > pipeline run > load',
    'request > pipeline run > load > http',
    'request > pipeline run > render',
    'request > pipeline run > render > callback',
    'request > pipeline run > render > trough run',
    'request > pipeline run > render > trough run > query',
    'request > pipeline run > render > trough run > query',
    'request > pipeline run > render > trough run > query > sql',
    'request > pipeline run > render > trough run > query > sql',
  ])
})

test('overlapping runs have traces of their own, and the final callback is outside them', async () => {
  const steps = [(_error, _context, done) => done(), (_context, done) => setImmediate(done)]
  await Promise.all([1, 2].map(() => new Promise((resolve) => myddle(steps, () => resolve(mine('callback'))))))
  expect(paths()).toEqual(['callback', 'myddle run', 'myddle run > step 1'].flatMap((path) => [path, path]))
  expect(new Set(exporter.getFinishedSpans().map((span) => span.spanContext().traceId)).size).toBe(4)
})

describe('an error', () => {
  class Declined extends Error {}
  const unreadable = new Proxy({}, { get: throwing(new Error('unreadable')) })
  const failing = (error, name = 'failing') => pipeline().use(throwing(error), { name })
  const settled = (steps) => steps.run({}).then(String, () => {})
  const error = new Error('failed')

  test.each([
    ['an Error', error, 'Error', 'failed'],
    ['a TypeError', new TypeError('failed'), 'TypeError', 'failed'],
    ['a class with no name field', new Declined('failed'), 'Declined', 'failed'],
    ['an Error with a code', Object.assign(new TypeError('failed'), { code: 'ENOENT' }), 'ENOENT', 'failed'],
    ['a DOMException', new DOMException('failed', 'AbortError'), 'AbortError', 'failed'],
    ['an object with a code', { code: 'DECLINED', message: 'failed' }, 'DECLINED', 'failed'],
    ['an object with a number', { code: 404, message: 'failed' }, '404', 'failed'],
    ['an object with neither', { token: 'secret' }, '_OTHER', 'an object { token }'],
    ['an object with no prototype', Object.create(null), '_OTHER', 'an empty object'],
    ['an unreadable object', unreadable, '_OTHER', 'an unreadable object'],
    ['a string', 'failed', '_OTHER', 'failed'],
    ['a symbol', Symbol('odd'), '_OTHER', 'Symbol(odd)'],
  ])('that is %s fails its step and its run, with one event', async (_name, thrown, type, message) => {
    await settled(pipeline().use(String).use(throwing(thrown)))
    const [before, step, run] = exporter.getFinishedSpans()
    expect([before.status.code, before.attributes['error.type']]).toEqual([SpanStatusCode.UNSET, undefined])
    for (const { status, attributes } of [step, run])
      expect([status, attributes['error.type']]).toEqual([{ code: SpanStatusCode.ERROR, message }, type])
    expect(step.attributes).toMatchObject({ 'ware.flavour': 'pipeline', 'ware.step.index': 1 })
    expect(step.events).toMatchObject([{ name: 'exception', attributes: { 'exception.message': message } }])
    expect(withEvents()).toEqual(['step 1'])
  })

  test('that is a plain object has its type and its stack in the event', async () => {
    await settled(failing({ code: 'DECLINED', message: 'failed', stack: 'at charge' }))
    expect(exporter.getFinishedSpans()[0].events[0].attributes).toEqual({
      'exception.type': 'DECLINED',
      'exception.message': 'failed',
      'exception.stacktrace': 'at charge',
    })
  })

  describe.each([error, 'failed'])('%s has its event where it arose', (error) => {
    const later = () => nextTurn().then(() => tracer.startActiveSpan('mine', () => failing(error).run()))
    const retry = (value, next) => next(value).catch(() => next(value))
    const never = () => new Promise(() => {})
    const fields = pipeline().add({ a: failing(error), b: pipeline().use(pipeline().use(never)) })
    const both = () => Promise.all([failing(error).run(), failing(new Error('other'), 'other').run()])

    test.each([
      ['in a nested pipeline', pipeline().use(pipeline().use(failing(error))), ['failing']],
      ['in a run that began after an await', pipeline().use(later), ['failing']],
      ['before a handler threw it on', failing(error).catch(throwing(error)), ['failing']],
      ['before a handler threw another', failing(error).catch(throwing('other')), ['failing', 'step 1']],
      ['again after a recovery', failing(error).catch(String).use(throwing(error)), ['failing', 'step 2']],
      ['in each attempt', pipeline().around(retry).use(failing(error)), ['failing', 'failing']],
      ['in one field of several', fields, ['failing']],
      ['in a field, before a handler', fields.catch(String), ['failing']],
      ['beside another', pipeline().use(both), ['failing', 'other']],
    ])('%s', async (_name, steps, names) => {
      await settled(steps)
      expect(withEvents()).toEqual(names)
    })

    test('in each of two overlapping runs', async () => {
      const steps = pipeline().use(later)
      await Promise.all([settled(steps), settled(steps)])
      expect(withEvents()).toEqual(['failing', 'failing'])
    })
  })

  test('that is handled leaves the run a success', async () => {
    await settled(failing(error).catch(String))
    const { ERROR, UNSET } = SpanStatusCode
    expect(exporter.getFinishedSpans().map(({ status }) => status.code)).toEqual([ERROR, UNSET, UNSET])
  })

  test('is not kept without limit by a step that stays pending', async () => {
    async function host() {
      await settled(failing(error))
      for (let count = 1; count <= MAX_KNOWN_ERRORS; count++) await settled(failing(count))
      throw error
    }
    await settled(pipeline().use(host))
    expect(withEvents().slice(MAX_KNOWN_ERRORS)).toEqual(['failing', 'host'])
  })
})

describe.each([true, false])('a filter, where a context manager is %s', (hasManager) => {
  const inner = pipeline().use(throwing(new Error('failed')), { name: 'failing' })
  const steps = pipeline().use(String, { name: 'first' }).use(inner, { name: 'nested' })
  async function trace(filter) {
    stopTracing()
    if (!hasManager) context.disable()
    onTestFinished(instrument({ filter }))
    await expect(steps.run()).rejects.toThrow('failed')
  }

  test('leaves out runs, and keeps their steps', async () => {
    await trace(({ type, parent }) => type === 'step:start' || !parent)
    expect(paths()).toEqual([
      'pipeline run',
      'pipeline run > first',
      'pipeline run > nested',
      'pipeline run > nested > failing',
    ])
    expect(withEvents()).toEqual(['failing'])
  })

  test('leaves out steps, whose errors go to the nearest span', async () => {
    await trace(({ name }) => name !== 'failing' && name !== 'nested')
    expect(paths()).toEqual(['pipeline run', 'pipeline run > first', 'pipeline run > pipeline run'])
    expect(withEvents()).toEqual(['pipeline run'])
  })

  test('that throws costs only that span', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => log.mockRestore())
    await trace(({ name, parent }) => (name === 'nested' ? name.no.field : !parent))
    expect([paths(), log.mock.calls.length]).toEqual([['pipeline run', 'pipeline run > first'], 1])
  })
})

describe('under Express', () => {
  const answer = (_req, res) => res.end('answered')
  const leaving = (word) => (_req, _res, next) => next(word)
  async function spansFor(middleware) {
    const request = await serve(express().use(express.Router().get('/', middleware)).use(answer))
    expect(await (await request()).text()).toBe('answered')
    return exporter.getFinishedSpans()
  }

  test('converted middleware is one span, with its own name', async () => {
    const loadSession = (_req, _res, next) => setImmediate(() => next(mine('redis')))
    await spansFor(fromStep(pipeline().use(toStep(loadSession))))
    expect(paths()).toEqual(['pipeline run', 'pipeline run > loadSession', 'pipeline run > loadSession > redis'])
  })

  describe.each(['route', 'router'])("next('%s') is no failure", (word) => {
    test.each([
      ['in a pipeline', () => fromStep(pipeline().use(pipeline().use(toStep(leaving(word))))), 4],
      ['in a warewolf stack', () => warewolf(leaving(word)), 2],
    ])('%s', async (_name, make, count) => {
      const codes = (await spansFor(make())).map(({ status }) => status.code)
      expect([codes, withEvents()]).toEqual([Array(count).fill(SpanStatusCode.UNSET), []])
    })
  })
})

test('runs nest without a context manager too', () => {
  context.disable()
  pipeline().use(pipeline(), { name: 'nested' }).runSync()
  expect(paths()).toEqual(['pipeline run', 'pipeline run > nested', 'pipeline run > nested > pipeline run'])
})

test("it takes a tracer, alone or as an option, and its own has the package's version", () => {
  for (const given of [tracer, { tracer }]) onTestFinished(instrument(given))
  pipeline().runSync()
  expect(exporter.getFinishedSpans().map((span) => span.instrumentationScope)).toMatchObject([
    { name: '@ware/core', version },
    { name: 'test' },
    { name: 'test' },
  ])
})

test.each([
  [trace, 'an OpenTelemetry tracer'],
  [null, 'an OpenTelemetry tracer'],
  [() => true, '{ tracer, filter }'],
  [{ filters: [] }, '{ tracer, filter }'],
  [{ tracer: 'checkout' }, 'Expected an OpenTelemetry tracer, not string "checkout"'],
  [{ filter: /health/ }, 'Expected a function as the filter'],
])('it refuses bad argument %#', (given, text) => {
  const refusal = { code: 'WARE_INVALID_ARGUMENT', message: expect.stringContaining(text) }
  expect(() => instrument(given)).toThrow(expect.objectContaining(refusal))
})

test('beside other observers that surround each step, a long chain still fits the stack', () => {
  for (const stopTracing of [instrument(), instrument()]) onTestFinished(stopTracing)
  const steps = trough()
  for (let index = 0; index < 2000; index++) steps.use((count, next) => next(null, count + 1))
  const endings = []
  steps.run(0, (...ending) => endings.push(ending))
  expect(endings).toEqual([[null, 2000]])
})

test("a pipeline's name is that of its run's span", () => {
  pipeline({ name: 'checkout' }).use(String).runSync(1)
  expect(paths()).toEqual(['checkout', 'checkout > String'])
})

test('a client that leaves makes no ERROR span', async () => {
  const client = new AbortController()
  function wait(_value, { signal }) {
    client.abort()
    return sleep(60_000, undefined, { signal })
  }
  const held = pipeline().hold(
    (value, next, { signal }) => next(value).catch(() => sleep(0, 0, { signal })),
    (inside) => inside.use(wait),
  )
  const request = await serve(express().use(toHandler(pipeline({ name: 'page' }).use(held))))
  await expect(request({ signal: client.signal })).rejects.toThrow()
  await vi.waitFor(() => expect(paths()).toContain('page'), 30_000)
  expect(exporter.getFinishedSpans().map(({ status }) => status.code)).toEqual(Array(6).fill(SpanStatusCode.UNSET))
  expect(withEvents()).toEqual([])
})

test('nor does one that leaves during its upload, and no error handler runs', async () => {
  const handled = vi.fn((_error, _req, _res, _next) => {})
  const steps = pipeline({ name: 'upload' })
    .tap(() => setImmediate(() => client.destroy()))
    .use(toStep(express.json()))
  const url = await listen(express().use(toHandler(steps), (error, req, res, next) => handled(error, req, res, next)))
  const client = post(url, { method: 'POST', headers: { 'content-type': 'application/json' } }).on('error', String)
  client.write('{')
  await vi.waitFor(() => expect(paths()).toContain('upload'), 30_000)
  expect(exporter.getFinishedSpans().map(({ status }) => status.code)).toEqual(Array(3).fill(SpanStatusCode.UNSET))
  expect(handled).not.toHaveBeenCalled()
})
