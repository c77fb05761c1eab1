import { type Manifest, recordOf } from '../project/manifest.js'
import { tarballsNamedIn } from '../vendor-name.js'
import type { Locked } from './lockfile.js'

/** What an npm lockfile says of one installed package. */
interface Entry extends Locked {
  /** A path that ends in its folder. */
  place: string
  /** Takes it out of the parsed lockfile. */
  remove(): void
  /** Leaves nothing of it there but this version. */
  replaceBy(version: string): void
}

/** What an npm lockfile of any version pins. */
export function npmEntriesOf(lockfile: Manifest): Entry[] {
  if (!lockfile.packages) return nestedEntriesOf(lockfile)
  const packages = recordOf(lockfile.packages)
  return Object.keys(packages)
    .filter((place) => place.includes('node_modules/'))
    .map((place) => {
      const { name = installedAs(place), version, resolved } = recordOf(packages[place])
      return { name: String(name), version: String(version), isDropIn: isTarball(resolved), ...at(packages, place) }
    })
}

/** The name that leads to a package's folder. It may be an alias. */
export function installedAs(place: string): string {
  return place.replace(/.*node_modules\//, '')
}

/** Version 1 is a tree, and gives a tarball's path as its version. */
function nestedEntriesOf(parent: unknown): Entry[] {
  const dependencies = recordOf(recordOf(parent).dependencies)
  return Object.entries(dependencies).flatMap(([name, child]) => {
    const version = String(recordOf(child).version)
    return [{ name, version, isDropIn: isTarball(version), ...at(dependencies, name) }, ...nestedEntriesOf(child)]
  })
}

function at(entries: Record<string, unknown>, place: string): Omit<Entry, keyof Locked> {
  return {
    place,
    remove: () => delete entries[place],
    replaceBy(version) {
      entries[place] = { version }
    },
  }
}

function isTarball(source: unknown): boolean {
  return tarballsNamedIn(String(source)).length > 0
}
