import { pipeline } from '@ware/core'
import { observe } from '@ware/core/observe'
import fastfall from 'fastfall'
import koaCompose from 'koa-compose'
import { AsyncSeriesWaterfallHook, SyncWaterfallHook } from 'tapable'
import { trough as originalTrough } from 'trough-2'
import ware from 'ware'
import originalWarewolf from 'warewolf'
import { asynchronous, boxed, chain, contenders, native, promised, synchronous } from './contenders.js'
import { callingBack, counting, koaWrapping, looking, nextFirst, promising, returning, wrapping } from './steps.js'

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

/** The least that can run `(box, next)` steps: no guard, no routing of errors and no limit on depth. */
function bareChain(box, done) {
  let index = 0
  const next = (error) => (error || index === counting.length ? done(error) : counting[index++](box, next))
  next()
}

/** The same for `(next, n)` steps. */
function bareNextFirstChain(n, done) {
  let index = 0
  const next = (value) => (index === nextFirst.length ? done(null, value) : nextFirst[index++](next, value))
  next(n)
}

const troughOf = (steps) => chain(originalTrough(), 'use', steps).run
const wareOfCounting = chain(ware(), 'use', counting)
const syncHook = hook(SyncWaterfallHook, 'tap', returning)
const callbackHook = hook(AsyncSeriesWaterfallHook, 'tapAsync', callingBack)
const promiseHook = hook(AsyncSeriesWaterfallHook, 'tapPromise', promising)
const koa = koaCompose(koaWrapping)

const peers = {
  troughReturning: ['trough 2.2.0', troughOf(returning)],
  troughCallingBack: ['trough 2.2.0', troughOf(callingBack)],
  troughPromising: ['trough 2.2.0', troughOf(promising)],
  warewolf: ['warewolf 2.0.6', boxed(originalWarewolf.default(...counting))],
  ware: ['ware 1.3.0', boxed((box, done) => wareOfCounting.run(box, done))],
  bareChain: ['a bare chain of next calls', boxed(bareChain)],
  bareNextFirstChain: ['a bare chain of next calls', bareNextFirstChain],
  awaitLoop: ['a bare await loop', promised(awaitLoop)],
  forLoop: ['a bare for loop', forLoop],
  tapableSync: ['tapable SyncWaterfallHook', (n, done) => done(null, syncHook.call(n))],
  tapableCallback: ['tapable AsyncSeriesWaterfallHook', (n, done) => callbackHook.callAsync(n, done)],
  tapablePromise: ['tapable AsyncSeriesWaterfallHook', promised((n) => promiseHook.promise(n))],
  fastfall: ['fastfall', fastfall(callingBack)],
  koa: [
    'koa-compose',
    (n, done) => {
      const box = { n }
      koa(box).then(() => done(null, box.n), done)
    },
  ],
}

/** A floor guards against regression. It is the ratio that was measured when it was set, less about 15% for noise. */
const row = (name, ours, [peerName, peer], floor) => ({ name, ours, peerName, peer, floor })

const troughReturning = contenders.trough(returning)
const troughCallingBack = contenders.trough(callingBack)
const myddle = contenders.myddle(counting)
const pipe = contenders.pipe(nextFirst)

export const flavourCases = [
  row('trough, returning steps', troughReturning, peers.troughReturning, 4.3),
  row('trough, callback steps', troughCallingBack, peers.troughCallingBack, 2.5),
  row('trough, promise steps', contenders.trough(promising), peers.troughPromising, 1.7),
  row('warewolf, callback mode', contenders.warewolf(counting), peers.warewolf, 6.8),
  row('myddle', myddle, peers.ware, 6.5),
  row('myddle', myddle, peers.bareChain),
  row('processing-pipe', pipe, peers.ware, 6),
  row('processing-pipe', pipe, peers.bareNextFirstChain),
  row('rippleware, synchronous handlers', contenders.rippleware(returning), peers.awaitLoop, 0.47),
]

export const fasterPeerCases = [
  row('trough, returning steps', troughReturning, peers.tapableSync),
  row('trough, callback steps', troughCallingBack, peers.tapableCallback),
  row('trough, callback steps', troughCallingBack, peers.fastfall),
]

function rethrow(error) {
  throw error
}

// Still ten steps: eight that add to the number, and two taps.
const withTaps = chain(chain(pipeline(), 'use', looking.adding), 'tap', looking.taps)
const [waterfall, onion] = [native(promising), native(wrapping, 'around')]
const { signal } = new AbortController()

export const nativeCases = [
  row('runSync', contenders.runSync(returning), peers.forLoop, 0.22),
  row('runSync, taps and a catch', synchronous(withTaps.catch(rethrow)), peers.forLoop, 0.22),
  row('run', asynchronous(waterfall), peers.tapablePromise, 0.5),
  row('run, with a catch', asynchronous(waterfall.catch(rethrow)), peers.tapablePromise, 0.5),
  row('run, with a signal', asynchronous(waterfall, { signal }), peers.tapablePromise, 0.28),
  row('around', asynchronous(onion), peers.koa, 0.31),
  row('around, with a catch', asynchronous(onion.catch(rethrow)), peers.koa, 0.31),
  row('around, with a signal', asynchronous(onion, { signal }), peers.koa, 0.17),
]

/** These are timed while `keepLastEvent` observes. */
export const observedCases = [
  row('trough, returning steps, observed', troughReturning, peers.troughReturning, 0.27),
  row('run, observed', asynchronous(waterfall), peers.tapablePromise, 0.21),
]

/** Observes until the returned function is called, which gives the last event. */
export function keepLastEvent() {
  let last
  const stopObserving = observe((event) => {
    last = event
  })
  return () => {
    stopObserving()
    return last
  }
}
