import fastfall from 'fastfall'
import koaCompose from 'koa-compose'
import { AsyncSeriesWaterfallHook, SyncWaterfallHook } from 'tapable'
import { trough as originalTrough } from 'trough-2'
import ware from 'ware'
import originalWarewolf from 'warewolf'
import { boxed, chain, contenders, promised } from './contenders.js'
import { callingBack, counting, koaWrapping, nextFirst, promising, returning, wrapping } from './steps.js'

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
