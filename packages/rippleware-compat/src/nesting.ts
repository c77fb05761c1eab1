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

export function enterNested(app: App, flow: Flow, run: Run<Call>, where: string): Eventually<Flow> {
  const { scope } = run.state
  const level = scope.level + 1
  if (level > MAX_LEVEL) throw wareError('WARE_TOO_DEEP', `Expected at most ${MAX_LEVEL} apps around ${where}`)
  const enter = (): Eventually<Flow> => (app as Nestable)[ENTER](flow, scope, run)
  return level % LEVELS_PER_STACK ? enter() : Promise.resolve().then(enter)
}
