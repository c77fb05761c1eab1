import { type jsonpath, Nothing } from 'json-p3'

// A filter in rippleware's paths reads as JavaScript: `@.x` tests truthiness, `.length` is a member like any other,
// and `&&` and `||` stop early. This walks json-p3's parse tree by those rules, and runs no code.

type Expression = jsonpath.expressions.FilterExpression

/** Thrown where JavaScript would fail to read a member of `undefined`, which leaves the item out. */
const UNREADABLE = Symbol()

export function holds(expression: Expression, context: jsonpath.FilterContext): boolean {
  try {
    return !!evaluate(expression, context)
  } catch (error) {
    if (error !== UNREADABLE) throw error
    return false
  }
}

/** Own members and those of the value's class, but not what every object inherits, such as `constructor`. */
export function hasMember(value: object, name: string | number): boolean {
  return Object.hasOwn(value, name) || (name in value && !(name in Object.prototype))
}

function evaluate(expression: Expression, context: jsonpath.FilterContext): unknown {
  if ('left' in expression) {
    const { left, operator, right } = expression as jsonpath.expressions.InfixExpression
    if (operator === '&&') return evaluate(left, context) && evaluate(right, context)
    if (operator === '||') return evaluate(left, context) || evaluate(right, context)
    return compare(evaluate(left, context), operator, evaluate(right, context))
  }
  if ('right' in expression) return !evaluate(expression.right as Expression, context)
  if ('path' in expression) return read(expression as jsonpath.expressions.FilterQuery, context)

  // A literal, or one of the standard's functions.
  const value = expression.evaluate(context)
  return value === Nothing ? undefined : value
}

function read(query: jsonpath.expressions.FilterQuery, context: jsonpath.FilterContext): unknown {
  if (!query.path.singularQuery()) return !(query.evaluate(context) as jsonpath.JSONPathNodeList).empty()

  let value: unknown = query.token.value === '@' ? context.currentValue : context.rootValue
  for (const { selectors } of query.path.segments) {
    if (value === undefined || value === null) throw UNREADABLE
    const { name, index } = selectors[0] as { name?: string; index?: number }
    const key = (name ?? index) as string | number
    value = hasMember(Object(value), key) ? (value as Record<string, unknown>)[key] : undefined
  }
  return value
}

function compare(left: unknown, operator: string, right: unknown): boolean {
  if (operator === '==') return left === right
  if (operator === '!=') return left !== right
  if (typeof left !== typeof right || (typeof left !== 'number' && typeof left !== 'string')) return false
  if (left === right) return operator.endsWith('=')
  return operator.startsWith('<') ? left < (right as typeof left) : left > (right as typeof left)
}
