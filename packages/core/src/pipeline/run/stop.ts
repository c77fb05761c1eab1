import { STOP } from '../../engine/shared.js'

/** What `stop` returns. The brand is a string key, so that the ESM and the CommonJS types agree. */
export interface Stop<Value> {
  readonly '~ware': 'stop'
  readonly value: Value
}

/**
 * Returned from a step, a wrapper or a handler, ends that pipeline successfully with `value`.
 *
 * @example
 * pipeline<string>().use((text) => (text ? text.length : stop('empty')))
 */
export function stop(): Stop<undefined>
export function stop<Value>(value: Value): Stop<Value>
export function stop(value?: unknown): object {
  return { [STOP]: STOP, value }
}

/** For adapters: a `stop` that also ends the pipelines that this one is nested in, up to the run. */
export function halt<Value>(value: Value): Stop<Value> {
  return Object.assign(stop(value), { halts: true })
}

export function isStop(value: unknown): value is Stop<unknown> {
  return typeof value === 'object' && (value as Record<symbol, unknown> | null)?.[STOP] === STOP
}

export function isHalt(value: Stop<unknown>): boolean {
  return 'halts' in value
}
