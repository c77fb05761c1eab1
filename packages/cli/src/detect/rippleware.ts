import { deepEqual } from 'node:assert'
import { isDeepStrictEqual, types } from 'node:util'
import { after, attempt, isAsyncFunction } from '@ware/core/internal'
import { type Fn, intercept } from './intercept.js'
import type { Culprit, Note } from './notes.js'
import { type Api, exportsOf, type Watch } from './stand-ins.js'
import type { OpenRun } from './tally.js'

// Events say nothing of params and hooks. So here the program's functions are put behind proxies, and taken out again
// wherever the program could see that: for its receiver and its keygen.

/** The method by which one app enters another. */
const ENTER = Symbol.for('ware.rippleware.enter')

type Hooks = Record<'useState' | 'useEffect', Fn>

export function watchRippleware(api: Api, { note, beginRun }: Watch): Api {
  const isApp = api.isRippleware as Fn
  const proxies = new WeakMap<object, object>()
  const given = new WeakMap<object, object>()
  const unwatch = (param: object): object => given.get(param) ?? param

  function remember(param: object, proxy: object): object {
    given.set(proxy, param)
    return proxy
  }

  /** Always the same proxy, because a receiver is called until its stages stay the same. */
  function watchParam(param: unknown): unknown {
    if (!Array.isArray(param) && (typeof param !== 'function' || isApp(param))) return param
    const known = param as object
    if (!proxies.has(known)) {
      const proxy = Array.isArray(param) ? watchList(param) : watchHooks(param as Fn, 1, note)
      proxies.set(known, remember(known, proxy))
    }
    return proxies.get(known)
  }

  /** It is read at the app's first call, and may change until then. A proxy cannot give other items for a frozen one. */
  function watchList(list: unknown[]): unknown[] {
    return new Proxy(Object.isFrozen(list) ? [...list] : list, {
      get: (items, key) => (Object.hasOwn(items, key) ? watchParam(Reflect.get(items, key)) : Reflect.get(items, key)),
    })
  }

  function inspect(param: unknown, call: Culprit): void {
    if (types.isRegExp(param)) note('path', call)
    else if (typeof param === 'function' && isAsyncFunction(param as Fn)) note('asyncHandler', stepOf(param))
    else if (Array.isArray(param)) {
      if (param.length === 1 && !Array.isArray(param[0])) note('listOfOne', call)
      for (const item of param.flat()) inspect(item, call)
    }
  }

  function watchFactory(factory: unknown): unknown {
    if (typeof factory !== 'function') return factory
    return intercept(watchHooks(factory as Fn, 0, note), {
      after(param) {
        inspect(param, stepOf(factory))
        return watchParam(param)
      },
    })
  }

  /** The call that added it is long over when it is entered, so the place of that call is out of reach. */
  function watchBesideOthers(app: Fn & { [ENTER]: Fn }, stage: unknown[]): object {
    const neighbour = stage.flat(2).find((param) => typeof param === 'function' && !isApp(param))
    const enter = intercept(app[ENTER], {
      before([{ metas }], call) {
        if (metas[0] !== undefined) note('metaBesideOthers', neighbour ? stepOf(neighbour) : call)
      },
    })
    return remember(app, new Proxy(app, { get: (target, key) => (key === ENTER ? enter : Reflect.get(target, key)) }))
  }

  function watchStage(params: Parameters<Fn>, call: Culprit): void {
    const stage = [...params]
    for (const [index, param] of stage.entries()) {
      inspect(param, call)
      params[index] = isApp(param) && stage.length > 1 ? watchBesideOthers(param, stage) : watchParam(param)
    }
  }

  function watchApp(app: Api): Api {
    let pending = 0
    /** The calls that are on the stack. */
    const calls: OpenRun[] = []
    const standIn = intercept(app, {
      before(_args, call) {
        calls.push(beginRun())
        if (pending++) note('overlap', call)
      },
      after(promise: Promise<unknown>) {
        const run = calls.pop() as OpenRun
        return promise.finally(() => {
          pending--
          run.finish()
        })
      },
    })
    const befores: Record<string, Fn> = {
      use: watchStage,
      mix: watchStage,
      all: watchStage,
      sep(params, call) {
        note('sep', call)
        watchStage(params, call)
      },
      pre: (factories) => replaceAll(factories, watchFactory),
      ctx: (args) =>
        replaceAll(args, (value) => (typeof value === 'function' ? watchHooks(value as Fn, 0, note) : value)),
    }
    for (const [name, before] of Object.entries(befores)) {
      app[name] = intercept(app[name] as Fn, { before, after: () => standIn })
    }
    return standIn
  }

  /** Stages that the receiver leaves as they are keep their proxies. */
  function watchReceiver(receiver: Fn): Fn {
    return new Proxy(receiver, {
      apply(_receiver, self, [hooks, stages]) {
        if (!Array.isArray(stages)) return receiver.call(self, hooks, stages)
        const plain = stages.map(([params, ...rest]) => [params.map(unwatch), ...rest])
        return after(receiver.call(self, hooks, plain), (result) =>
          isDeepStrictEqual(result, plain) ? stages : result,
        )
      },
    })
  }

  const compose = intercept(api, {
    before(args) {
      const [, receiver, keygen] = args
      if (typeof receiver === 'function') args[1] = watchReceiver(receiver)
      if (typeof keygen === 'function') args[2] = intercept(keygen, { before: (params) => replaceAll(params, unwatch) })
    },
    after: watchApp,
  })
  const pre = intercept(api.pre as Fn, { before: (args) => replaceAll(args, watchFactory) })
  return exportsOf(compose, { isRippleware: isApp, noop: api.noop as Fn, pre })
}

function stepOf(fn: object): Culprit {
  return { role: 'step', fn }
}

function replaceAll(list: unknown[], change: Fn): void {
  list.splice(0, Infinity, ...list.map((item) => change(item)))
}

/** `fn`, with the hooks that it gets at `position` watched. */
function watchHooks(fn: Fn, position: number, note: Note): Fn {
  const latestDeps: unknown[] = []

  function watched(hooks: Hooks): Hooks {
    let effects = 0
    return {
      ...hooks,
      useState(initial) {
        const state = hooks.useState(initial)
        if (state[0] === undefined) note('undefinedState', stepOf(fn))
        return state
      },
      useEffect(effect, deps) {
        const index = effects++
        if (areOnlyLooselyEqual(latestDeps[index], deps)) note('looseDeps', stepOf(fn))
        latestDeps[index] = deps
        return hooks.useEffect(effect, deps)
      },
    }
  }
  return intercept(fn, {
    before(args) {
      args[position] = watched(args[position])
    },
  })
}

function areOnlyLooselyEqual(one: unknown, other: unknown): boolean {
  if (!one || isDeepStrictEqual(one, other)) return false
  return !!attempt(() => {
    deepEqual(one, other, 'They differ')
    return true
  })
}
