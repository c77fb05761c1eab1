import { basename, isAbsolute, relative } from 'node:path'
import { MARKS } from '../engine/shared.js'
import type { MaybeMarked } from '../engine/step.js'
import type { StepStart } from '../observe/events.js'
import { isExecutable } from '../pipeline/run/nestable.js'
import { Locator, type Position } from './locate.js'
import { keyOf, Positions, textOf } from './positions.js'
import type { Row } from './record.js'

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
    if (isExecutable(step)) name ||= '(nested pipeline)'
    const fn = (step as MaybeMarked)[MARKS]?.fn ?? step
    if (typeof fn !== 'function') return this.#limitedRow(`:${name}`, name, undefined)
    const position = this.#positions.of(fn, index)
    // Where positions cannot be had, its text still keeps most anonymous steps apart.
    return this.#limitedRow(`${keyOf(position) ?? textOf(fn).slice(0, 200)}:${name}`, name, position)
  }

  #limitedRow(key: string, name: string, position: Position | undefined): Row {
    if (this.#rows.size >= MAX_ROWS && !this.#rows.has(key)) return this.#row('', '(other steps)', undefined)
    return this.#row(key, name, position)
  }

  /** Gives a row its location, and a name if it had none. */
  describe(row: Row): void {
    const position = this.#undescribed.get(row)
    this.#undescribed.delete(row)
    const source = position && this.#locator.sourceOf(position)
    if (source) {
      const { file, owner } = describeFile(source.path, this.#cwd)
      row.id = `${source.path}:${source.line}:${source.column}:${row.name}`
      row.location = `${file}:${source.line + 1}`
      row.name ||= owner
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

/** A short path for a file, and what to call an anonymous function in it: its package, or else the file. */
export function describeFile(path: string, cwd: string): { file: string; owner: string } {
  const inPackage = /^(?:.*\/)?node_modules\/(((?:@[^/]+\/)?[^/]+).*)/.exec(path.replaceAll('\\', '/'))
  if (inPackage) return { file: inPackage[1] as string, owner: inPackage[2] as string }
  return { file: isAbsolute(path) ? relative(cwd, path) : path, owner: basename(path) }
}
