import { expected, wareError } from '@ware/core/engine'
import {
  JSONPathEnvironment,
  JSONPathNode,
  type JSONPathQuery,
  JSONPathRecursionLimitError,
  type JSONValue,
  type jsonpath,
} from 'json-p3'
import { hasMember, holds } from './path-filters.js'

// json-p3 parses and walks, by RFC 9535. rippleware's paths are older than that, so here their spelling is brought up
// to date, and the selectors that mean something else in them are replaced.

type Selector = jsonpath.JSONPathSelector
type Select = (node: JSONPathNode) => JSONPathNode[]

/** How far `..` descends. It also ends the walk of circular data. */
const MAX_DESCENT = 1000

const QUOTED = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"/
const NUMBER = /(?<=[<>=(?&|,\s])((?:[+-]?(?:\d+\.\d*|\.\d+)|\+\d+)(?:[eE][+-]?\d+)?)/
const FROM_END = /\[\(\s*@\.length\s*-\s*(\d+)\s*\)]/
const EQUALITY = /([=!])==/
const NAME = /(\.\.?)([\w$\u0080-\uffff]+)/
/** Quoted text is matched only so that it is left as it is. */
const OLDER_SPELLINGS = new RegExp([QUOTED, NUMBER, FROM_END, EQUALITY, NAME].map((part) => part.source).join('|'), 'g')

/** Parses a path once. The function that it gives finds the array of the matches. */
export function compilePath(source: string, where: string): (input: unknown) => unknown[] {
  const query = parse(source, where)
  for (const segment of query.segments) {
    const descends = segment.toString().startsWith('..')
    const select = union(segment.selectors.map((selector) => adapt(selector, descends)))
    segment.selectors.splice(0, Infinity, { resolve: select, lazyResolve: select } as unknown as Selector)
  }

  return (input) => {
    if (Object(input) !== input)
      throw wareError(
        'WARE_PATH_INPUT',
        expected(`an object for the path "${source}" in ${where}`, input, 'Route other inputs past it'),
      )
    try {
      // The eager `query` overflows the stack on a long array.
      return Array.from(query.lazyQuery(input as JSONValue), ({ value }) => value)
    } catch (cause) {
      if (!(cause instanceof JSONPathRecursionLimitError)) throw cause
      const message = `Expected data that is under ${MAX_DESCENT} levels deep, and not circular, for the path "${source}" in ${where}`
      throw wareError('WARE_PATH_INPUT', `${message}. Name the fields in place of ..`, { cause })
    }
  }
}

function parse(source: string, where: string): JSONPathQuery {
  const root = source.startsWith('$') ? '' : /^[.[]/.test(source) ? '$' : '$.'
  const standard = (root + source).replace(OLDER_SPELLINGS, (text, number, fromEnd, equality, dots, name) => {
    // The standard refuses `.5`, `5.` and `+5`, and json-p3 refuses `0.5` too. Both take `5e-1`.
    if (number) return Number(number) ? Number(number).toExponential() : '0'
    if (fromEnd) return `[-${fromEnd}]`
    if (equality) return `${equality}=`
    // In brackets a name may start with a digit, and `@.a-1` cannot be misread as the name `a-1`.
    if (name) return `${dots === '..' ? dots : ''}['${name}']`
    return text
  })
  try {
    return new JSONPathEnvironment({ maxRecursionDepth: MAX_DESCENT }).compile(standard)
  } catch (cause) {
    throw wareError(
      'WARE_INVALID_PATH',
      `Expected a JSONPath, with no arithmetic or calls, in ${where}, not "${source}". Compute in a handler`,
      { cause },
    )
  }
}

function adapt(selector: Selector, descends: boolean): Select {
  if ('name' in selector) {
    const name = selector.name as string
    // Unlike the standard, a name also selects an index or the `length` of an array.
    const has = descends ? isEnumerable : hasMember
    return ({ value, location, root }) =>
      Object(value) === value && has(value as object, name)
        ? [new JSONPathNode((value as Record<string, JSONValue>)[name], [...location, name], root)]
        : []
  }
  if ('expression' in selector) {
    const { expression } = selector.expression as jsonpath.expressions.LogicalExpression
    selector.expression = { evaluate: (context: jsonpath.FilterContext) => holds(expression, context) }
  }
  return (node) => selector.resolve(node)
}

function isEnumerable(value: object, name: string): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, name)
}

/** Unlike the standard, a union gives each match once. */
function union(selects: Select[]): Select {
  if (selects.length === 1) return selects[0] as Select
  return (node) => {
    const matches = selects.flatMap((select) => select(node))
    return [...new Map(matches.map((match) => [String(match.location.slice(-1)), match])).values()]
  }
}
