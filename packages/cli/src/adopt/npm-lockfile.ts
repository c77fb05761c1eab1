import { type Manifest, recordOf } from '../project/manifest.js'
import { tarballsNamedIn } from '../vendor-name.js'
import type { Locked } from './lockfile.js'

/** What an npm lockfile says of one installed package. */
interface Entry extends Locked {
  /** Takes it out of the parsed lockfile. */
  remove(): void
}

/** What an npm lockfile of any version pins. */
export function npmEntriesOf(lockfile: Manifest): Entry[] {
  if (!lockfile.packages) return nestedEntriesOf(lockfile)
  const packages = recordOf(lockfile.packages)
  return Object.keys(packages)
    .filter((place) => place.includes('node_modules/'))
    .map((place) => {
      const { name = place.replace(/.*node_modules\//, ''), version, resolved } = recordOf(packages[place])
      const remove = () => delete packages[place]
      return { name: String(name), version: String(version), isDropIn: isTarball(resolved), remove }
    })
}

/** Version 1 is a tree, and gives a tarball's path as its version. */
function nestedEntriesOf(parent: unknown): Entry[] {
  const dependencies = recordOf(recordOf(parent).dependencies)
  return Object.entries(dependencies).flatMap(([name, child]) => {
    const version = String(recordOf(child).version)
    const remove = () => delete dependencies[name]
    return [{ name, version, isDropIn: isTarball(version), remove }, ...nestedEntriesOf(child)]
  })
}

function isTarball(source: unknown): boolean {
  return tarballsNamedIn(String(source)).length > 0
}
