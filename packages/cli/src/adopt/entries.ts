import { createHash } from 'node:crypto'
import { DEPENDENCY_FIELDS, isRecord, isYaml, parseFile, valueAt } from '../project/manifest.js'
import type { Source } from '../project/text-file.js'
import { removeFromJson, setInJson } from './edit-json.js'
import { removeFromYaml, setInYaml } from './edit-yaml.js'
import type { Layout, Replaced } from './record.js'
import { splice } from './splice.js'

/** A value in one of the project's manifests. */
export interface Entry {
  path: string
  keys: string[]
  value: string
}

/** The fields of a package.json or pnpm-workspace.yaml that say what to install. */
export const SPECIFIER_FIELDS = [
  ...DEPENDENCY_FIELDS.map((field) => [field]),
  ['overrides'],
  ['resolutions'],
  ['pnpm', 'overrides'],
]

/** Every string in these fields of a manifest, however deep. */
export function entriesIn(path: string, data: unknown, fields: string[][]): Entry[] {
  return fields.flatMap((keys) => {
    const value = valueAt(data, keys)
    if (typeof value === 'string') return { path, keys, value }
    const inner = isRecord(value) ? Object.keys(value).map((key) => [...keys, key]) : []
    return entriesIn(path, data, inner)
  })
}

/** Whether two entries of one file are in the same place. */
export function haveSameKeys(one: { keys: string[] }, other: { keys: string[] }): boolean {
  return one.keys.join('\n') === other.keys.join('\n')
}

/** The text of a manifest with one value set. */
export function withValue({ path, text }: Source, keys: string[], value: unknown): string {
  return isYaml(path) ? setInYaml(text, keys as [string, string], value) : setInJson(text, keys, value)
}

/** The text of a manifest with these entries as they were. A field that this leaves empty goes too. */
export function withRestored({ path, text }: Source, entries: Replaced[]): string {
  return entries.reduceRight(
    (text, { keys, was }) => (was === undefined ? without({ path, text }, keys) : withValue({ path, text }, keys, was)),
    text,
  )
}

function without(file: Source, keys: string[]): string {
  const above = keys.slice(0, -1)
  const isAlone = Object.keys(valueAt(parseFile(file), above) as object).length === 1
  if (isAlone && above.length) return without(file, above)
  return (isYaml(file.path) ? removeFromYaml : removeFromJson)(file.text, keys)
}

/** What it takes to get from a restored text to the one that was there, such as a field that was empty. */
export function layoutBetween(restored: string, original: string): Layout | undefined {
  if (restored === original) return undefined
  let start = 0
  while (restored[start] === original[start]) start++
  let shared = 0
  const room = Math.min(restored.length, original.length) - start
  while (shared < room && restored.at(-1 - shared) === original.at(-1 - shared)) shared++
  const text = original.slice(start, original.length - shared)
  return { sha256: hashOf(restored), start, end: restored.length - shared, text }
}

/** A restored text in its earlier layout, unless the user has changed it since. */
export function withLayout(restored: string, layout: Layout | undefined): string {
  return layout?.sha256 === hashOf(restored) ? splice(restored, layout.start, layout.end, layout.text) : restored
}

function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex')
}
