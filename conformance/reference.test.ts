import * as core from '@ware/core'
import { observe } from '@ware/core/observe'
import { instrument } from '@ware/core/opentelemetry'
import fc from 'fast-check'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { interpreter } from './reference/interpreter.js'
import { play, show } from './reference/play.js'
import { programs, syncPrograms } from './reference/programs.js'
import { nextTurn } from './support.js'

// For a longer search: REFERENCE_SEED=7 REFERENCE_RUNS=50000 npx vitest run conformance/reference --testTimeout=0
const seed = Number(process.env.REFERENCE_SEED ?? 1)
const numRuns = Number(process.env.REFERENCE_RUNS ?? 1500)

let runnerListeners
beforeEach(() => {
  runnerListeners = process.listeners('unhandledRejection')
  process.removeAllListeners('unhandledRejection')
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
})
afterEach(() => {
  vi.useRealTimers()
  for (const listener of runnerListeners) process.on('unhandledRejection', listener)
})

/** Plays a program until no timer is left. Each event has its time, and the microtasks since the one before. */
async function traceOf(program, api, mode = {}) {
  const trace = []
  const began = Date.now()
  let hasReturned = false
  let microtasks = Number.POSITIVE_INFINITY
  async function count() {
    for (microtasks = 0; microtasks < 40; microtasks++) await undefined
    microtasks = Number.POSITIVE_INFINITY
  }
  function log(event) {
    trace.push({ time: hasReturned ? Date.now() - began : 'at once', microtasks, event })
    if (microtasks > 40) count()
    microtasks = 0
  }
  const onUnhandled = (error) => log(`unhandled ${show(error)}`)

  process.on('unhandledRejection', onUnhandled)
  try {
    play(program, api, mode, log)
    hasReturned = true
    await nextTurn()
    await vi.runAllTimersAsync()
    await nextTurn()
    log('no timer is left')
  } finally {
    process.off('unhandledRejection', onUnhandled)
    vi.clearAllTimers()
  }
  return trace
}

/** What the manual settles: the calls made at once, in order, and what happens at each time, however it interleaves. */
function settledPart(trace) {
  const calls = trace.filter(({ time, event }) => time === 'at once' && event.includes(' gets '))
  const events = trace.map(({ time, event }) => `${String(time).padStart(8)} ${event}`)
  return [...calls.map(({ event }) => event), ...events.sort()]
}

/** Work that runs side by side may race by microtasks, so the trace must be that of the interpreter at some pace. */
async function expectAllowed(program, trace) {
  const actual = settledPart(trace)
  const interpret = async (lag) => settledPart(await traceOf(program, interpreter(lag), { lag }))
  const prompt = await interpret(() => 0)
  let allowed = prompt
  for (let pace = 1; pace <= 200 && String(allowed) !== String(actual); pace++) {
    const lags = fc.sample(fc.constantFrom(0, 0, 0, 0, 1, 2, 3, 10, 30, 100), { seed: pace, numRuns: 101 })
    let turn = 0
    allowed = await interpret(() => lags[turn++ % lags.length])
  }
  if (String(allowed) !== String(actual)) expect(actual).toEqual(prompt)
}

async function observedTraceOf(program, startObserving) {
  const stopObserving = startObserving()
  try {
    return await traceOf(program, core)
  } finally {
    stopObserving()
  }
}

const kinds = [
  ['run', programs],
  ['runSync', syncPrograms],
]

test.each(kinds)('%s does what the manual says', async (_kind, arbitrary) => {
  const property = fc.asyncProperty(arbitrary, async (program) => expectAllowed(program, await traceOf(program, core)))
  await fc.assert(property, { seed, numRuns })
})

test.each(kinds)('%s is the same with an idle signal, a rethrowing catch or an observer', async (_kind, arbitrary) => {
  const property = fc.asyncProperty(arbitrary, async (program) => {
    const plain = await traceOf(program, core)
    expect(await traceOf(program, core, { idleSignal: true }), 'with a signal').toEqual(plain)
    expect(await traceOf(program, core, { rethrowingCatch: true }), 'with a catch').toEqual(plain)
    expect(await observedTraceOf(program, () => observe(() => {})), 'under an observer').toEqual(plain)
    expect(await observedTraceOf(program, instrument), 'under an observer that is put around each step').toEqual(plain)
  })
  await fc.assert(property, { seed, numRuns })
})
