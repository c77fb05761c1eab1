import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser'
import { type Document, parseDocument, visit } from 'yaml'
import { Mistake } from '../mistake.js'
import type { Identity } from '../package.js'
import { malformed, readTextFile, type Source } from './text-file.js'

/** A parsed package.json or pnpm-workspace.yaml. */
export type Manifest = Identity & Record<string, unknown>

/** The fields of a package.json that cause an install. */
export const DEPENDENCY_FIELDS = ['dependencies', 'optionalDependencies', 'devDependencies'] as const

/** `value` if it is an object with keys, and otherwise an empty one. */
export function recordOf(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {}
}

/** Whether `value` is an object with keys. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** What is found in `data` by following these keys. */
export function valueAt(data: unknown, keys: string[]): unknown {
  return keys.reduce((value, key) => recordOf(value)[key], data)
}

/** The path of a folder's manifest. pnpm also takes a package.yaml. */
export function manifestIn(folder: string): string {
  const paths = ['package.json', 'package.yaml'].map((name) => join(folder, name))
  return paths.find(existsSync) ?? (paths[0] as string)
}

/** A folder's manifest. The root of a pnpm workspace may have none, which gives one with no keys. */
export function readManifest(folder: string): Manifest {
  return parseFile(readTextFile(manifestIn(folder)))
}

/** Whether a manifest or a file of settings is written in YAML, and not in JSON. */
export function isYaml(path: string): boolean {
  return /\.ya?ml$/.test(path)
}

/** Parses JSON or YAML, by the file's name. A file that is not there has no keys. */
export function parseFile(file: Source): Manifest {
  if (!file.text && !existsSync(file.path)) return {}
  return isYaml(file.path) ? fromYaml(file) : fromJson(file)
}

/** Reads a JSON file, with the comments and trailing commas that Bun allows. */
export function readJson(path: string): Manifest {
  return fromJson(readTextFile(path))
}

function fromJson(file: Source): Manifest {
  const errors: ParseError[] = []
  const value = parse(file.text, errors, { allowTrailingComma: true })
  const [error] = errors
  if (!error) return expectRecord(file, value)
  const words = printParseErrorCode(error.error).replace(/\B[A-Z]/g, ' $&')
  throw malformed(file, error.offset, words.toLowerCase())
}

/** Parses YAML as pnpm does, for which a lone carriage return ends a line too. Offsets are those of `text`. */
export function parseYaml(text: string): Document.Parsed {
  return parseDocument(text.replace(/\r(?!\n)/g, '\n'), { prettyErrors: false })
}

/** Reads a YAML file. One that is empty, or not there, has no keys. */
export function readYaml(path: string): Manifest {
  return fromYaml(readTextFile(path))
}

function fromYaml(file: Source): Manifest {
  const document = parseYaml(file.text)
  const [error] = document.errors
  if (error) throw malformed(file, error.pos[0], error.message)
  visit(document, {
    Alias(_key, alias) {
      if (!alias.resolve(document)) throw malformed(file, alias.range?.[0] as number, `*${alias.source} has no anchor`)
    },
  })
  return expectRecord(file, document.toJS() ?? {})
}

function expectRecord({ path }: Source, value: unknown): Manifest {
  if (isRecord(value)) return value
  throw new Mistake(`${path} is malformed: expected an object with keys. Mend it, and run this again.`)
}
