import { after, expectFunction, invalidArgument, toPromise, wareError } from '@ware/core/engine'
import { callApp, type Definition } from './call.js'
import { createStage, type Flow, type Method } from './channels.js'
import { createPre } from './factories.js'
import { ENTER, type Enter } from './nesting.js'
import { describeStage } from './stages.js'
import type { App, Compose, Keygen, Param, Receiver } from './types.js'

/**
 * A handler that returns its input.
 *
 * @example
 * compose().use(noop(), (count) => count + 1)
 */
export function noop(): <Input>(input: Input) => Input {
  return (input) => input
}

/** With `splitsPaths`, `use([/x/, /y/])` gives one channel for each path. */
export function createCompose(splitsPaths: boolean): Compose {
  function compose(createGlobal?: () => unknown, receiver?: Receiver, keygen?: Keygen): App {
    if (createGlobal !== undefined) expectFunction(createGlobal, 'createGlobal')
    if (receiver !== undefined) expectFunction(receiver, 'the receiver')
    if (keygen !== undefined) expectFunction(keygen, 'keygen')
    return createApp({
      global: createGlobal?.(),
      receiver,
      keygen,
      splitsPaths,
      stages: [],
      factoryPositions: new WeakMap(),
      called: false,
    })
  }
  return compose as Compose
}

const channelsOf = ({ channels }: Flow): unknown[] => channels

function createApp(definition: Definition): App {
  const { stages } = definition

  function expectUncalled(change: string): void {
    if (definition.called)
      throw wareError('WARE_ALREADY_STARTED', `Cannot add ${change} to an app that has been called. Add it first`)
  }

  function add(method: Method, params: Param[]): App {
    expectUncalled(describeStage(method, stages.length))
    stages.push(createStage(method, params))
    return app
  }

  const call = (...channels: unknown[]): Promise<unknown[]> =>
    toPromise(() => after(callApp(definition, { channels, metas: [] }), channelsOf))
  const enter: Enter = (flow, outer, parent) => callApp(definition, flow, outer, parent)

  const app = Object.assign(call, {
    [ENTER]: enter,
    use: (...params: Param[]) => add('use', params),
    mix: (...params: Param[]) => add('mix', params),
    all: (...params: Param[]) => add('all', params),
    sep: (...params: Param[]) => add('sep', params.length ? params : [noop()]),
    pre(...factories: unknown[]) {
      const role = `a factory of ${describeStage('pre', stages.length)}`
      return add(
        'pre',
        factories.map((factory) => createPre(factory, role)),
      )
    },
    ctx(...args: unknown[]) {
      expectUncalled('a ctx')
      if (args.length !== 1)
        throw invalidArgument(`Expected one argument to ctx, not ${args.length}. Put them in an object`)
      if (stages.length || definition.context)
        throw invalidArgument('Expected ctx once, and before any stage. Call it first, with all of the context')
      definition.context = { value: args[0] }
      return app
    },
  }) as App
  return app
}
