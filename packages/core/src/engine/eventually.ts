import { isThenable } from './values.js'

// For work inside one step that should make no promise unless it has to.

/** A value, or a thenable of it. */
export type Eventually<Value> = Value | PromiseLike<Value>

/**
 * Calls `use` with the value: at once, unless it has to be awaited.
 *
 * @example
 * after(handler(input), (result) => [result])
 */
export function after<Value, Result>(
  value: Eventually<Value>,
  use: (value: Value) => Eventually<Result>,
): Eventually<Result> {
  return isThenable(value) ? Promise.resolve(value as PromiseLike<Value>).then(use) : use(value)
}

/** Calls `action`, and gives its outcome as a promise, also when it throws. */
export function toPromise<Result>(action: () => Eventually<Result>): Promise<Result> {
  try {
    return Promise.resolve(action())
  } catch (error) {
    return Promise.reject(error)
  }
}

/**
 * Gives what `begin` calls back with: returned or thrown if it does so at once, and otherwise as a promise.
 *
 * @example
 * const step = (input) => fromCallback((callback) => legacy.run(input, callback))
 */
export function fromCallback<Value>(
  begin: (callback: (error: unknown, value?: Value) => void) => void,
): Value | Promise<Value> {
  let outcome: [error: unknown, value?: Value | undefined] | undefined
  let settle = (error: unknown, value?: Value): void => {
    outcome ??= [error, value]
  }
  try {
    begin((error, value) => settle(error, value))
  } catch (thrown) {
    // The throw is the outcome, so an error that is called back as well has to surface by itself.
    settle = (error) => void (error && Promise.reject(error))
    settle(outcome?.[0])
    throw thrown
  }

  if (!outcome) {
    return new Promise((resolve, reject) => {
      settle = (error, value) => (error ? reject(error) : resolve(value as Value))
    })
  }
  if (outcome[0]) throw outcome[0]
  return outcome[1] as Value
}
