import { type Eventually, type Run, wareError } from '@ware/core/engine'
import type { Flow } from './channels.js'
import type { Call } from './dialect.js'
import type { Scope } from './hooks.js'
import type { App } from './types.js'

// A registered symbol, so that apps from either entry, and from another copy of this package, nest.
export const ENTER: unique symbol = /* @__PURE__ */ Symbol.for('ware.rippleware.enter')

/** Runs an app on channels and metas, inside `outer` if it is nested. */
export type Enter = (flow: Flow, outer?: Scope, parent?: object) => Eventually<Flow>

export type Nestable = App & { [ENTER]: Enter }

const MAX_LEVEL = 10_000
/** A nested app takes a dozen stack frames, so one in this many starts from a fresh stack. */
const LEVELS_PER_STACK = 100

/**
 * Whether `value` is an app.
 *
 * @example
 * isRippleware(compose()) // true
 */
export function isRippleware(value: unknown): value is App {
  return typeof value === 'function' && ENTER in value
}

export function enterNested(app: App, flow: Flow, run: Run<Call>): Eventually<Flow> {
  return (app as Nestable)[ENTER](flow, run.state.scope, run)
}

/** The level of the innermost app on the stack. It counts an app that a handler calls by itself as nested too. */
let levelOnStack = 0

/** Calls `action` one level below `outerLevel`, without ever overflowing the stack. */
export function descend(outerLevel: number | undefined, action: (level: number) => Eventually<Flow>): Eventually<Flow> {
  const level = (outerLevel ?? levelOnStack) + 1
  if (level > MAX_LEVEL) {
    throw wareError('WARE_TOO_DEEP', `Expected at most ${MAX_LEVEL} apps inside each other. Look for endless recursion`)
  }

  function enter(): Eventually<Flow> {
    const before = levelOnStack
    levelOnStack = level
    try {
      return action(level)
    } finally {
      levelOnStack = before
    }
  }
  return level % LEVELS_PER_STACK ? enter() : Promise.resolve().then(enter)
}
