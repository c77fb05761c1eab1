// Changes the host's built-ins as its argument says, and only then loads the packages and uses them.
import { deepStrictEqual as equal } from 'node:assert'
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
const Bluebird = require('bluebird')
const { AbortController: PackagedController } = require('abort-controller')

function remove(owner, names) {
  for (const name of names.split(' ')) delete owner[name]
}

const hosts = {
  /** Much as an older React Native. */
  lacks() {
    remove(Array.prototype, 'at with toSorted toReversed toSpliced findLast findLastIndex flat flatMap')
    remove(String.prototype, 'at replaceAll')
    remove(Object, 'hasOwn fromEntries groupBy')
    remove(Promise, 'any allSettled withResolvers')
    remove(Error, 'captureStackTrace')
    remove(globalThis, 'queueMicrotask structuredClone WeakRef FinalizationRegistry AggregateError AbortSignal')
    remove(globalThis, 'DOMException setImmediate performance process')
    globalThis.AbortController = PackagedController
  },
  'replaces Promise'() {
    globalThis.Promise = Bluebird
  },
  /** A browser's timer is a number. */
  'replaces timers'() {
    const { setTimeout } = globalThis
    globalThis.setTimeout = (...args) => Number(setTimeout(...args))
  },
  freezes() {
    // Node makes these on first use, by writing to the global.
    for (const name of ['AbortController', 'AbortSignal', 'performance']) globalThis[name]
    for (const type of [Object, Function, Array, Error, TypeError, Promise, Map, Set, WeakMap]) {
      Object.freeze(type.prototype)
      Object.freeze(type)
    }
    Object.freeze(globalThis)
  },
}

const { stdout } = process
const change = hosts[process.argv[2]]
change()

const { failedStep, mark, pipeline, stop } = require('@ware/core')
const { observe, watchdog } = require('@ware/core/observe')
const trough = require('@ware/trough-compat')
const { fromStep, toStep } = require('@ware/trough-compat/interop')
const myddle = require('@ware/myddle-compat')
const Pipe = require('@ware/processing-pipe-compat')
const warewolf = require('@ware/warewolf-compat')

const error = new Error('failed')
const never = () => new Promise(() => {})
const failureOf = (promise) => promise.catch((thrown) => thrown)
const argumentsOf = (begin) => new Promise((resolve) => begin((...args) => resolve(args)))

async function useEverything() {
  equal(pipeline().use(stop).use(never).runSync(1), 1)
  const steps = pipeline()
    .around(async (value, next) => next(value))
    .add({ two: async () => 2, three: pipeline().use(() => 3) })
    .hold(
      (value, next) => next(value),
      (inside) => inside.when(async () => true, Object.values),
    )
    .use(toStep(trough().use(fromStep(async (values) => values.join()))), { timeout: 60_000 })
  equal(await steps.run({ one: 1 }, { timeout: 60_000 }), '1,2,3')

  const controller = new AbortController()
  const stalling = pipeline().use((_value, { signal }) => never(signal), { timeout: 60_000 })
  const aborted = failureOf(stalling.run(0, controller))
  controller.abort()
  equal((await aborted).name, 'AbortError')
  equal((await failureOf(stalling.run(0, { timeout: 1 }))).code, 'WARE_TIMEOUT')

  const rejecting = pipeline().use(() => Promise.reject(0))
  const falsy = await failureOf(rejecting.run())
  equal([falsy.name, falsy.code, falsy.cause, failedStep(falsy).index], ['WareError', 'WARE_FALSY_ERROR', 0, 0])

  const failAsync = async (_value, _next) => Promise.reject(error)
  const counting = trough()
    .use(async (count) => count + 1)
    .use((count) => Promise.resolve(count + 1))
    .use(mark((count, next) => next(null, count + 1), { name: 'third' }))
  equal(await argumentsOf((done) => counting.run(0, done)), [null, 3])
  equal(await argumentsOf((done) => counting.use(failAsync).run(0, done)), [error])
  equal(await warewolf([[async (count) => count + 1]])(1), 2)
  equal(await myddle(1, [failAsync, (_context, _done) => {}, (_error, _context, done) => done()]), 1)
  const pipe = new Pipe()
  pipe.place((next, count) => next(count + 1))
  equal((await argumentsOf((done) => pipe.flood(1, done)))[1], 2)
}

await useEverything()

const events = []
observe((event) => events.push(event))
let stopWatching
const stalled = new Promise((resolve) => {
  stopWatching = watchdog(1, (step) => step.name === 'never' && resolve())
})
const keepAlive = setInterval(() => {}, 1000)
pipeline().use(never).run()
await stalled
stopWatching()
clearInterval(keepAlive)
await useEverything()
equal(events[0].type, 'run:start')
stdout.write('works\n')
