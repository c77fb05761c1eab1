import { inspect, types } from 'node:util'
import { isError, isObject, isThenable } from '../engine/values.js'

// Not `isDeepStrictEqual`. That gives no path, and it compares prototypes by identity, so under Jest a clone, which is
// of Node's realm, never equals an object that the test has made.

/** A place where two values differ. */
export interface Difference {
  /** As in `.items[0].price`, or `''` for the values themselves. */
  path: string
  before: unknown
  after: unknown
  /** Both may be alike, but their content cannot be read without using it up. */
  isUnreadable?: boolean
}

/** Stands for a field that one side lacks, which is not the same as `undefined`. */
const MISSING = { [inspect.custom]: () => '(missing)' }

/** Gives the differences, outermost first. */
export function findDifferences(first: unknown, second: unknown): Difference[] {
  const differences: Difference[] = []
  const visited = new Map<object, Set<object>>()
  // The loop also visits what it adds, so neither depth nor a cycle can overflow the stack.
  const pairs: Difference[] = [{ path: '', before: first, after: second }]
  for (const pair of pairs) {
    const { path, before, after } = pair
    if (Object.is(before, after)) continue
    if (!isObject(before) || !isObject(after) || kindOf(before) !== kindOf(after)) differences.push(pair)
    else if (isUnreadable(before)) differences.push({ ...pair, isUnreadable: true })
    else if (contentOf(before) !== contentOf(after)) differences.push(pair)
    else if (!visited.get(before)?.has(after)) {
      visited.set(before, (visited.get(before) ?? new Set()).add(after))
      const [these, those] = [partsOf(before), partsOf(after)]
      for (const key of new Set([...these.keys(), ...those.keys()])) {
        pairs.push({ path: path + key, before: partAt(these, key), after: partAt(those, key) })
      }
    }
  }
  return differences
}

function partAt(parts: Map<string, unknown>, key: string): unknown {
  return parts.has(key) ? parts.get(key) : MISSING
}

function tagOf(value: object): string {
  return {}.toString.call(value).slice('[object '.length, -1)
}

/** A class goes by its name, so that realms do not matter. So does a function: each side makes its own closures. */
function kindOf(value: object): string {
  if (value === MISSING) return 'missing'
  if (typeof value === 'function') return `function ${value.name}`
  return `${tagOf(value)} ${Object.getPrototypeOf(value)?.constructor?.name ?? 'Object'}`
}

function isUnreadable(value: object): boolean {
  return (
    isThenable(value) ||
    Symbol.asyncIterator in value ||
    /^(Response|Request|Blob|File|Weak\w+|.*(Iterator|Generator))$/.test(tagOf(value))
  )
}

/** What a built-in object, such as a date, a URL or a buffer, holds outside its fields. */
function contentOf(value: object): string | undefined {
  if (ArrayBuffer.isView(value)) return Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('latin1')
  if (types.isAnyArrayBuffer(value)) return Buffer.from(value).toString('latin1')
  const hasOnlyParts = typeof value === 'function' || isError(value) || /^(Object|Array|Map|Set)$/.test(tagOf(value))
  return hasOnlyParts ? undefined : inTotal(value)
}

function inTotal(value: unknown): string {
  return inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null, sorted: true })
}

/** What is inside a value, by the end of its path. */
function partsOf(value: object): Map<string, unknown> {
  const parts = new Map<string, unknown>()
  if (typeof value === 'function' || ArrayBuffer.isView(value)) return parts
  const keys = Reflect.ownKeys(value).filter((key) => ({}).propertyIsEnumerable.call(value, key))
  // An error's stack is left out, since it differs whenever code has moved.
  if (isError(value)) keys.unshift(...['name', 'message', 'code', 'cause', 'errors'].filter((key) => key in value))
  for (const key of keys) parts.set(toPath(key), Reflect.get(value, key))

  if (Array.isArray(value)) parts.set('.length', value.length)
  else if (types.isMap(value) || types.isSet(value)) addMembers(parts, value)
  // A class with private fields shows them nowhere else.
  else if (parts.size === 0 && 'toJSON' in value && typeof value.toJSON === 'function') {
    parts.set('.toJSON()', value.toJSON())
  }
  return parts
}

function toPath(key: string | symbol): string {
  if (typeof key === 'string' && /^\d+$/.test(key)) return `[${key}]`
  return typeof key === 'string' && /^[\w$]+$/.test(key) ? `.${key}` : `[${inspect(key)}]`
}

/** Members go by their content, so their order does not matter. */
function addMembers(parts: Map<string, unknown>, collection: Map<unknown, unknown> | Set<unknown>): void {
  const isMap = types.isMap(collection)
  for (const [key, member] of collection.entries()) {
    let path = `.${isMap ? 'get' : 'has'}(${inTotal(key).replace(/\n */g, ' ')})`
    // Two objects may look the same.
    while (parts.has(path)) path += '′'
    parts.set(path, isMap ? member : true)
  }
}
