import { failedStep, mark, pipeline } from '@ware/core'
import myddle from '@ware/myddle-compat'
import trough from '@ware/trough-compat'
import { describe, expect, test } from 'vitest'
import { subjects } from './subjects.js'
import { callsOf, nextTurn, throwing } from './support.js'

const errorOf = async (run) => (await callsOf((done) => run({}, done)))[0][0]

describe.each(subjects)('$name', ({ name, build, returning, withNext }) => {
  const flavour = name.startsWith('the native') ? 'pipeline' : name.split(',')[0]
  const fine = returning((box) => box)
  const failing = (step, stepName = 'failing') => mark(step, { name: stepName })
  const ways = [
    ['throws', (error) => returning(throwing(error))],
    ['rejects', (error) => returning(() => nextTurn().then(throwing(error)))],
    ...(withNext ? [['calls back with', (error) => withNext((_box, next) => setImmediate(next, error))]] : []),
  ]

  test.each(ways)('names the step that %s an error, and leaves that untouched', async (_way, make) => {
    const error = Object.freeze(new Error('failed'))
    expect(await errorOf(build([fine, failing(make(error)), fine]))).toBe(error)
    expect(failedStep(error)).toEqual({ flavour, index: 1, name: 'failing', path: [] })
  })

  test("an error that a later run throws again gives that run's step", async () => {
    const error = new Error('failed')
    await errorOf(build([failing(returning(throwing(error)), 'first')]))
    await errorOf(build([fine, failing(returning(throwing(error)), 'second')]))
    expect(failedStep(error)).toEqual({ flavour, index: 1, name: 'second', path: [] })
  })

  test('a step of another flavour inside one is the innermost', async () => {
    const inner = pipeline().use(() => nextTurn().then(throwing(new Error('failed'))), { name: 'inner' })
    const error = await errorOf(build([fine, failing(returning(inner.run), 'outer')]))
    expect(failedStep(error)).toEqual({
      flavour: 'pipeline',
      index: 0,
      name: 'inner',
      path: [{ flavour, index: 1, name: 'outer' }],
    })
  })
})

test('the path has wrappers, nested pipelines, branches and fields, outermost first', async () => {
  const check = trough().use(function check() {
    throw new Error('failed')
  })
  const user = () => new Promise((_resolve, reject) => check.run(reject))
  const steps = pipeline()
    .around((value, next) => next(value), { name: 'log' })
    .use(
      pipeline().when(() => true, pipeline().add({ user })),
      { name: 'load' },
    )
  const { name, path } = failedStep(await steps.run({}).catch((error) => error))
  expect([...path.map((place) => place.name), name]).toEqual(['log', 'load', 'when', 'add', 'user', 'check'])
})

test('a handler that passes an error on is not where it came from, but one that replaces it is', async () => {
  const [first, second] = [new Error('first'), new Error('second')]
  const steps = pipeline()
    .use(throwing(first))
    .catch((error) => throwing(error)())
  await expect(steps.catch(throwing(second)).run()).rejects.toBe(second)
  expect([failedStep(first).index, failedStep(second).index]).toEqual([0, 2])

  await expect(myddle([throwing(first), (error, _context, done) => done(error)])).rejects.toBe(first)
  expect(failedStep(first)).toMatchObject({ flavour: 'myddle', index: 0 })
})

test('overlapping runs of one step that share an error are not taken for nested ones', async () => {
  const error = new Error('failed')
  const steps = pipeline().use((delay) => new Promise((_resolve, reject) => setTimeout(reject, delay, error)))
  await Promise.allSettled([5, 1].map(steps.run))
  expect(failedStep(error).path).toEqual([])
})

test('there is no step for what is no object, or came from none', async () => {
  await expect(pipeline().use(throwing('text')).run()).rejects.toBe('text')
  expect(['text', undefined, new Error('mine')].map(failedStep)).toEqual([undefined, undefined, undefined])
})
