import satisfies from 'semver/functions/satisfies.js'
import { flavourOf, type Library, libraries, libraryNamed } from './libraries.js'

/** The fields of a package.json that say what a package is. Anyone may have written them. */
export interface Identity {
  name?: unknown
  version?: unknown
  ware?: unknown
}

/**
 * - `original`: at a version whose API we match.
 * - `unmatched`: any other version, or another package that is installed under the original's name.
 * - `drop-in`: ours, as `ware adopt` installs it.
 * - `flavour`: an `@ware/*` package that was put under the original's name by hand.
 */
export type Kind = 'original' | 'unmatched' | 'drop-in' | 'flavour'

/** What a package is, if it is one of the five or is installed under the name of one. */
export function classify(manifest: Identity, installedAs?: string): { library: Library; kind: Kind } | undefined {
  const library = libraryNamed(manifest.name)
  if (library) {
    if (manifest.ware) return { library, kind: 'drop-in' }
    return { library, kind: satisfies(String(manifest.version), library.range) ? 'original' : 'unmatched' }
  }
  const replaced = libraryNamed(installedAs)
  const isFlavour = libraries.some((each) => flavourOf(each) === manifest.name)
  return replaced && { library: replaced, kind: isFlavour ? 'flavour' : 'unmatched' }
}

/** A package as reports name it: `unified 11.0.5`. */
export function labelOf({ name, version }: Identity): string {
  return [name, version].filter(Boolean).join(' ')
}

/** Why a copy is not swapped. */
export function whyLeftAlone({ name, range }: Library): string {
  return `ware matches only ${name} ${range}`
}
