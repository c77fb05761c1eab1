import { existsSync } from 'node:fs'
import { editTextFile } from '../project/text-file.js'
import { pathFrom } from '../text.js'
import { tarballsNamedIn } from '../vendor-name.js'
import type { Adoption } from './adoption.js'
import { type Locked, pinsOriginal, readYarnEntry, YARN_ENTRY } from './lockfile.js'
import { forgetInNpm } from './npm-forget.js'

/**
 * A package manager holds on to a copy that it knows of and that fits the range, whatever the overrides say. So before
 * the install, this takes away what is to be replaced. `tarballs` are the paths of those that the project is to have.
 */
export function forgetCopies(adoption: Adoption, tarballs: string[]): void {
  const { root, manager } = adoption
  const isAdopting = tarballs.length > 0
  const isStale = (locked: Locked): boolean => locked.isDropIn || (isAdopting && pinsOriginal(locked))
  const isOutgoing = (line: string): boolean =>
    tarballsNamedIn(line).length > 0 && !tarballs.some((path) => line.includes(`file:${pathFrom(root, path)}`))

  const lockfile = manager.lockfiles.find(existsSync)
  if (manager.id === 'npm') forgetInNpm(adoption, isAdopting, isStale)
  if (lockfile && manager.id === 'pnpm') editTextFile(lockfile, (text) => withoutInSnapshots(text, isOutgoing))
  if (lockfile && manager.id === 'yarn') {
    editTextFile(lockfile, (text) => text.replace(YARN_ENTRY, (entry) => (isStale(readYarnEntry(entry)) ? '' : entry)))
  }
}

/** From version 11, pnpm rejects a lockfile in which a package needs a local file that no override names. */
function withoutInSnapshots(text: string, isOutgoing: (line: string) => boolean): string {
  return text.replace(/^snapshots:.*\r?\n(?:(?: .*)?\r?\n)*/gm, (snapshots) =>
    snapshots
      .replace(/^ {6}\S+: (\S+@)?file:.*\r?\n/gm, (line) => (isOutgoing(line) ? '' : line))
      .replace(/^ {4}\w+:\r?\n(?! {6})/gm, '')
      .replace(/^( {2}\S.*:)(\r?\n)(?! {4})/gm, '$1 {}$2'),
  )
}
