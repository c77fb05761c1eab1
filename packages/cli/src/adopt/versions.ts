import rcompare from 'semver/functions/rcompare.js'
import satisfies from 'semver/functions/satisfies.js'
import minVersion from 'semver/ranges/min-version.js'
import validRange from 'semver/ranges/valid.js'
import type { Library } from '../libraries.js'
import type { Copy } from '../project/copies.js'

/** The range in a specifier, also in an alias. A tag, a path or a catalog's name rules no version out. */
export function rangeIn(specifier: unknown): string | undefined {
  const range = String(specifier).replace(/^npm:(@?[^@]+@)?/, '')
  return validRange(range) && range !== '*' ? range : undefined
}

/** Whether a drop-in that stands for `version` is what `specifier` asks for. */
export function fits(version: string, specifier: unknown): boolean {
  const range = rangeIn(specifier)
  return !range || satisfies(version, range)
}

/**
 * The version of the original that a drop-in should stand for. It fits as many of the first group of specifiers as any
 * does, then of the next group. Among equals, it is the newest that is installed.
 */
export function chooseVersion(library: Library, copies: Copy[], groups: unknown[][]): string {
  // A drop-in of format 1 has ware's own version, which says nothing of the original's.
  const installed = copies
    .filter(({ kind, manifest }) => kind === 'original' || String(manifest.version).includes('+ware.'))
    .map(({ manifest }) => String(manifest.version).replace(/\+.*/, ''))
  const lowest = groups.flat().flatMap((specifier) => minVersion(rangeIn(specifier) ?? '*')?.version ?? [])
  const all = [...installed.sort(rcompare), ...library.releases, ...lowest].filter((v) => satisfies(v, library.range))

  return groups.reduce<string[]>((candidates, group) => {
    const scores = candidates.map((version) => group.filter((specifier) => fits(version, specifier)).length)
    return candidates.filter((_version, index) => scores[index] === Math.max(...scores))
  }, all)[0] as string
}
