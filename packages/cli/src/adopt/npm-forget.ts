import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Copy, walk } from '../project/copies.js'
import { manifestIn, readJson, readManifest } from '../project/manifest.js'
import { editTextFile } from '../project/text-file.js'
import { isWithin, pathFrom } from '../text.js'
import { type Adoption, isReplaceable } from './adoption.js'
import type { Locked } from './lockfile.js'
import { installedAs, npmEntriesOf } from './npm-lockfile.js'

// npm does not notice that a package is missing if only the dependencies of a member, or of another linked folder, need
// it. An adoption is safe from that, as the root needs each drop-in. A removal cannot just take a drop-in away. It
// leaves a placeholder, and has `npm update` replace that for each package that needs it.

/** A version that fits no range. */
const PLACEHOLDER = '0.0.0-0'

/** Takes what is to be replaced out of the lockfile, or else out of what is installed. */
export function forgetInNpm(adoption: Adoption, isAdopting: boolean, isStale: (locked: Locked) => boolean): void {
  const path = adoption.manager.lockfiles.find(existsSync)
  if (!path) {
    if (isAdopting) deleteInstalled(adoption)
    else replaceInstalled(adoption)
    return
  }
  const lockfile = readJson(path)
  for (const entry of npmEntriesOf(lockfile).filter(isStale)) {
    if (isAdopting) entry.remove()
    else entry.replaceBy(PLACEHOLDER)
  }
  editTextFile(path, (text) => {
    // npm keeps the indentation and the line endings that it finds.
    const [, newline = '\n', indent] = /(\r?\n)([ \t]*)/.exec(text) ?? []
    return `${JSON.stringify(lockfile, null, indent)}\n`.replaceAll('\n', newline)
  })
}

/** The names under which a removal leaves placeholders. */
export function namesToUpdate(adoption: Adoption): string[] {
  const path = adoption.manager.lockfiles.find(existsSync)
  const places = path
    ? npmEntriesOf(readJson(path)).flatMap(({ isDropIn, place }) => (isDropIn ? place : []))
    : installedDropIns(adoption).map(({ folder }) => pathFrom(adoption.root, folder))
  return [...new Set(places.map(installedAs))]
}

/** The files of the installed copies that npm goes by. No install is sure to bring them back. */
export function listInstalledFiles(adoption: Adoption): string[] {
  return installedCopies(adoption)
    .flatMap(({ folder }) =>
      readdirSync(folder, { encoding: 'utf8', recursive: true }).map((path) => join(folder, path)),
    )
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile())
}

/** Deletes the installed copies that npm goes by. */
export function deleteInstalled(adoption: Adoption): void {
  const copies = installedCopies(adoption)
  for (const { folder } of copies) rmSync(folder, { recursive: true, force: true })
  if (copies.length) deleteIndex(adoption)
}

function replaceInstalled(adoption: Adoption): void {
  for (const { folder, manifest } of installedDropIns(adoption))
    writeFileSync(manifestIn(folder), JSON.stringify({ ...manifest, version: PLACEHOLDER }))
  deleteIndex(adoption)
}

/** npm would trust this file, and not look at the folders. */
function deleteIndex({ root }: Adoption): void {
  rmSync(join(root, 'node_modules/.package-lock.json'), { force: true })
}

function installedDropIns(adoption: Adoption): Copy[] {
  return installedCopies(adoption).filter(({ kind }) => kind === 'drop-in')
}

/** Without a lockfile, npm goes by what is installed. With one, or with another manager, this is empty. */
function installedCopies(adoption: Adoption): Copy[] {
  const { root, manager } = adoption
  if (manager.id !== 'npm' || manager.lockfiles.some(existsSync)) return []
  const { copies, packages } = walk(adoption, readManifest)
  const bundlers = [...packages].filter(
    ([folder, { manifest }]) => folder !== root && (manifest.bundleDependencies || manifest.bundledDependencies),
  )
  return copies.filter(isReplaceable).filter(({ folder }) => {
    // No install brings back what is linked in, or what came inside another package's tarball.
    const isInstalled = isWithin(root, folder) && pathFrom(root, folder).split('/').includes('node_modules')
    return isInstalled && !bundlers.some(([bundler]) => isWithin(bundler, folder))
  })
}
