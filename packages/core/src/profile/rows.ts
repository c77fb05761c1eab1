import { basename, isAbsolute, relative } from 'node:path'
import { EARLY_RUN, MARKS } from '../engine/shared.js'
import type { MaybeMarked } from '../engine/step.js'
import type { StepStart } from '../observe/events.js'
import { Locator, type Position } from './locate.js'
import { keyOf, Positions, textOf } from './positions.js'
import type { Row } from './record.js'
import type { Source } from './script.js'

/** What a guide calls a row. An empty name gives way to the package or the file. */
export type Label = Pick<Row, 'id' | 'name' | 'kind'>

/** A program that names its steps after its data could otherwise make rows without end. */
export const MAX_ROWS = 1000

/** Rows go by place and name, not by function, so that new closures make no new rows. */
export class Rows {
  readonly #locator = new Locator()
  readonly #rows = new Map<string, Row>()
  readonly #positions = new Positions(this.#locator)
  readonly #undescribed = new Map<Row, Position>()
  readonly #cwd: string

  constructor(cwd: string) {
    this.#cwd = cwd
  }

  all(): Row[] {
    return [...this.#rows.values()]
  }

  rowOf({ fn: step, name, index }: StepStart): Row {
    if (EARLY_RUN in Object(step)) name ||= '(nested pipeline)'
    const fn = (step as MaybeMarked)[MARKS]?.fn ?? step
    if (typeof fn !== 'function') return this.#limitedRow(`:${name}`, name, undefined)
    const position = this.#positions.of(fn, index)
    return this.#limitedRow(`${keyOf(position) ?? startOfText(fn)}:${name}`, name, position)
  }

  /** The row with this `id`, which must be the same in every process. A new one is located at `fn`. */
  labelled({ id, name, kind }: Label, fn: object): Row {
    const known = this.#rows.get(id)
    if (known) return known
    const row = this.#limitedRow(id, name, this.#locator.positionOf(fn))
    this.describe(row)
    return this.#rows.has(id) ? Object.assign(row, { id, kind }) : row
  }

  /** Says that a row's work is done by `fn`. */
  relocate(row: Row, fn: object): void {
    const source = this.#sourceOf(this.#locator.positionOf(fn))
    if (source) row.location = this.#locationOf(source)
  }

  /** Where `fn` is defined, in words that are the same in every process. `index` is its place in a list. */
  placeOf(fn: object, index: number): string {
    const source = this.#sourceOf(this.#positions.of(fn, index))
    return source ? placeOf(source) : startOfText(fn)
  }

  #sourceOf(position: Position | undefined): Source | undefined {
    return position && this.#locator.sourceOf(position)
  }

  #locationOf({ path, line }: Source): string {
    return `${describeFile(path, this.#cwd).file}:${line + 1}`
  }

  #limitedRow(key: string, name: string, position: Position | undefined): Row {
    if (this.#rows.size >= MAX_ROWS && !this.#rows.has(key)) return this.#row('', '(other steps)', undefined)
    return this.#row(key, name, position)
  }

  /** Gives a row its location, and a name if it had none. */
  describe(row: Row): void {
    const source = this.#sourceOf(this.#undescribed.get(row))
    this.#undescribed.delete(row)
    if (source) {
      row.id = `${placeOf(source)}:${row.name}`
      row.location = this.#locationOf(source)
      row.name ||= describeFile(source.path, this.#cwd).owner
    }
    row.name ||= '(anonymous)'
  }

  #row(key: string, name: string, position: Position | undefined): Row {
    let row = this.#rows.get(key)
    if (!row) {
      row = {
        number: this.#rows.size,
        id: key,
        name,
        location: '(unknown)',
        calls: 0,
        errors: 0,
        running: 0,
        waiting: 0,
        waiters: 0,
        pending: { next: 0, promise: 0 },
        pendingSince: 0,
        level: 0,
      }
      this.#rows.set(key, row)
      if (position) this.#undescribed.set(row, position)
    }
    return row
  }
}

function placeOf({ path, line, column }: Source): string {
  return `${path}:${line}:${column}`
}

/** Where positions cannot be had, this still keeps most anonymous steps apart. */
function startOfText(fn: object): string {
  return textOf(fn).slice(0, 200)
}

/** A short path for a file, and what to call an anonymous function in it: its package, or else the file. */
export function describeFile(path: string, cwd: string): { file: string; owner: string } {
  const inPackage = /^(?:.*\/)?node_modules\/(((?:@[^/]+\/)?[^/]+).*)/.exec(path.replaceAll('\\', '/'))
  if (inPackage) return { file: inPackage[1] as string, owner: inPackage[2] as string }
  return { file: isAbsolute(path) ? relative(cwd, path) : path, owner: basename(path) }
}
