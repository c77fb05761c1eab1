import { setTimeout as wait } from 'node:timers/promises'
import { beforeEach, expect, onTestFinished, test } from 'vitest'
import { nextTurn, throwing, thrownBy, unhandledDuring } from '../../../../../conformance/support.js'
import { failedStep, pipeline, stop } from '../../index.js'
import { observe } from '../../observe/index.js'

const reason = new Error('aborted')
const cleanUpError = new Error('cannot roll back')

let log
let controller
let endInsert

beforeEach(() => {
  log = []
  controller = new AbortController()
})

async function transaction(value, next) {
  try {
    const result = await next(value)
    log.push('commit')
    return result
  } catch (error) {
    await nextTurn()
    log.push('roll back')
    if (value === 'stuck') throw cleanUpError
    throw error
  }
}

async function insert(_value, { signal }) {
  signal.addEventListener('abort', () => log.push('signal'))
  await new Promise((resolve) => {
    endInsert = resolve
  })
  log.push('inserted')
}

const later = () => log.push('later')
const saving = pipeline().hold(transaction, (inside) => inside.use(insert).use(later))

/** Lets `interrupt` strike while the insert is pending, and gives the run's error. */
async function interrupted(running, interrupt = () => controller.abort(reason)) {
  const outcome = running.catch((error) => error).finally(() => log.push('settled'))
  await interrupt()
  for (let turn = 0; turn < 3; turn++) await nextTurn()
  endInsert()
  return outcome
}
const IN_ORDER = ['signal', 'inserted', 'roll back', 'settled']

test('the wrapper encloses exactly the body', async () => {
  const steps = pipeline().hold(transaction, (inside) => inside.tap(() => log.push('inside')).catch(String))
  expect(await steps.tap(later).run('order')).toBe('order')
  expect(log).toEqual(['inside', 'commit', 'later'])
})

test('a stop in the body ends the pipeline, after the wrapper', async () => {
  const steps = pipeline().hold(transaction, (inside) => inside.use(stop).use(later))
  expect([await steps.use(later).run('order'), log]).toEqual(['order', ['commit']])
})

test.each([
  ['on its own', saving],
  ['nested', pipeline().use(saving)],
  [
    'in a wrapper that does not wait',
    pipeline()
      .around((value, next) => void next(value) ?? wait(60))
      .include(saving),
  ],
  ['in a branch', pipeline().when(() => true, saving)],
  ['in a field', pipeline().use(Object).add({ saving })],
  ['in a run that is given the context', pipeline().use((value, context) => saving.run(value, context))],
])('%s, an abort waits for the started step, and then for the wrapper', async (_name, steps) => {
  expect(await interrupted(steps.use(later).run('order', controller))).toBe(reason)
  expect(log).toEqual(IN_ORDER)
})

test.each([
  [
    'the step',
    () =>
      pipeline()
        .hold(transaction, (inside) => inside.use(insert, { timeout: 1 }).use(later))
        .run(),
  ],
  [
    'the hold',
    () =>
      pipeline()
        .hold(transaction, (inside) => inside.use(insert).use(later), { timeout: 1 })
        .run(),
  ],
  ['a pipeline around it', () => pipeline().use(saving, { timeout: 1 }).run()],
  ['the run', () => saving.run(0, { timeout: 1 })],
])('so does a timeout of %s', async (_name, begin) => {
  expect(await interrupted(begin(), () => wait(5))).toMatchObject({ code: 'WARE_TIMEOUT' })
  expect(log).toEqual(IN_ORDER)
})

test('so does the failure of another field', async () => {
  const steps = pipeline().add({ saving, failing: throwing(reason) })
  expect(await interrupted(steps.run({}), nextTurn)).toBe(reason)
  expect(log).toEqual(IN_ORDER)
})

test("the promise in a late stop is a part of that step, and so is one in the wrapper's", async () => {
  const stopLater = (value, context) => Promise.resolve(stop(insert(value, context)))
  await interrupted(
    pipeline()
      .hold(transaction, (inside) => inside.use(stopLater))
      .run(0, controller),
  )
  expect(log.splice(0)).toEqual(IN_ORDER)

  const wrapper = (value, _next, context) => stop(insert(value, context))
  await interrupted(
    pipeline()
      .hold(wrapper, (inside) => inside)
      .run(0, { timeout: 1 }),
    () => wait(5),
  )
  expect(log).toEqual(['signal', 'inserted', 'settled'])
})

test('an error from the clean-up is the outcome', async () => {
  const steps = pipeline().use((value, context) => saving.run(value, context), { name: 'save' })
  expect(await interrupted(steps.run('stuck', controller))).toBe(cleanUpError)
  expect(failedStep(cleanUpError)).toMatchObject({ name: 'transaction', path: [{ name: 'save' }] })
})

test('an abort during the wait does not hide the error of a `next` that the wrapper ignores', async () => {
  const failure = new Error('cannot insert')
  const steps = pipeline().hold(
    (value, next) => void next(value) ?? wait(20),
    (inside) => inside.use(Object).add({ insert, failing: throwing(failure) }),
  )
  expect(
    await unhandledDuring(() =>
      interrupted(steps.run(0, controller), () => nextTurn().then(() => controller.abort(reason))),
    ),
  ).toEqual([failure])
})

test('runSync refuses it before the wrapper has begun, and never waits for one', () => {
  expect(thrownBy(saving.runSync)).toMatchObject({ code: 'WARE_ASYNC_STEP' })
  const indirect = pipeline().use((value, context) => saving.run(value, context))
  expect(thrownBy(indirect.runSync)).toMatchObject({ code: 'WARE_ASYNC_STEP' })
  expect(log).toEqual([])
})

test('an error that an abort overtakes during the wait goes to observers', async () => {
  const failure = new Error('no such product')
  const late = []
  onTestFinished(observe(({ type, error }) => type === 'step:late' && late.push(error)))
  const steps = pipeline().add({ saving, failing: throwing(failure) })
  const abortLater = () => nextTurn().then(() => controller.abort(reason))
  expect(await interrupted(steps.run({}, controller), abortLater)).toBe(reason)
  expect(late).toContain(failure)
})
