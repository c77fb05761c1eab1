import { pipeline } from '@ware/core'
import myddle from '@ware/myddle-compat'
import Pipe from '@ware/processing-pipe-compat'
import compose from '@ware/rippleware-compat'
import { trough } from '@ware/trough-compat'
import warewolf from '@ware/warewolf-compat'
import fastfall from 'fastfall'
import koaCompose from 'koa-compose'
import { AsyncSeriesWaterfallHook, SyncWaterfallHook } from 'tapable'
import { trough as originalTrough } from 'trough-2'
import ware from 'ware'
import originalWarewolf from 'warewolf'
import { callingBack, counting, koaWrapping, nextFirst, promising, returning, wrapping } from './steps.js'

// A contender is `(n, done) => void`. It runs the steps on `n`, and calls `done(error, result)`.

const chain = (base, method, steps) => steps.reduce((built, step) => built[method](step), base)

/** Each of our APIs over any list of steps. */
export const contenders = {
  trough: (steps) => chain(trough(), 'use', steps).run,
  warewolf(steps) {
    // Spreading a long list would overflow the stack.
    return boxed(steps.length > 1000 ? warewolf(steps) : warewolf(...steps))
  },
  myddle: (steps) => boxed((box, done) => myddle(box, steps, done)),
  pipe(steps) {
    const pipe = new Pipe()
    for (const step of steps) pipe.place(step)
    return (n, done) => pipe.flood(n, done)
  },
  rippleware(steps) {
    const app = chain(compose(), 'use', steps)
    return (n, done) => app(n).then((channels) => done(null, channels[0]), done)
  },
  runSync(steps) {
    const built = chain(pipeline(), 'use', steps)
    return (n, done) => done(null, built.runSync(n))
  },
  run(steps, method = 'use') {
    const built = chain(pipeline(), method, steps)
    return promised((n) => built.run(n))
  },
}

function boxed(run) {
  return (n, done) => {
    const box = { n }
    run(box, (error) => done(error, box.n))
  }
}

function promised(run) {
  return (n, done) => run(n).then((result) => done(null, result), done)
}

function hook(Hook, tap, steps) {
  const built = new Hook(['n'])
  for (const [index, step] of steps.entries()) built[tap](`step ${index}`, step)
  return built
}

function forLoop(n, done) {
  let value = n
  for (let index = 0; index < returning.length; index++) value = returning[index](value)
  done(null, value)
}

async function awaitLoop(n) {
  let value = n
  for (let index = 0; index < promising.length; index++) value = await promising[index](value)
  return value
}

const troughOf = (steps) => chain(originalTrough(), 'use', steps).run
const wareOfCounting = chain(ware(), 'use', counting)
const warePeer = boxed((box, done) => wareOfCounting.run(box, done))
const syncHook = hook(SyncWaterfallHook, 'tap', returning)
const callbackHook = hook(AsyncSeriesWaterfallHook, 'tapAsync', callingBack)
const promiseHook = hook(AsyncSeriesWaterfallHook, 'tapPromise', promising)
const koa = koaCompose(koaWrapping)

function koaPeer(n, done) {
  const box = { n }
  koa(box).then(() => done(null, box.n), done)
}

const row = (name, ours, peerName, peer, floor, goal) => ({ name, ours, peerName, peer, floor, goal })
const troughReturning = contenders.trough(returning)
const troughCallingBack = contenders.trough(callingBack)

export const cases = [
  row('trough, returning steps', troughReturning, 'trough 2.2.0', troughOf(returning), 5, 10),
  row('trough, callback steps', troughCallingBack, 'trough 2.2.0', troughOf(callingBack), 2.5, 5),
  row('trough, promise steps', contenders.trough(promising), 'trough 2.2.0', troughOf(promising), 1.7, 2),
  row(
    'warewolf, callback mode',
    contenders.warewolf(counting),
    'warewolf 2.0.6',
    boxed(originalWarewolf.default(...counting)),
    5,
    10,
  ),
  row('myddle', contenders.myddle(counting), 'ware 1.3.0', warePeer, 5, 10),
  row('processing-pipe', contenders.pipe(nextFirst), 'ware 1.3.0', warePeer, 5, 12),
  row(
    'rippleware, synchronous handlers',
    contenders.rippleware(returning),
    'a bare await loop',
    promised(awaitLoop),
    0.2,
    0.5,
  ),
  row('native runSync', contenders.runSync(returning), 'a bare for loop', forLoop, 0.4, 0.8),
  row(
    'native run, async steps',
    contenders.run(promising),
    'tapable AsyncSeriesWaterfallHook',
    promised((n) => promiseHook.promise(n)),
    0.85,
    1,
  ),
  row('native around', contenders.run(wrapping, 'around'), 'koa-compose', koaPeer, 0.7, 1),
  row('trough, returning steps', troughReturning, 'tapable SyncWaterfallHook', (n, done) =>
    done(null, syncHook.call(n)),
  ),
  row('trough, callback steps', troughCallingBack, 'tapable AsyncSeriesWaterfallHook', (n, done) =>
    callbackHook.callAsync(n, done),
  ),
  row('trough, callback steps', troughCallingBack, 'fastfall', fastfall(callingBack)),
]
