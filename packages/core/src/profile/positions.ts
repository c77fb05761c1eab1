import type { Locator, Position } from './locate.js'

/** What is known of the closures that have one text, at one index of their runs. */
interface Family {
  position: Position | undefined
  /** How many have come. */
  size: number
  /** Whether two of them were found in different places. */
  isMixed: boolean
}

/** Shorter functions are often alike by chance. */
const LEAST_TEXT_LENGTH = 100
/** So many closures of a family are looked up, and then one in `SAMPLE`, a prime so as not to keep step with a cycle. */
const FIRST_LOOKS = 8
const SAMPLE = 31
const MAX_FAMILIES = 1000

/**
 * Remembers where functions are defined, and keeps none of them alive.
 *
 * A look-up takes a fifth of a millisecond, and unified makes each plugin's closure anew for each file: that alone
 * would slow remark-cli by a third. So closures with the same long text at the same index are taken to come from one
 * place, for as long as the samples agree.
 */
export class Positions {
  readonly #locator: Locator
  readonly #known = new WeakMap<object, Position | undefined>()
  readonly #families = new Map<string, Family>()

  constructor(locator: Locator) {
    this.#locator = locator
  }

  of(fn: object, index: number): Position | undefined {
    if (this.#known.has(fn)) return this.#known.get(fn)
    const text = textOf(fn)
    const key = `${index}:${text}`
    const family = this.#families.get(key)
    if (family && ++family.size > FIRST_LOOKS && family.size % SAMPLE && !family.isMixed) return family.position

    const position = this.#locator.positionOf(fn)
    this.#known.set(fn, position)
    if (family) family.isMixed ||= keyOf(position) !== keyOf(family.position)
    else if (text.length >= LEAST_TEXT_LENGTH && this.#families.size < MAX_FAMILIES)
      this.#families.set(key, { position, size: 1, isMixed: false })
    return position
  }
}

export function keyOf(position: Position | undefined): string | undefined {
  return position && `${position.scriptId}:${position.lineNumber}:${position.columnNumber}`
}

export function textOf(fn: object): string {
  return Function.prototype.toString.call(fn)
}
