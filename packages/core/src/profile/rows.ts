import { basename, isAbsolute, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { StepStart } from '../observe/events.js'
import { EXECUTE } from '../pipeline/nestable.js'
import { Locator, type Position } from './locate.js'

/** The totals of all calls of the functions with one name and one place in the source. */
export interface Row {
  name: string
  position: Position | undefined
  /** Package or path, file and line. Known once `resolve` has run. */
  location: string
  calls: number
  errors: number
  /** Milliseconds. */
  ownTime: number
  /** How many calls are waiting for their `next`, and how many for their promise. */
  pending: { next: number; promise: number }
  /** How deeply its latest call was nested in other runs. */
  level: number
}

/** A program that names its steps after its data could otherwise make rows without end. */
export const MAX_ROWS = 1000

/** Rows go by place and name, not by function, so that new closures make no new rows. */
export class Rows {
  readonly #locator = new Locator()
  readonly #rows = new Map<string, Row>()
  /** Read now, because by the end the program may have left it, or removed it. */
  readonly #folder = process.cwd()

  rowOf({ fn, name }: StepStart): Row {
    if (EXECUTE in Object(fn)) name ||= '(nested pipeline)'
    const position = this.#locator.positionOf(fn)
    const key = `${position?.scriptId}:${position?.lineNumber}:${position?.columnNumber}:${name}`
    if (this.#rows.size >= MAX_ROWS && !this.#rows.has(key)) return this.#row('', '(other steps)', undefined)
    return this.#row(key, name, position)
  }

  /** Gives each row its location, and a name if it had none. */
  resolve(): Row[] {
    const rows = [...this.#rows.values()]
    const urls = this.#locator.scriptUrls()
    for (const row of rows) {
      const url = row.position && urls.get(row.position.scriptId)
      const { file, owner } = url ? describeScript(url, this.#folder) : { file: '', owner: '(anonymous)' }
      row.location = file ? `${file}:${(row.position as Position).lineNumber + 1}` : '(unknown)'
      row.name ||= owner
    }
    return rows
  }

  #row(key: string, name: string, position: Position | undefined): Row {
    let row = this.#rows.get(key)
    if (!row) {
      row = {
        name,
        position,
        location: '',
        calls: 0,
        errors: 0,
        ownTime: 0,
        pending: { next: 0, promise: 0 },
        level: 0,
      }
      this.#rows.set(key, row)
    }
    return row
  }
}

/** A short path for a script, and what to call an anonymous function in it: its package, or else its file. */
export function describeScript(url: string, folder: string): { file: string; owner: string } {
  const path = url.startsWith('file:') ? fileURLToPath(url) : url
  const inPackage = /.*\/node_modules\/(((?:@[^/]+\/)?[^/]+).*)/.exec(path.replaceAll('\\', '/'))
  if (inPackage) return { file: inPackage[1] as string, owner: inPackage[2] as string }
  return { file: isAbsolute(path) ? relative(folder, path) : path, owner: basename(path) }
}
