import { existsSync } from 'node:fs'
import { basename } from 'node:path'
import { parseAllDocuments } from 'yaml'
import { classify } from '../package.js'
import { readJson, recordOf } from '../project/manifest.js'
import { readTextFile } from '../project/text-file.js'
import { tarballsNamedIn } from '../vendor-name.js'
import type { Manager } from './manager.js'
import { npmEntriesOf } from './npm-lockfile.js'

/** A package that a lockfile pins. */
export interface Locked {
  name: string
  version: string
  /** Whether it comes from one of our tarballs. */
  isDropIn?: boolean
}

/** In both Yarns an entry starts at the margin with `name@range`, and the rest of it is indented. */
export const YARN_ENTRY = /^"?@?[^@\s#]+@.*\r?\n(?: .*(?:\r?\n|$))+/gm

const READERS: Record<string, (path: string) => Locked[]> = {
  'package-lock.json': (path) => npmEntriesOf(readJson(path)),
  'npm-shrinkwrap.json': (path) => npmEntriesOf(readJson(path)),
  'pnpm-lock.yaml': (path) =>
    parseAllDocuments(readTextFile(path).text)
      .flatMap((document) => Object.keys(recordOf(recordOf(document.toJS()).packages)))
      .map((key) => splitAtVersion(key.replace(/^\/|\(.*/g, ''))),
  'yarn.lock': (path) => [...readTextFile(path).text.matchAll(YARN_ENTRY)].map(([entry]) => readYarnEntry(entry)),
  'bun.lock': (path) =>
    Object.values(recordOf(readJson(path).packages)).map((entry) => splitAtVersion(String((entry as unknown[])[0]))),
}

/** What the project's lockfile pins. Bun's older, binary one cannot be read. */
export function readLocked({ lockfiles }: Manager): Locked[] {
  const path = lockfiles.find(existsSync)
  return (path && READERS[basename(path)]?.(path)) || []
}

/** The packages that were locked before, and are now at a version that was not. */
export function findMoved(before: Locked[], after: Locked[]): Locked[] {
  const versions = new Map<string, string[]>()
  for (const { name, version } of before) versions.set(name, [...(versions.get(name) ?? []), version])
  return after.filter(({ name, version }) => versions.get(name)?.includes(version) === false)
}

/** What a match of `YARN_ENTRY` pins. */
export function readYarnEntry(entry: string): Locked {
  const { name } = splitAtVersion(entry.replace(/^"/, ''))
  const version = String(/^ {2}version:? "?([^"\s]+)/m.exec(entry)?.[1])
  return { name, version, isDropIn: tarballsNamedIn(/^ {2}resol.*/m.exec(entry)?.[0] ?? '').length > 0 }
}

/** Whether a lockfile's entry is one of the originals that ware matches. */
export function pinsOriginal(locked: Locked): boolean {
  return !locked.isDropIn && classify(locked)?.kind === 'original'
}

function splitAtVersion(text: string): Locked {
  const at = text.indexOf('@', 1)
  return { name: text.slice(0, at), version: text.slice(at + 1) }
}
