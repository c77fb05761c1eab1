import { isUtf8 } from 'node:buffer'
import { readFileSync, writeFileSync } from 'node:fs'
import { attempt } from '@ware/core/internal'
import { Mistake } from '../mistake.js'

/** A text, and the file that it belongs in. */
export interface Source {
  path: string
  /** Without a byte-order mark. */
  text: string
}

/** A file's text, and how to save other text in the same way. */
export interface TextFile extends Source {
  encode(text: string): Buffer
}

const BOM = '\uFEFF'

/** The bytes of a file, or `undefined` if there is none. */
export function readIfThere(path: string): Buffer | undefined {
  try {
    return readFileSync(path)
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined
    throw new Mistake(`Cannot read ${path} (${code}).`)
  }
}

/** Reads a manifest or a lockfile. One that is not there counts as empty. */
export function readTextFile(path: string): TextFile {
  const bytes = readIfThere(path) ?? Buffer.alloc(0)
  if (bytes.includes(0)) throw new Mistake(`Expected UTF-8 in ${path}, not UTF-16 or binary data. Save it as UTF-8.`)
  // Package managers put up with a legacy code page. Latin-1 keeps each of its bytes, and all that we add is ASCII.
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1'
  const whole = bytes.toString(encoding)
  const mark = whole.startsWith(BOM) ? BOM : ''
  return { path, text: whole.slice(mark.length), encode: (text) => Buffer.from(mark + text, encoding) }
}

/** The mistake of a file that does not parse. */
export function malformed({ path, text }: Source, offset: number, reason: string): Mistake {
  const line = linesOf(text.slice(0, offset)).length
  return new Mistake(`${path} is malformed at line ${line}: ${reason}. Mend it, and run this again.`)
}

/** The lines of a text, whichever way they end. */
function linesOf(text: string): string[] {
  return text.split(/\r\n?|\n/)
}

/** The lines of a file that is only searched, so that no encoding is a mistake. One that cannot be read has none. */
export function skimLines(path: string): string[] {
  const bytes = attempt(() => readFileSync(path)) ?? Buffer.alloc(0)
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8'
  return linesOf(new TextDecoder(encoding).decode(bytes))
}

/** Changes a file's text, and keeps its encoding. */
export function editTextFile(path: string, change: (text: string) => string): void {
  const { text, encode } = readTextFile(path)
  writeFileSync(path, encode(change(text)))
}
