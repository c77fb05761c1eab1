import { AsyncLocalStorage } from 'node:async_hooks'
import { pipeline } from '@ware/core'
import { fromStep, toWrapper } from '@ware/core/koa'
import fc from 'fast-check'
import Koa3 from 'koa'
import Koa2 from 'koa-2'
import compose from 'koa-compose'
import { expect, test } from 'vitest'
import { nextTurn } from './support.js'
import { hasRunInRun, visitor } from './visit.js'

// Random lists of Koa middleware, mounted directly and through a pipeline, must leave the same record.

const storage = new AsyncLocalStorage()

/** The two word a second `next` differently. */
const textOf = (error) => (/called multiple times/.test(error.message) ? 'next twice' : error.message)

const calls = {
  await: (next) => next(),
  'in a context': (next, id) => storage.run(id, next),
  never: () => 'own result',
  twice: (next) => next().then(next),
  catch: (next) => next().catch(textOf),
  retry: (next) => next().catch(next),
  'not awaited': (next, id, visit) => void watch(next(), id, visit),
  'after returning': (next, id, visit) => void watch(visit.during(visit.closed).then(next), id, visit),
}

/** Notes how a `next` that nobody awaits ends. When that is, is a matter of microtasks. */
function watch(promise, id, visit) {
  const noting = promise.then(String, textOf).then((outcome) => visit.note(`${id} unawaited`, outcome))
  visit.during(noting)
}

const effect = fc.oneof(
  { weight: 5, arbitrary: fc.constant('nothing') },
  { weight: 4, arbitrary: fc.constantFrom('wait', 'answer', 'throw', 'reject', 'leave') },
)

const { list } = fc.letrec((tie) => ({
  list: fc.array(tie('entry'), { minLength: 1, maxLength: 4 }),
  entry: fc.oneof(
    { maxDepth: 2 },
    {
      weight: 6,
      arbitrary: fc.record({
        before: effect,
        call: fc.oneof(fc.constant('await'), fc.constantFrom(...Object.keys(calls))),
        after: effect,
      }),
    },
    {
      weight: 1,
      arbitrary: fc.record({
        group: fc.constantFrom('compose', 'include', 'fromStep', 'use', 'run'),
        list: tie('list'),
      }),
    },
  ),
}))

function build(Koa, entries, later, mode, visit) {
  function middlewareOf({ before, call, after }, id) {
    const effects = {
      nothing() {},
      wait: () => visit.during(nextTurn()),
      leave: () => visit.leave(),
      answer(context) {
        context.body = id
      },
      throw: (context) => context.throw(401, id),
      reject: (context) => visit.during(nextTurn()).then(() => context.throw(403, id)),
    }
    async function rest(context, next) {
      const result = await calls[call](next, id, visit)
      visit.note(`${id} out`, result, storage.getStore())
      await effects[after](context)
      return `result of ${id}`
    }
    return (context, next) => {
      visit.note(`${id} in`, storage.getStore())
      return effects[before](context)?.then(() => rest(context, next)) ?? rest(context, next)
    }
  }

  function flatten(list, prefix, isConverted) {
    return list.flatMap((entry, index) => {
      const id = `${prefix}${index}`
      if (!entry.group) return middlewareOf(entry, id)
      if (entry.group === 'compose') return compose(flatten(entry.list, `${id}.`, false))
      const inner = flatten(entry.list, `${id}.`, isConverted)
      if (!isConverted) return inner
      const steps = toPipeline(inner)
      if (entry.group === 'fromStep') return fromStep(steps)
      return entry.group === 'run'
        ? { verb: 'use', steps: (context) => steps.run(context) }
        : { verb: entry.group, steps }
    })
  }

  const toPipeline = (list) =>
    list.reduce((steps, each) => (each.verb ? steps[each.verb](each.steps) : steps.around(toWrapper(each))), pipeline())

  const app = new Koa().on('error', (error) => visit.note('error', textOf(error)))
  app.use(async (context, next) => {
    visit.note('first out', await next())
    context.set('x-done', 'yes')
  })
  const list = flatten(entries, '', mode === 'ware')
  for (const middleware of mode === 'ware' ? [fromStep(toPipeline(list))] : list) app.use(middleware)
  return app.use(middlewareOf(later, 'later')).callback()
}

const later = fc.record({ before: effect, call: fc.constantFrom('await', 'never'), after: effect })

test.each([
  ['Koa 3', 'HTTP/1.1', Koa3],
  ['Koa 3', 'HTTP/2', Koa3],
  ['Koa 2', 'HTTP/1.1', Koa2],
  ['Koa 2', 'HTTP/2', Koa2],
])('%s over %s', async (_name, protocol, Koa) => {
  const send = await visitor(protocol)

  async function compare(entries, last) {
    fc.pre(!hasRunInRun(entries))
    const direct = await send((visit) => build(Koa, entries, last, 'direct', visit))
    const ours = await send((visit) => build(Koa, entries, last, 'ware', visit))
    const text = JSON.stringify(entries)
    const entered = ({ notes }) => notes.map(([id]) => id).filter((id) => id.endsWith(' in'))

    // The two listed differences: what the wrappers of a pipeline that is one step enclose, and the order of microtasks.
    if (/"(use|run)"/.test(text)) expect(entered(direct)).toEqual(expect.arrayContaining(entered(ours)))
    else if (!/not awaited|after returning/.test(text)) expect(ours).toEqual(direct)
    else expect([ours.answer, ours.notes.map(String).sort()]).toEqual([direct.answer, direct.notes.map(String).sort()])
  }

  await fc.assert(fc.asyncProperty(list, later, compare), { seed: 11, numRuns: 300 })
})
