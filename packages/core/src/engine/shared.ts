import type { Failure } from './failed-step.js'
import type { Reporter } from './reporter.js'
import type { Run } from './run.js'

// All that copies of core have in common, such as the ESM and the CommonJS build in one process. No other file makes a
// registered symbol, or keeps state of its own about a run, a request or a signal: a second copy would not see that.

// 1. Shared by all releases. What is kept under these keys may only ever grow.

/** On a function: what `mark` and `convertedStep` have said about it. */
export const MARKS: unique symbol = /* @__PURE__ */ Symbol.for('ware.marks')
/** On what `stop` returns. */
export const STOP: unique symbol = /* @__PURE__ */ Symbol.for('ware.stop')
/** On the reason of an abort that came because the client left. */
export const CLIENT_LEFT: unique symbol = /* @__PURE__ */ Symbol.for('ware.clientLeft')
/** On a pipeline: how another release runs it. The number is the version of that contract. */
export const CONTRACT: unique symbol = /* @__PURE__ */ Symbol.for('ware.contract.1')
/** On a pipeline: what the releases without a contract run it by, and where the later of them look for its steps. */
export const EARLY_RUN: unique symbol = /* @__PURE__ */ Symbol.for('ware.run')
export const EARLY_PLAN: unique symbol = /* @__PURE__ */ Symbol.for('ware.plan')

/** What is at `globalThis[Symbol.for('ware')]`. */
export interface Shared {
  /** How many loops and walks are on the stack. `depth.ts` has the limits. */
  depth: number
  /** How many runs have begun. Each takes the new count as its id. */
  runs: number
  /** Where each error object came from. */
  failures?: WeakMap<object, Failure>
  /** Set while anything observes. It is shown each new run of the loop, and wraps that run's dialect. */
  watch?: ((run: Run, parent: object | undefined) => void) | undefined
  /** Set while anything observes. The native API, which has no dialect, asks it for each run's reporter. */
  report?: ((flavour: string, parent: Reporter | undefined, name?: string) => Reporter | undefined) | undefined
  /** The observers. */
  registry?: object
  /** Whether a profiler has started, and how to stop it. */
  profiling?: boolean
  stopProfiling?: () => void
  /** See `sharedState`. */
  [key: symbol]: unknown
}

// 2. Shared only by copies whose internals are alike: plans, steps, walks, scopes, aborts and the adapters' state. Any
// change to those needs a new number here, so that other releases keep to the contract.

const INTERNALS = 2

/** The type lets its result be declared a `unique symbol`, as that of `Symbol.for` can. */
function internalKey(name: string): never {
  return Symbol.for(`ware.${INTERNALS}.${name}`) as never
}

/** On a pipeline: gives its plan. */
export const PLAN: unique symbol = /* @__PURE__ */ internalKey('plan')
/** On a step's context: its scope. */
export const SCOPE: unique symbol = /* @__PURE__ */ internalKey('scope')
/** What a step's `call` returns when it will continue through `resume`, and not with a result. */
export const CALLS_BACK: unique symbol = /* @__PURE__ */ internalKey('callsBack')
/** In `Shared`: what waits for each AbortSignal. */
export const SIGNALS: unique symbol = /* @__PURE__ */ internalKey('signals')
/** In `Shared`: what the adapters know of each response, Koa context and Express app. */
export const RESPONSE: unique symbol = /* @__PURE__ */ internalKey('response')
export const VISIT: unique symbol = /* @__PURE__ */ internalKey('visit')
export const PARENT_APPS: unique symbol = /* @__PURE__ */ internalKey('parentApps')

/**
 * Set by the first call of `getShared`, because importing core must change nothing. Making a run, a walk or a plan
 * calls it, so only code that works on one of those may read this directly.
 */
export let shared: Shared

export function getShared(): Shared {
  shared ??= findOrMake()
  return shared
}

/** What all copies keep under one of the keys above. The first to ask makes it. */
export function sharedState<State>(key: symbol, make: () => State): State {
  const all = getShared()
  all[key] ??= make()
  return all[key] as State
}

function findOrMake(): Shared {
  const key = Symbol.for('ware')
  const host = typeof globalThis === 'object' ? globalThis : {}
  const found: Shared = Reflect.get(host, key) ?? { depth: 0, runs: 0, watch: undefined, report: undefined }
  found.runs ??= 0
  // On a frozen global this does nothing, and each copy keeps its own.
  Reflect.set(host, key, found)
  return found
}
