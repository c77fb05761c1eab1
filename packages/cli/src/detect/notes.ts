import { fileURLToPath } from 'node:url'
import { attempt, Depth, getShared, Locator } from '@ware/core/internal'
import { inDist } from '../dist.js'
import type { LibraryName } from '../libraries.js'
import type { AccountWriter, Finding, Place } from '../swap/account.js'
import { type Case, rowFor } from './rows.js'
import { onEmptyStack } from './turn.js'

/** Who met a difference: a function of the program's, or whatever called one of ours. */
export type Culprit = { role: 'step' | 'callback'; fn: object; name?: string } | { role: 'call'; callee: Callee }

// biome-ignore lint/complexity/noBannedTypes: it is what `Error.captureStackTrace` takes
type Callee = Function

/** Notes that a copy met a case. */
export type Note = (met: Case, culprit: Culprit) => void

/** Turns what was met into findings, with their places. */
export class Notes {
  readonly #account: Pick<AccountWriter, 'add'>
  /** Finding a place is slow, and a step may meet a difference at each of its calls. */
  readonly #noted = new WeakMap<object, Set<string>>()
  #locator: Locator | undefined

  constructor(account: Pick<AccountWriter, 'add'>) {
    this.#account = account
  }

  add(library: LibraryName, met: Case, culprit: Culprit): void {
    const row = rowFor(library, met)
    if (!row) return
    const write = (): void => {
      const found = this.#identify(library + row, culprit)
      if (found) this.#account.add('finding', { library, row, ...found })
    }
    // Finding a function's place takes more stack than may be left.
    if (culprit.role !== 'call' && getShared().depth > Depth.Inline) onEmptyStack(write)
    else write()
  }

  #identify(key: string, culprit: Culprit): Omit<Finding, 'library' | 'row'> | undefined {
    if (culprit.role === 'call') return { role: 'call', place: attempt(() => callerOf(culprit.callee)) }

    const { role, fn, name = String(Reflect.get(fn, 'name')) } = culprit
    const noted = this.#noted.get(fn) ?? new Set()
    if (noted.has(key)) return undefined
    this.#noted.set(fn, noted.add(key))

    return { role, name, place: this.placeOf(fn) }
  }

  /** Where a function is defined. */
  placeOf(fn: object): Place | undefined {
    this.#locator ??= new Locator()
    const position = this.#locator.positionOf(fn)
    const source = position && this.#locator.sourceOf(position)
    return source && { path: source.path, line: source.line + 1 }
  }
}

/** From the text of a stack, because tools such as tsx have applied their source maps to that. */
function callerOf(callee: Callee): Place | undefined {
  const holder = { stack: '' }
  Error.captureStackTrace(holder, callee)
  return [...holder.stack.matchAll(/^ +at (?:async )?(?:[^/\\\n]*? \()?(.+):(\d+):\d+\)?$/gm)]
    .map(([, path = '', line]) => ({ path: path.startsWith('file:') ? fileURLToPath(path) : path, line: Number(line) }))
    .find(({ path }) => !path.startsWith('node:') && !path.startsWith(inDist('')))
}
