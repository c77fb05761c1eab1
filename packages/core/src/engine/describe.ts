// Values as messages show them. Nothing here throws, whatever it is given.

/** `String(value)`, but it never throws. */
export function toText(value: unknown): string {
  try {
    return String(value)
  } catch {
    return typeof value
  }
}

/** What a value is, in a few words: never a function's source, nor `[object Object]`. */
export function describeValue(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  try {
    if (typeof value === 'function') return `a function (${value.name || 'anonymous'})`
    if (typeof value === 'object') return describeObject(value)
  } catch {
    return `an unreadable ${typeof value}`
  }
  return `${typeof value} "${toText(value)}"`
}

function describeObject(value: object): string {
  if (Array.isArray(value)) return 'an array'
  if ('runSync' in value) return 'a pipeline'
  const className = value.constructor?.name
  if (className && className !== 'Object') return `an instance of ${className}`
  const keys = Object.keys(value)
  return keys.length > 0 ? `an object { ${keys.slice(0, 9).join(', ')} }` : 'an empty object'
}
