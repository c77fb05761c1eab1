// A registered symbol, so that another copy of core knows a stop too.
const STOP = /* @__PURE__ */ Symbol.for('ware.stop')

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

export function isStop(value: unknown): value is Stop<unknown> {
  return typeof value === 'object' && (value as Record<symbol, unknown> | null)?.[STOP] === STOP
}

export function unwrapStop(result: unknown): unknown {
  return isStop(result) ? result.value : result
}
