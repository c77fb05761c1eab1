import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import isLater from 'semver/functions/gt.js'
import type { Library } from '../libraries.js'
import { Mistake } from '../mistake.js'
import { parseTarballName } from '../vendor-name.js'
import type { Changes } from './changes.js'

/** A drop-in's tarball in a project's `vendor/`. */
export interface Vendored {
  path: string
  /** The names of the tarballs from other releases that it replaces. */
  replaces: string[]
  name: string
}

/** Plans to copy a library's drop-in from the folder `carried` into `vendor/`, in place of any earlier one. */
export function planVendor(library: Library, root: string, carried: string, changes: Changes): Vendored {
  const vendor = join(root, 'vendor')
  if (statSync(vendor, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new Mistake(`Expected a folder at ${vendor}, for the drop-ins, but it is a file. Move it away.`)
  }
  const { name, version } = tarballsIn(carried, library)[0] as Tarball
  const others = tarballsIn(vendor, library).filter((other) => other.name !== name)

  for (const other of others) {
    if (isLater(other.version, version)) {
      throw new Mistake(`vendor/${other.name} is from a later release than this one, ${version}. Use that release.`)
    }
    changes.set(join(vendor, other.name), undefined)
  }
  changes.set(join(vendor, name), readFileSync(join(carried, name)))
  return { path: join(vendor, name), name, replaces: others.map((other) => other.name) }
}

interface Tarball {
  name: string
  version: string
}

function tarballsIn(folder: string, library: Library): Tarball[] {
  return (existsSync(folder) ? readdirSync(folder) : []).flatMap((name) => {
    const parsed = parseTarballName(name)
    return parsed?.library === library.name ? { name, version: parsed.version } : []
  })
}
