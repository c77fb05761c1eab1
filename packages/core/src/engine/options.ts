import { expected, invalidArgument } from './errors.js'

/**
 * Throws unless `options` can be meant as options: an object that has one of the `known` keys, or is plain and empty.
 * Other keys may stand beside a known one.
 */
export function expectOptions(options: unknown, known: readonly string[], role: string, advice: string): void {
  if (typeof options === 'object' && options && (known.some((key) => key in options) || isEmpty(options))) return
  throw invalidArgument(expected(`{ ${known.join(', ')} } as ${role}`, options, advice))
}

function isEmpty(options: object): boolean {
  return {}.toString.call(options) === '[object Object]' && Object.keys(options).length === 0
}
