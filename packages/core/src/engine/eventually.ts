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
  return isThenable(value) ? Promise.resolve<Value>(value).then(use) : use(value)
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
  type Outcome = { error: unknown; value: Value }
  let early: Outcome | undefined
  let settle = (outcome: Outcome): void => {
    early ??= outcome
  }
  try {
    // A callback with no error and no value gives `undefined`: whether that is a `Value` is the caller's word.
    begin((error, value) => settle({ error, value: value as Value }))
  } catch (thrown) {
    // The throw is the outcome, so an error that is called back as well has to surface by itself.
    settle = ({ error }) => {
      if (error) Promise.reject(error)
    }
    if (early) settle(early)
    throw thrown
  }

  if (!early) {
    return new Promise((resolve, reject) => {
      settle = ({ error, value }) => (error ? reject(error) : resolve(value))
    })
  }
  if (early.error) throw early.error
  return early.value
}
