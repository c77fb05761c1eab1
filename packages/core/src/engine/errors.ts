/** Every code starts with `WARE_`, and never changes. */
export type ErrorCode = `WARE_${string}`

/** An error with a stable code. It passes `instanceof WareError`, without that class being in a flavour's bundle. */
export type CodedError = Error & { readonly code: ErrorCode }

/**
 * Makes a WareError.
 *
 * @example
 * throw wareError('WARE_NO_ROUTE', 'Expected a route for the input')
 */
export function wareError(code: ErrorCode, message: string, options?: { cause: unknown }): CodedError {
  return Object.assign(Error(message, options), { code, name: 'WareError' })
}

/** Makes the TypeError for bad input. */
export function invalidArgument(message: string): CodedError {
  return Object.assign(TypeError(message), { code: 'WARE_INVALID_ARGUMENT' as const })
}

/** `String(value)`, but it never throws. */
export function toText(value: unknown): string {
  try {
    return String(value)
  } catch {
    return typeof value
  }
}

/**
 * The message for a value that is not what was expected.
 *
 * @example
 * expected('an array as the steps', 5) // 'Expected an array as the steps, not number "5"'
 */
export function expected(wanted: string, value: unknown): string {
  return `Expected ${wanted}, not ${typeof value} "${toText(value)}"`
}

/** Throws unless `value` is a function. `role` says where it was given, such as `'the callback'`. */
export function expectFunction(value: unknown, role: string): void {
  if (typeof value !== 'function') throw invalidArgument(expected(`a function as ${role}`, value))
}
