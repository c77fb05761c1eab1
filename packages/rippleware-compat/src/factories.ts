import { expectFunction } from '@ware/core/engine'
import { createHooks, createPosition, type Position, type Scope } from './hooks.js'
import { expectSynchronous } from './routes.js'
import type { Factory, Param, Pre, Stage } from './types.js'

// A registered symbol, so that another copy of this package knows it too.
const FACTORY: unique symbol = /* @__PURE__ */ Symbol.for('ware.rippleware.factory')

/** The state of an app's factories, one for each place that each is in. It outlasts a first call that failed. */
export type FactoryPositions = WeakMap<object, Position[]>

export function createPre(factory: unknown, role: string): Pre {
  expectFunction(factory, role)
  expectSynchronous(factory as Factory, role)
  return { [FACTORY]: factory } as unknown as Pre
}

/**
 * A param that `factory` makes, once, at the app's first call.
 *
 * @example
 * compose(createStore).use(pre(({ useGlobal }) => handlerFor(useGlobal())), other)
 */
export function pre<Global = unknown, Context = unknown>(factory: Factory<Global, Context>): Pre {
  return createPre(factory, 'the factory of pre')
}

/** New stages, in which each `pre(factory)` is replaced by what its factory makes. */
export function runFactories(stages: readonly Stage[], scope: Scope, positions: FactoryPositions): Stage[] {
  const places = new Map<unknown, number>()
  return stages.map(([params, ...rest], index) => {
    // Params have two levels at most. Whatever is deeper is left for the compiler to refuse.
    function make(param: unknown, level: number): unknown {
      if (Array.isArray(param)) return level < 2 ? Array.from(param, (item) => make(item, level + 1)) : param
      const factory = (param as { [FACTORY]?: Factory } | undefined)?.[FACTORY]
      if (!factory) return param

      const place = places.get(param) ?? 0
      const own = positions.get(param as Pre) ?? []
      own[place] ??= createPosition(index, stages.length)
      places.set(param, place + 1)
      positions.set(param as Pre, own)
      return make(factory(createHooks(scope, own[place])), level)
    }
    return [params.map((param) => make(param, 0) as Param), ...rest]
  })
}
