import { describeValue } from './describe.js'

/** Every code starts with `WARE_`, and never changes. */
export type ErrorCode = `WARE_${string}`

/** An error with a stable code. It passes `instanceof WareError`, without that class being in a flavour's bundle. */
export type CodedError = Error & { readonly code: ErrorCode }

/** Sets an own property. Assigning it would throw where a frozen prototype has one of that name. */
export function defineField(target: object, key: PropertyKey, value: unknown, enumerable = true): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true })
}

/** Gives an error the fields of a WareError. */
export function addWareFields(error: Error, code: ErrorCode, options?: { cause?: unknown }): CodedError {
  // Older hosts ignore the `cause` that is given to the constructor.
  if (options && 'cause' in options) defineField(error, 'cause', options.cause, false)
  const coded = Object.assign(error, { code })
  defineField(coded, 'name', 'WareError')
  return coded
}

/**
 * Makes a WareError.
 *
 * @example
 * throw wareError('WARE_NO_ROUTE', 'Expected a route for the input')
 */
export function wareError(code: ErrorCode, message: string, options?: { cause: unknown }): CodedError {
  return addWareFields(new Error(message), code, options)
}

/** Makes the TypeError for bad input. */
export function invalidArgument(message: string): CodedError {
  return Object.assign(new TypeError(message), { code: 'WARE_INVALID_ARGUMENT' as const })
}

/**
 * The message for a value that is not what was expected. `advice` says what to do about it.
 *
 * @example
 * expected('an array as the steps', 5) // 'Expected an array as the steps, not number "5"'
 */
export function expected(wanted: string, value: unknown, advice?: string): string {
  const message = `Expected ${wanted}, not ${describeValue(value)}`
  return advice ? `${message}. ${advice}` : message
}

/** Throws unless `value` is a function. `role` says where it was given, such as `'the callback'`. */
export function expectFunction(value: unknown, role: string, advice = 'Pass the function itself'): void {
  if (typeof value !== 'function') throw invalidArgument(expected(`a function as ${role}`, value, advice))
}

/**
 * What was thrown, as an error that cannot be mistaken for success. `source` names the thrower.
 *
 * @example
 * try { setUp() } catch (thrown) { throw toFailure(thrown, 'the set-up') }
 */
export function toFailure(cause: unknown, source: string): unknown {
  return cause || wareError('WARE_FALSY_ERROR', expected(`an error from ${source}`, cause, 'Throw an Error'), { cause })
}
