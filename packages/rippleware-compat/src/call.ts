import { advance, after, createRun, type Eventually, fromCallback, type Step, toFailure } from '@ware/core/engine'
import type { Flow } from './channels.js'
import { dialect } from './dialect.js'
import type { FactoryPositions } from './factories.js'
import { createHooks, createPosition, type Position, type Scope } from './hooks.js'
import { descend } from './nesting.js'
import { settleStages } from './receiver.js'
import { compileStages } from './stages.js'
import type { Keygen, Receiver, Stage } from './types.js'

/** What runs before the first stage. It is no step, so the loop cannot make its falsy throw a failure. */
const SET_UP = 'ctx, a factory, the receiver or keygen'

/** All that an app knows. */
export interface Definition {
  global: unknown
  receiver: Receiver | undefined
  keygen: Keygen | undefined
  /** Whether `use([/x/, /y/])` gives one channel for each path. */
  splitsPaths: boolean
  stages: Stage[]
  context?: { value: unknown; position?: Position }
  factoryPositions: FactoryPositions
  called: boolean
  /** Set by the first call. Calls that overlap it wait for the same promise. */
  steps?: Eventually<Step[]> | undefined
}

export function callApp(definition: Definition, flow: Flow, outer?: Scope, parent?: object): Eventually<Flow> {
  definition.called = true
  return descend(outer?.level, (level) => {
    let scope: Scope
    try {
      scope = createScope(definition, outer, level)
      definition.steps ??= compile(definition, scope)
    } catch (thrown) {
      throw toFailure(thrown, SET_UP)
    }
    return after(definition.steps, (steps) =>
      fromCallback<Flow>((done) => advance(createRun(dialect, steps, [], { scope, flow, done }, parent))),
    )
  })
}

function createScope(
  { global, receiver, keygen, context, stages }: Definition,
  outer: Scope | undefined,
  level: number,
): Scope {
  let value = outer?.useContext()
  const scope: Scope = {
    useGlobal: outer && !global ? outer.useGlobal : () => global,
    useReceiver: outer && !receiver ? outer.useReceiver : () => receiver,
    useKey: outer && !keygen ? outer.useKey : () => keygen,
    useContext: () => value,
    level,
  }
  if (context) {
    context.position ??= createPosition(0, stages.length)
    const own =
      typeof context.value === 'function' ? context.value(createHooks(scope, context.position)) : context.value
    if (own !== undefined) value = own
  }
  return scope
}

function compile(definition: Definition, scope: Scope): Eventually<Step[]> {
  const steps = after(settleStages(definition.stages, scope, definition.factoryPositions), (stages) => {
    definition.steps = compileStages(stages, definition.splitsPaths)
    return definition.steps
  })
  if (Array.isArray(steps)) return steps
  return steps.then(undefined, (error) => {
    // The next call tries again.
    definition.steps = undefined
    throw toFailure(error, SET_UP)
  })
}
