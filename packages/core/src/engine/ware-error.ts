import { toText } from './describe.js'
import { addWareFields, type ErrorCode } from './errors.js'

/**
 * A failure that ware itself found. Match on `code`, not on the message.
 *
 * @example
 * if (error instanceof WareError && error.code === 'WARE_TIMEOUT') retry()
 */
export class WareError extends Error {
  declare readonly code: ErrorCode

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message)
    addWareFields(this, code, options)
  }

  // Goes by the code, so that it holds for errors from any copy of core, and for the TypeErrors about bad input.
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` is a subclass, when one is asked about
    if (this !== WareError) return super[Symbol.hasInstance](value)
    return value instanceof Error && 'code' in value && /^WARE_/.test(toText(value.code))
  }
}
