import { existsSync } from 'node:fs'
import { basename } from 'node:path'
import { libraryAskedFor, libraryNamed } from '../libraries.js'
import { Mistake } from '../mistake.js'
import { labelOf } from '../package.js'
import { type Copy, describeDependents, isOriginal, namesIn, type Survey, survey } from '../project/copies.js'
import { valueAt } from '../project/manifest.js'
import { readIfThere } from '../project/text-file.js'
import { pathFrom } from '../text.js'
import { tarballsNamedIn } from '../vendor-name.js'
import type { Adoption } from './adoption.js'
import { findMoved, type Locked, pinsOriginal, readLocked } from './lockfile.js'

/**
 * Gives what is installed now, if the install did all that it should and no more. `tarballs` are the paths of those
 * that the project is to have, and `locked` is what the lockfile pinned before.
 */
export function verify(adoption: Adoption, tarballs: string[], locked: Locked[]): Survey {
  const { root, manager, found: before } = adoption
  const now = survey(adoption)
  const describe = (copy: Copy): string => `${labelOf(copy.manifest)}, needed by ${describeDependents(copy, root)},`

  const left = now.copies.find(tarballs.length ? isOriginal : ({ kind }) => kind === 'drop-in')
  if (left) {
    const advice = left.dependents.length ? 'Look for another override of it, or a link.' : 'Delete that folder.'
    throw new Mistake(`${describe(left)} is still installed at ${pathFrom(root, left.folder)}. ${advice}`)
  }

  const spared = ({ copies }: Survey): Copy[] =>
    copies.filter((copy) => copy.kind === 'unmatched' && copy.dependents.length)
  const lost = spared(before).find((copy) => !spared(now).map(describe).includes(describe(copy)))
  if (lost && tarballs.length) {
    throw new Mistake(`${describe(lost)} must be left alone, but ${manager.command} replaced it too.`)
  }

  const names = [before, now].flatMap(({ copies }) => copies.flatMap((copy) => copy.dependents.map(({ asks }) => asks)))
  for (const { manifest, needs } of now.packages.values()) {
    // In a fresh clone, a copy that the install has lost was never seen.
    const isOurs = (name: string): boolean =>
      names.includes(name) || !!libraryAskedFor(name, valueAt(manifest, ['dependencies', name]))
    const unmet = namesIn(manifest, ['dependencies']).find((name) => isOurs(name) && !needs.has(name))
    if (unmet) throw new Mistake(`The install left ${labelOf(manifest) || 'the project'} without ${unmet}.`)
  }

  const moved = findMoved(locked, readLocked(manager)).filter(
    ({ name }) => !libraryNamed(name) && !names.includes(name),
  )
  if (moved.length) {
    const advice = `Run ${manager.command} install by itself first.`
    throw new Mistake(`The install would also have moved to ${moved.map(labelOf).join(', ')}. ${advice}`)
  }

  const disagreement = findDisagreement(adoption, tarballs)
  if (disagreement)
    throw new Mistake(`${disagreement} Look for a setting that keeps ${manager.command} from writing it.`)
  return now
}

/** Why the lockfile, if there is one, would not give these tarballs and no others. */
export function findDisagreement({ manager }: Adoption, tarballs: string[]): string | undefined {
  const path = manager.lockfiles.find(existsSync)
  if (!path) return undefined
  const wanted = tarballs.map((tarball) => basename(tarball))
  const named = tarballsNamedIn(String(readIfThere(path)))

  const absent = wanted.find((name) => !named.includes(name))
  if (absent) return `${basename(path)} lacks ${absent}.`
  const original = wanted.length ? readLocked(manager).find(pinsOriginal) : undefined
  const stale = named.find((name) => !wanted.includes(name)) ?? (original && labelOf(original))
  return stale && `${basename(path)} still has ${stale}.`
}
