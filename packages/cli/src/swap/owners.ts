import fs from 'node:fs'
import { dirname, join } from 'node:path'
import { attempt } from '@ware/core/internal'
import type { Identity } from '../package.js'

// A package is told by the file that was resolved, so it does not matter by what name or path a program asks for it.

/** The package that a file belongs to. */
export interface Owner {
  folder: string
  manifest: Identity & {
    main?: unknown
    exports?: unknown
    type?: unknown
    dependencies?: object
    peerDependencies?: object
    optionalDependencies?: object
  }
}

const owners = new Map<string, Owner | undefined>()

/** The nearest package above a file, past any package.json that only sets a `type`. */
export function ownerOf(path: string): Owner | undefined {
  const folder = dirname(path)
  if (folder === path) return undefined
  if (!owners.has(folder)) {
    // Through `fs` as it is now, which Plug'n'Play patches to read zip files. `trim` takes a byte-order mark off.
    const manifest = attempt(() => JSON.parse(fs.readFileSync(join(folder, 'package.json'), 'utf8').trim()))
    owners.set(folder, manifest?.name ? { folder, manifest } : ownerOf(folder))
  }
  return owners.get(folder)
}

/** Whether a program gets `file` when it asks for the package by its name. */
export function isMainEntry(file: string, { folder, manifest }: Owner): boolean {
  const main = String(manifest.main ?? 'index')
  const entries = [main, `${main}.js`, `${main}/index.js`, 'index.js', 'index.mjs', ...mainTargets(manifest.exports)]
  return entries.some((entry) => join(folder, entry) === file)
}

/** The files that `exports` gives for `.`, under any condition. */
function mainTargets(exports: unknown): string[] {
  if (typeof exports === 'string') return [exports]
  return Object.entries(exports ?? {}).flatMap(([key, target]) => (key.startsWith('./') ? [] : mainTargets(target)))
}

/** Whether Node loads a package's entry as an ES module. */
export function isModule(file: string, { manifest }: Owner): boolean {
  return file.endsWith('.mjs') || (manifest.type === 'module' && !file.endsWith('.cjs'))
}
