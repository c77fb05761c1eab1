import { describe, expect, test } from 'vitest'
import { nextTurn, throwing, unhandledDuring } from '../../../../../conformance/support.js'
import { pipeline, stop } from '../../index.js'

const error = new Error('failed')
const unreachable = throwing('unreachable')
const append = (suffix) => (text) => text + suffix
const bracket = async (text, next) => `(${await next(text)})`

describe.each([
  ['with no catch', (steps) => steps.run('in')],
  ['with a signal', (steps) => steps.run('in', { signal: new AbortController().signal })],
  ['before a catch', (steps) => steps.catch((caught) => throwing(caught)()).run('in')],
])('%s', (_name, run) => {
  test('next runs the later steps on its value, and the wrapper gives their result', async () => {
    const prefix = (text, next, { input }) => next(`${input}:${text}`)
    expect(await run(pipeline().use(append('1')).around(bracket).around(prefix).use(append('2')))).toBe('(in:in12)')
  })

  test('next may be called again', async () => {
    let attempts = 0
    const flaky = (text) => (++attempts < 3 ? Promise.reject(error) : text + attempts)
    const retry = (text, next) => next(text).catch(() => retry(text, next))
    expect(await run(pipeline().around(retry).use(flaky))).toBe('in3')
  })

  test('next may be called several times at once', async () => {
    const both = (_text, next) => Promise.all([next('a'), next('b')])
    const later = (text) => nextTurn(`${text}!`)
    expect(await run(pipeline().around(both).use(later))).toEqual(['a!', 'b!'])
  })

  test('next may be left out', async () => {
    expect(await run(pipeline().around(append(' cached')).use(unreachable))).toBe('in cached')
  })

  test('on a stop, enclosing wrappers still unwind', async () => {
    expect(await run(pipeline().around(bracket).around(bracket).use(stop).use(unreachable))).toBe('((in))')
  })

  test('a wrapper may stop', async () => {
    expect(await run(pipeline().around(bracket).around(stop).use(unreachable))).toBe('(in)')
  })

  test('a throw in a wrapper fails the run, also a falsy one', async () => {
    await expect(run(pipeline().around(bracket).around(throwing(error)))).rejects.toBe(error)
    for (const wrapper of [throwing(null), () => Promise.reject(null)]) {
      await expect(run(pipeline().around(wrapper))).rejects.toMatchObject({ code: 'WARE_FALSY_ERROR', cause: null })
    }
  })

  test('an error from a next that was not awaited surfaces', async () => {
    const careless = (text, next) => void next(text)
    const steps = pipeline()
      .around(careless)
      .use(() => nextTurn().then(throwing(error)))
    expect(await unhandledDuring(() => run(steps))).toEqual([error])
  })

  test('20,000 wrappers run', async () => {
    let steps = pipeline().use(() => 0)
    for (let index = 0; index < 20_000; index++)
      steps = steps.around(async (count, next) => (await next(count + 1)) + 1)
    expect(await run(steps)).toBe(40_000)
  })
})

test('a wrapper ends at the next catch, which is outside it', async () => {
  const log = []
  const lock = (text, next) => next(text).finally(() => log.push('released'))
  const steps = (step) =>
    pipeline()
      .around(lock)
      .around(bracket)
      .use(step)
      .catch(() => log.push('caught') && 'recovered')
      .use(append(' after'))
  expect(await steps(append('!')).run('in')).toBe('(in!) after')
  expect(await steps(unreachable).run('in')).toBe('recovered after')
  expect(log).toEqual(['released', 'released', 'caught'])
})

test('a stop inside wrappers also skips the steps after the catch', async () => {
  const steps = pipeline().around(bracket).around(bracket).use(stop).catch(unreachable).use(unreachable)
  expect(await steps.run('in')).toBe('((in))')
})

test('an error after a stop takes its place', async () => {
  const failAfter = (text, next) => next(text).then(throwing('late'))
  expect(await pipeline().around(failAfter).use(stop).catch(String).use(append('!')).run('in')).toBe('late!')
})

test('a stop from a next that the wrapper has left behind ends nothing', async () => {
  const steps = pipeline()
    .around((text, next) => void next(text))
    .use(() => nextTurn(stop('behind')))
    .catch(unreachable)
    .use(() => nextTurn().then(nextTurn))
    .use(() => 'last')
  expect(await steps.run('in')).toBe('last')
})

test('a pipeline that runs itself inside a wrapper fails with WARE_TOO_DEEP', async () => {
  const steps = pipeline()
    .around(bracket)
    .use((text) => steps.run(text))
  await expect(steps.run('in')).rejects.toMatchObject({ code: 'WARE_TOO_DEEP' })
})
