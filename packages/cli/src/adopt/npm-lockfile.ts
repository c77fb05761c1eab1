import { existsSync, rmSync, writeFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { classify } from '../package.js'
import { type Manifest, readJson, recordOf } from '../project/manifest.js'
import { readTextFile } from '../project/text-file.js'
import type { Locked } from './lockfile.js'
import { type Adoption, isReplaceable } from './overrides.js'

/** What an npm lockfile says of one installed package. */
interface Entry extends Locked {
  source: string
  remove(): void
}

/** What an npm lockfile of any version pins. */
export function readNpm(path: string): Locked[] {
  return entriesOf(readJson(path))
}

/**
 * npm holds on to a nested copy that it knows of, whatever the overrides say. So those must go first: from the
 * lockfile, or without one from `node_modules`.
 */
export function forgetCopies({ root, manager, copies }: Adoption): void {
  const path = manager.lockfiles.find(existsSync)
  if (path) unlockCopies(path)
  else {
    const isNested = (folder: string): boolean => folder.slice(root.length).split(`${sep}node_modules${sep}`).length > 2
    for (const { folder, dependents } of copies.filter(isReplaceable)) {
      // No install brings back what came inside another package's tarball.
      const mayBeBundled = dependents.some(
        ({ manifest }) => manifest.bundleDependencies ?? manifest.bundledDependencies,
      )
      if (folder.startsWith(root + sep) && isNested(folder) && !mayBeBundled) rmSync(folder, { recursive: true })
    }
    rmSync(join(root, 'node_modules/.package-lock.json'), { force: true })
  }
}

function unlockCopies(path: string): void {
  const lockfile = readJson(path)
  for (const entry of entriesOf(lockfile)) {
    if (entry.source.startsWith('file:vendor/ware-') || classify(entry)?.kind === 'original') entry.remove()
  }
  // npm keeps the indentation that it finds.
  const indent = /\n([ \t]*)/.exec(readTextFile(path).text)?.[1]
  writeFileSync(path, `${JSON.stringify(lockfile, null, indent)}\n`)
}

function entriesOf(lockfile: Manifest): Entry[] {
  if (!lockfile.packages) return nestedEntriesOf(lockfile)
  const packages = recordOf(lockfile.packages)
  return Object.keys(packages)
    .filter((place) => place.includes('node_modules/'))
    .map((place) => {
      const { name = place.replace(/.*node_modules\//, ''), version, resolved } = recordOf(packages[place])
      return {
        name: String(name),
        version: String(version),
        source: String(resolved),
        remove: () => delete packages[place],
      }
    })
}

/** Version 1 is a tree, and gives a tarball's path as its version. */
function nestedEntriesOf(parent: unknown): Entry[] {
  const dependencies = recordOf(recordOf(parent).dependencies)
  return Object.entries(dependencies).flatMap(([name, child]) => {
    const version = String(recordOf(child).version)
    return [{ name, version, source: version, remove: () => delete dependencies[name] }, ...nestedEntriesOf(child)]
  })
}
