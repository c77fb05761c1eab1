export type Timing = 'now' | 'microtask' | 'later' | 'thenable'

/** One step of a scenario for a callback flavour. */
export interface RecordedStep {
  arity: number
  outcome: 'ok' | 'fail' | 'throw' | 'abort'
  timing: Timing
  error?: unknown
  values: unknown[]
  misbehaviour?: Misbehaviour
}

/** A promise that calls back once more after it has settled: at once or in a later turn, the same way or the other. */
export interface Misbehaviour {
  kind: 'subclass' | 'patched' | 'bare'
  timing: Timing
  rejects: boolean
}

export type Fn = (...args: unknown[]) => unknown

/** Turns a scenario's JSON into values: `"$undefined"` and `"$error:text"` stand for what JSON lacks. */
export function decode<Value>(value: Value): Value
export function decode(value: unknown): unknown {
  if (value === '$undefined') return undefined
  if (typeof value === 'string' && value.startsWith('$error:')) return new Error(value.slice(7))
  if (Array.isArray(value)) return value.map(decode)
  if (value && typeof value === 'object') {
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, decode(item)]))
  }
  return value
}

export function show(value: unknown): string {
  if (value instanceof Error) return `Error(${value.message})`
  if (typeof value === 'function') return 'fn'
  if (Array.isArray(value)) return `[${showAll(value)}]`
  if (value && typeof value === 'object') {
    return `{${Object.entries(value).map(([key, item]) => `${key}:${show(item)}`)}}`
  }
  return typeof value === 'string' ? `'${value}'` : String(value)
}

export const showAll = (values: unknown[]): string => Array.from(values, show).join(',')

export const withArity = (arity: number, fn: Fn): Fn => Object.defineProperty(fn, 'length', { value: arity })

/** Calls `action` in a later turn of the event loop. Browsers have no `setImmediate`, and slow down chained timers. */
export function later(action: () => void): void {
  if (typeof setImmediate === 'function') return void setImmediate(action)
  const { port1, port2 } = new MessageChannel()
  port1.addEventListener('message', () => {
    port1.close()
    action()
  })
  port1.start()
  port2.postMessage(undefined)
}

/** Calls `action` at once, in a microtask or in a later turn of the event loop. */
export function at(timing: Timing, action: () => void): void {
  if (timing === 'now') action()
  else if (timing === 'later') later(action)
  else queueMicrotask(action)
}

/** A promise, or for the timing `thenable` a bare object with `then`, that settles as told. */
export function promised(timing: Timing, failed: boolean, value: unknown, misbehaviour?: Misbehaviour): unknown {
  if (misbehaviour) return misbehaving(timing, failed, value, misbehaviour)
  const then = (resolve: (value: unknown) => void, reject: (error: unknown) => void): void =>
    at(timing, () => (failed ? reject : resolve)(value))
  return timing === 'thenable' ? { then } : new Promise(then)
}

function misbehaving(timing: Timing, failed: boolean, value: unknown, again: Misbehaviour): unknown {
  // warewolf gives no second callback, and looks for a rejection in the promise that is returned.
  const then = (resolve: Fn, reject?: Fn): Promise<unknown> =>
    new Promise((_resolveChained, rejectChained) => {
      at(timing, () => {
        const settle = failed ? (reject ?? rejectChained) : resolve
        settle(value)
        at(again.timing, () => (again.rejects ? reject?.(new Error('again')) : resolve('again')))
      })
    })
  if (again.kind === 'bare') return { then }
  if (again.kind === 'patched') return Object.assign(new Promise(() => {}), { then })
  class Subclass extends Promise<unknown> {}
  Object.assign(Subclass.prototype, { then })
  return new Subclass(() => {})
}

/** Waits out more turns of the event loop than any scenario takes. */
export async function quiet(): Promise<void> {
  for (let turn = 0; turn < 60; turn++) await new Promise<void>(later)
}
