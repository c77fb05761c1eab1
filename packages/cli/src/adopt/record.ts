import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { Mistake } from '../mistake.js'
import { isRecord, readJson } from '../project/manifest.js'
import type { Changes } from './changes.js'
import { FORMAT } from './tarball.js'

// Projects commit this file, so every later release must read it.

/** The name of the file, beside the tarballs, that says what an adoption replaced. */
export const RECORD = 'ware-adoption.json'

/** A value in a manifest that `ware adopt` set. */
export interface Replaced {
  keys: string[]
  /** What was there. It is absent if nothing was. */
  was?: unknown
  /** Set where nothing had stored what was there, so that `was` is a guess. */
  assumed?: true
}

/** The splice that gives a file its earlier layout, once its values are back and its text has this hash. */
export interface Layout {
  sha256: string
  start: number
  end: number
  text: string
}

/** What an adoption did to one file. */
export interface FileRecord {
  entries: Replaced[]
  created?: true
  layout?: Layout
}

/** Each file's record, by its path from the root. */
export type Records = Record<string, FileRecord>

/** The records in a folder of drop-ins. Format 1 has none. */
export function readRecords(folder: string): Records {
  const path = join(folder, RECORD)
  if (!existsSync(path)) return {}
  const { format, files } = readJson(path)
  if (typeof format === 'number' && format > FORMAT) {
    throw new Mistake(`${path} is in format ${format}, from a later release than this one. Use that release.`)
  }
  if (format === FORMAT && isRecord(files) && Object.values(files).every(isFileRecord)) return files as Records
  throw new Mistake(`${path} is not as ware adopt wrote it. Restore it from version control, or delete it.`)
}

/** Plans to store the records. A file that says the same in another layout is left as it is. */
export function planRecords(folder: string, files: Records, changes: Changes): void {
  if (isDeepStrictEqual(readRecords(folder), files)) return
  changes.set(join(folder, RECORD), Buffer.from(`${JSON.stringify({ format: FORMAT, files }, null, 2)}\n`))
}

function isFileRecord(record: unknown): boolean {
  if (!isRecord(record) || !Array.isArray(record.entries)) return false
  return record.entries.every(isReplaced) && (record.layout === undefined || isLayout(record.layout))
}

function isReplaced(entry: unknown): boolean {
  return isRecord(entry) && Array.isArray(entry.keys) && entry.keys.every((key) => typeof key === 'string')
}

function isLayout(layout: unknown): boolean {
  return isRecord(layout) && [layout.start, layout.end].every(Number.isInteger) && typeof layout.text === 'string'
}
