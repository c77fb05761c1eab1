import type { ContextWithoutEnv } from '../types/context.js'
import type { Abort } from './abort.js'
import { createContext } from './context.js'
import type { Tally } from './tally.js'
import type { Walk } from './walk.js'

/** What a scope takes over from the one around it. */
export interface Surroundings {
  env: unknown
  /** Under `runSync`. */
  sync: boolean
  /** Left out while nothing can abort the steps. */
  abort: Abort | undefined
  /** Inside a `hold`: its steps that have started and not settled. */
  heldSteps: Tally | undefined
  /** For a run that was given a step's context as its options: the `owner` of that context's scope. */
  caller: Walk | undefined
}

/**
 * What steps run in. A run and each nested pipeline have one. A step with a timeout, an `add` and the body of a `hold`
 * get a copy with their own `abort` or `heldSteps`.
 */
export interface Scope extends Readonly<Surroundings> {
  readonly input: unknown
  /** The last argument of every function. It is missing only while it is being made. */
  context: ContextWithoutEnv<unknown> | undefined
  /** The first walk to run in it. */
  owner: Walk | undefined
}

export function createScope(input: unknown, { env, sync, abort, heldSteps, caller }: Surroundings): Scope {
  const scope: Scope = { input, env, sync, abort, heldSteps, caller, owner: undefined, context: undefined }
  scope.context = createContext(scope)
  return scope
}
