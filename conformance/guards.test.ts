import { createRequire } from 'node:module'
import { setTimeout as sleep } from 'node:timers/promises'
import * as core from '@ware/core'
import * as connect from '@ware/core/connect'
import * as koa from '@ware/core/koa'
import express from 'express'
import fc from 'fast-check'
import Koa from 'koa'
import { expect, test } from 'vitest'
import { listen } from './server.js'
import { throwing } from './support.js'

// The rule itself, with no interpreter: no step after a guard runs unless that guard has passed. Only what was meant
// excuses one: a `stop` before it, a wrapper that skips `next`, or a branch that is not taken.

const require = createRequire(import.meta.url)
const source = { ...core, connect, koa }
const built = { ...require('@ware/core'), connect: require('@ware/core/connect'), koa: require('@ware/core/koa') }

/** What a step, a handler or a test does. `slow` outlasts every timeout. */
const waits = { no: (end) => end(), microtask: (end) => Promise.resolve().then(end), slow: (end) => sleep(6).then(end) }

/** Every way that a wrapper might lose an error or outrun its steps. */
const wrappers = {
  pass: (next) => next(),
  swallow: (next) => next().catch(String),
  retry: (next) => next().catch(next),
  both: (next) => Promise.allSettled([next(), next()]),
  forget: (next) => void next().catch(String),
  race: (next) => Promise.race([next(), sleep(1)]).catch(String),
  'throw first': throwing(new Error('first')),
  'throw after': (next) => next().then(throwing(new Error('after'))),
  skip() {},
}

const often = (common, ...rare) => fc.oneof(fc.constant(common), fc.constantFrom(common, ...rare))
const act = { wait: often('no', 'microtask', 'slow'), copy: fc.boolean(), timeout: often(undefined, undefined, 1) }
const kind = (weight, verb, fields) => ({ weight, arbitrary: fc.record({ verb, ...act, ...fields }) })
const wrapper = fc.constantFrom(...Object.keys(wrappers))
const { list } = fc.letrec((tie) => ({
  list: fc.array(tie('entry'), { minLength: 1, maxLength: 4 }),
  entry: fc.oneof(
    { maxDepth: 2, depthSize: 'xlarge' },
    kind(5, fc.constant('guard'), { answer: often(true, false, 'truthy', 'throw', 'stop') }),
    kind(5, fc.constantFrom('use', 'catch', 'catch', 'converted'), { answer: often('go', 'throw', 'throw', 'stop') }),
    kind(3, fc.constantFrom('around', 'converted around'), { wrapper }),
    kind(7, fc.constantFrom('nest', 'include', 'when', 'add', 'hold'), {
      list: tie('list'),
      other: tie('list'),
      wrapper,
      answer: fc.constantFrom(true, true, false, 'throw'),
    }),
  ),
}))

/** Builds one program. `report.broken` gets each call of a function that a guard should have kept from running. */
function build(entries, host, copyOf, report) {
  /** `before` are the guards ahead of a function. `scopes` are the pipelines around it that keep a `stop` to themselves. */
  function check(before, scopes, id) {
    const isExcused = (guard) => guard.isSkipped || guard.stoppedIn.some((scope) => !scopes.includes(scope))
    for (const guard of before) if (!guard.hasPassed && !isExcused(guard)) report.broken.push(`${id} after ${guard.id}`)
    if (before.length > 0) report.behindGuard++
  }

  /** Gives the longer pipeline, and the guards that it has added. */
  function extend(start, list, prefix, earlier, scopes) {
    const guards = []
    let steps = start
    /** For each wrapper that is open here, the guards that it encloses. */
    let enclosing = []
    for (const [index, entry] of list.entries()) {
      const { verb, wait, answer, timeout } = entry
      const id = `${prefix}${index}`
      const before = [...earlier, ...guards]
      const api = copyOf(entry.copy)
      const options = { timeout }
      const added = []

      const acting =
        (end) =>
        (_value, { input }) => {
          check(before, scopes, id)
          return waits[wait](() => (answer === 'throw' ? throwing(new Error(id))() : end(input, api)))
        }
      function goOn(input) {
        if (answer !== 'stop') return input
        const scope = scopes.at(-1)
        for (const guard of scope.guards) guard.stoppedIn.push(scope)
        return api.stop(input)
      }
      const wrapping = (enclosed) => (value, next) => {
        check(before, scopes, id)
        if (entry.wrapper === 'skip') for (const guard of enclosed) guard.isSkipped = true
        return Promise.resolve(wrappers[entry.wrapper](() => next(value))).then(() => value)
      }
      function inner(key, { from = api.pipeline(), keepsStop = false } = {}) {
        const within = keepsStop ? [...scopes, { guards: [] }] : scopes
        const result = extend(from, entry[key], `${id}.${key}.`, before, within)
        added.push(...result.guards)
        return result
      }

      if (verb === 'guard') {
        const guard = { id, hasPassed: false, isSkipped: false, stoppedIn: [] }
        function decide(input) {
          guard.hasPassed ||= answer === true
          return answer === 'stop' ? api.stop(input) : answer
        }
        steps = steps.guard(acting(decide), options)
        added.push(guard)
        for (const scope of scopes) scope.guards.push(guard)
      } else if (verb === 'converted') steps = steps.tap(host.convert(api, acting(String)), options)
      else if (verb === 'use' || verb === 'catch') steps = steps[verb](acting(goOn), options)
      else if (verb.endsWith('around')) {
        const enclosed = []
        enclosing.push(enclosed)
        const around = wrapping(enclosed)
        steps = steps.around(verb === 'around' ? around : host.convertWrapper(api, around), options)
      } else if (verb === 'nest') steps = steps.tap(inner('list', { keepsStop: true }).steps, options)
      // What an included wrapper encloses is not told apart here, so the steps are in a branch of their own.
      else if (verb === 'include') steps = steps.include(api.pipeline().when(() => true, inner('list').steps))
      else if (verb === 'hold') steps = steps.hold(wrapping(added), (from) => inner('list', { from }).steps, options)
      else if (verb === 'add') {
        const fields = { a: inner('list', { keepsStop: true }).steps, b: inner('other', { keepsStop: true }).steps }
        steps = steps.tap(api.pipeline().add(fields), options)
      } else {
        const [ifSo, otherwise] = [inner('list'), inner('other')]
        function choose() {
          for (const guard of (answer ? otherwise : ifSo).guards) guard.isSkipped = true
          return answer
        }
        steps = steps.when(acting(choose), ifSo.steps, otherwise.steps, options)
      }
      if (verb === 'catch') enclosing = []
      for (const enclosed of [guards, ...enclosing]) enclosed.push(...added)
    }
    return { steps, guards }
  }

  const root = { guards: [] }
  const { steps, guards } = extend(copyOf(false).pipeline(), entries, '', [], [root])
  return {
    steps: steps.catch((_error, { input }) => input).tap(() => check(guards, [root], 'the last step')),
    /** What the host runs after the pipeline. */
    later: () => check(guards, [], 'the later handler'),
  }
}

const native = { convert: (_api, step) => step, convertWrapper: (_api, wrapper) => wrapper }

/** Each gives a function that sends one request to a program. */
const hosts = {
  'no host': {
    ...native,
    start:
      async () =>
      (_api, { steps, later }) =>
        steps.run({}).then(later, String),
  },
  Express: {
    ...native,
    convert: (api, step) => api.connect.toStep(async (req, res, next) => next(void (await step({ req, res }, {})))),
    start: () =>
      serving((api, { steps, later }) =>
        express()
          .use(api.connect.fromStep(steps))
          .use((_req, res) => res.end(later()))
          .use((_error, _req, res, _next) => res.end()),
      ),
  },
  Koa: {
    ...native,
    convertWrapper: (api, wrapper) => api.koa.toWrapper(wrapper),
    start: () =>
      serving((api, { steps, later }) =>
        new Koa().on('error', String).use(api.koa.fromStep(steps)).use(later).callback(),
      ),
  },
}

async function serving(createApp) {
  const apps = []
  const url = await listen((req, res) => apps[req.url.slice(1)](req, res))
  return (api, program) => fetch(`${url}/${apps.push(createApp(api, program)) - 1}`).then((response) => response.text())
}

const programs = fc.sample(list, { seed: 20, numRuns: 400 })

test.for(
  Object.keys(hosts).flatMap((name) => [
    [name, 'one copy'],
    [name, 'mixed copies'],
  ]),
)('under %s, with %s of core, no step after a guard runs unless it has passed', async ([name, copies]) => {
  const host = hosts[name]
  const send = await host.start()
  const copyOf = (isOther) => (isOther && copies === 'mixed copies' ? built : source)
  const reports = programs.map((program) => ({ program, broken: [], behindGuard: 0 }))
  for (let first = 0; first < reports.length; first += 25) {
    const batch = reports.slice(first, first + 25)
    await Promise.all(batch.map((each, at) => send(copyOf(at % 2), build(each.program, host, copyOf, each))))
  }
  // For the steps that have outlived their run.
  await sleep(30)
  expect(reports.find(({ broken }) => broken.length > 0)).toBeUndefined()
  expect(reports.filter(({ behindGuard }) => behindGuard > 0).length).toBeGreaterThan(100)
})
