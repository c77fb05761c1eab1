import { getEventListeners } from 'node:events'
import { Readable } from 'node:stream'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { nextTurn } from '../../../../../conformance/support.js'
import { pipeline } from '../../index.js'

const reason = new Error('The client has left')
const timeout = 60_000

/** Collects what can be, and lets the finalizers run. */
async function collect() {
  for (let turn = 0; turn < 3; turn++) {
    await nextTurn()
    globalThis.gc()
  }
  await nextTurn()
}

describe.each([
  ['a timeout', (step, signal) => pipeline().use(step, { timeout }).run({}, { signal })],
  ['add', (step, signal) => pipeline().add({ step }).run({}, { signal })],
  ["the run's timeout", (step, signal) => pipeline().use(step).run({}, { signal, timeout })],
  ['a guard', (step, signal) => pipeline().guard(Boolean).use(step).run({}, { signal })],
  [
    'a run inside a timed step',
    (step, signal) => pipeline().use(pipeline().add({ step }).run, { timeout }).run({}, { signal }),
  ],
])('with %s, the signal of a step', (_name, run) => {
  test('aborts after the run has ended, even if only its listener is left', async () => {
    const controller = new AbortController()
    const stopStream = vi.fn()
    await run((_value, { signal }) => signal.addEventListener('abort', () => stopStream()), controller.signal)
    await collect()
    controller.abort(reason)
    expect(stopStream).toHaveBeenCalledOnce()
  })

  test('aborts if it is first asked for after the run', async () => {
    const controller = new AbortController()
    let kept
    await run((_value, context) => (kept = context), controller.signal)
    const { signal } = kept
    kept = undefined
    await collect()
    controller.abort(reason)
    expect(signal.reason).toBe(reason)
  })

  test("leaves nothing on the caller's signal once its listeners are removed", async () => {
    const { signal } = new AbortController()
    await run((_value, context) => {
      context.signal.addEventListener('abort', String)
      context.signal.removeEventListener('abort', String)
    }, signal)
    await vi.waitFor(async () => {
      await collect()
      expect(getEventListeners(signal, 'abort')).toEqual([])
    }, 30_000)
  })
})

test("of signals whose listeners are never removed, the caller's holds only the latest 1,000", async () => {
  const { signal } = new AbortController()
  const references = []
  const steps = pipeline().use(
    (_value, context) => {
      context.signal.addEventListener('abort', String)
      references.push(new WeakRef(context.signal))
    },
    { timeout },
  )
  for (let count = 0; count < 1500; count++) await steps.run(1, { signal })
  await collect()
  expect(references.findIndex((reference) => reference.deref())).toBe(500)
  expect(getEventListeners(signal, 'abort')).toHaveLength(1)
})

test("a caller's signal that is dropped takes the steps' signals with it", async () => {
  let reference
  const listening = (_value, { signal }) => {
    signal.addEventListener('abort', String)
    reference = new WeakRef(signal)
  }
  await pipeline().use(listening, { timeout }).run(1, { signal: new AbortController().signal })
  await collect()
  expect(reference.deref()).toBeUndefined()
})

test('on a host without FinalizationRegistry, a signal follows only until the run ends', async () => {
  vi.stubGlobal('FinalizationRegistry', undefined)
  onTestFinished(() => vi.unstubAllGlobals())
  const controller = new AbortController()
  const signal = await pipeline()
    .use((_value, context) => context.signal, { timeout })
    .run(1, controller)
  controller.abort()
  expect(signal.aborted).toBe(false)
})

test.each([
  ['a stream', (stream) => stream, (stream) => stream],
  ['a Response', (stream) => new Response(Readable.toWeb(stream)), (response) => response.body],
])('%s that a step has returned keeps its signal, though that has no listener', async (_name, wrap, unwrap) => {
  const controller = new AbortController()
  let combined
  function step(_value, { signal }) {
    combined = AbortSignal.any([signal])
    return wrap(new Readable({ read() {} }))
  }
  const kept = await pipeline().use(step, { timeout }).use(unwrap).run(1, controller)
  await collect()
  controller.abort(reason)
  expect([combined.reason, Symbol.asyncIterator in kept]).toEqual([reason, true])
})
