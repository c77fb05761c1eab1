import { existsSync } from 'node:fs'
import { basename } from 'node:path'
import { parseAllDocuments } from 'yaml'
import { readJson, recordOf } from '../project/manifest.js'
import { readTextFile } from '../project/text-file.js'
import type { Manager } from './manager.js'
import { readNpm } from './npm-lockfile.js'

/** A package that a lockfile pins. */
export interface Locked {
  name: string
  version: string
}

const READERS: Record<string, (path: string) => Locked[]> = {
  'package-lock.json': readNpm,
  'npm-shrinkwrap.json': readNpm,
  'pnpm-lock.yaml': (path) =>
    parseAllDocuments(readTextFile(path).text)
      .flatMap((document) => Object.keys(recordOf(recordOf(document.toJS()).packages)))
      .map((key) => splitAtVersion(key.replace(/^\/|\(.*/g, ''))),
  // In both Yarns an entry starts at the margin with `name@range`, and its version comes first.
  'yarn.lock': (path) =>
    [...readTextFile(path).text.matchAll(/^"?(@?[^@\s]+)@.*\r?\n(?: .*\r?\n)*? {2}version:? "?([^"\s]+)/gm)].map(
      ([, name, version]) => ({ name, version }) as Locked,
    ),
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

function splitAtVersion(text: string): Locked {
  const at = text.indexOf('@', 1)
  return { name: text.slice(0, at), version: text.slice(at + 1) }
}
