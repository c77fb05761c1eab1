import { context, SpanStatusCode, trace } from '@opentelemetry/api'
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks'
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base'
import myddle from '@ware/myddle-compat'
import trough from '@ware/trough-compat'
import { beforeEach, expect, onTestFinished, test } from 'vitest'
import { nextTurn, throwing } from '../../../../conformance/support.js'
import { pipeline } from '../index.js'
import { instrument } from './opentelemetry.js'

const exporter = new InMemorySpanExporter()
trace.setGlobalTracerProvider(new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }))
const tracer = trace.getTracer('test')
const mine = (name) => tracer.startSpan(name).end()

beforeEach(() => {
  exporter.reset()
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable())
  const stopTracing = instrument()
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

test.each([
  [new TypeError('failed'), 'failed'],
  [Symbol('odd'), 'Symbol(odd)'],
])('the error %s is recorded on the step and the run', async (error, message) => {
  await expect(pipeline().use(String).use(throwing(error)).run()).rejects.toBe(error)
  const failed = {
    status: { code: SpanStatusCode.ERROR, message },
    events: [{ name: 'exception', attributes: { 'exception.message': message } }],
  }
  expect(exporter.getFinishedSpans()).toMatchObject([
    { status: { code: SpanStatusCode.UNSET }, events: [] },
    { ...failed, attributes: { 'ware.flavour': 'pipeline', 'ware.step.index': 1 } },
    { ...failed, name: 'pipeline run' },
  ])
})

test('runs nest without a context manager too', () => {
  context.disable()
  pipeline().use(pipeline(), { name: 'nested' }).runSync()
  expect(paths()).toEqual(['pipeline run', 'pipeline run > nested', 'pipeline run > nested > pipeline run'])
})

test('it takes a tracer, and nothing else', () => {
  onTestFinished(instrument(tracer))
  pipeline().runSync()
  expect(exporter.getFinishedSpans().map((span) => span.instrumentationScope.name)).toEqual(['@ware/core', 'test'])
  expect(() => instrument(trace)).toThrow('Expected an OpenTelemetry tracer')
})

test('beside other observers that surround each step, a long chain still fits the stack', () => {
  for (const stopTracing of [instrument(), instrument()]) onTestFinished(stopTracing)
  const steps = trough()
  for (let index = 0; index < 2000; index++) steps.use((count, next) => next(null, count + 1))
  const endings = []
  steps.run(0, (...ending) => endings.push(ending))
  expect(endings).toEqual([[null, 2000]])
})
