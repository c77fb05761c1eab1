import { existsSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { walk } from '../project/copies.js'
import { readJson, readManifest } from '../project/manifest.js'
import { readTextFile } from '../project/text-file.js'
import { isWithin, pathFrom } from '../text.js'
import { tarballsNamedIn } from '../vendor-name.js'
import { type Adoption, isReplaceable } from './adoption.js'
import { type Locked, pinsOriginal, readYarnEntry, YARN_ENTRY } from './lockfile.js'
import { npmEntriesOf } from './npm-lockfile.js'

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
  if (lockfile && manager.id === 'npm') unlockInNpm(lockfile, isStale)
  if (lockfile && manager.id === 'pnpm') edit(lockfile, (text) => withoutInSnapshots(text, isOutgoing))
  if (lockfile && manager.id === 'yarn') {
    edit(lockfile, (text) => text.replace(YARN_ENTRY, (entry) => (isStale(readYarnEntry(entry)) ? '' : entry)))
  }
  forgetInstalled(adoption)
}

function edit(path: string, change: (text: string) => string): void {
  const { text, encode } = readTextFile(path)
  writeFileSync(path, encode(change(text)))
}

function unlockInNpm(path: string, isStale: (locked: Locked) => boolean): void {
  const lockfile = readJson(path)
  for (const entry of npmEntriesOf(lockfile).filter(isStale)) entry.remove()
  edit(path, (text) => {
    // npm keeps the indentation and the line endings that it finds.
    const [, newline = '\n', indent] = /(\r?\n)([ \t]*)/.exec(text) ?? []
    return `${JSON.stringify(lockfile, null, indent)}\n`.replaceAll('\n', newline)
  })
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

/** Without a lockfile, npm goes by what is installed. So there, this takes the copies themselves away. */
export function forgetInstalled(adoption: Adoption): void {
  const { root, manager } = adoption
  if (manager.id !== 'npm' || manager.lockfiles.some(existsSync)) return
  const { copies, packages } = walk(adoption, readManifest)
  const bundlers = [...packages].filter(
    ([folder, { manifest }]) => folder !== root && (manifest.bundleDependencies || manifest.bundledDependencies),
  )

  for (const { folder } of copies.filter(isReplaceable)) {
    // No install brings back what is linked in, or what came inside another package's tarball.
    const isInstalled = isWithin(root, folder) && pathFrom(root, folder).split('/').includes('node_modules')
    if (isInstalled && !bundlers.some(([bundler]) => isWithin(bundler, folder)))
      rmSync(folder, { recursive: true, force: true })
  }
  rmSync(join(root, 'node_modules/.package-lock.json'), { force: true })
}
