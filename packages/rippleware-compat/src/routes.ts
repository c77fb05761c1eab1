import { type AnyFunction, isAsyncFunction, wareError } from '@ware/core/engine'
import typeCheck from 'type-check'
import { createHooks, type Position, type Scope } from './hooks.js'
import type { Route } from './types.js'

export type Test = (input: unknown, meta: unknown, scope: Scope) => unknown

export function isRoute(entry: unknown): entry is Route {
  if (!Array.isArray(entry) || entry.length !== 2) return false
  const [test, target] = entry
  return (typeof test === 'string' || typeof test === 'function') && typeof target === 'function'
}

export function compileTest(test: Route[0], where: string, position: Position): Test {
  if (typeof test === 'string') return compileType(test, where)
  expectSynchronous(test, `a route test of ${where}`)
  return (input, meta, scope) => test(input, createHooks(scope, position, meta))
}

/** For the functions that are not awaited, whose promise would be taken for their answer. */
export function expectSynchronous(fn: AnyFunction, role: string): void {
  if (!isAsyncFunction(fn)) return
  throw wareError(
    'WARE_ASYNC_FUNCTION',
    `Expected a synchronous function as ${role}, not an async one. Await in a handler`,
  )
}

function compileType(source: string, where: string): Test {
  try {
    const type = typeCheck.parseType(source)
    return (input) => typeCheck.parsedTypeCheck(type, input as never)
  } catch (cause) {
    const message = `Expected a type-check string in ${where}, not "${source}". Write it like '[Number]'`
    throw wareError('WARE_INVALID_TYPE', message, { cause })
  }
}
