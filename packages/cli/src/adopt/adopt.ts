import { basename, join } from 'node:path'
import spawn from 'cross-spawn'
import { inDist } from '../dist.js'
import { anyLibrary, libraryNamed } from '../libraries.js'
import { type Ending, Mistake } from '../mistake.js'
import { labelOf } from '../package.js'
import { type Copy, describeDependents, listCopies, listMissing, survey } from '../project/copies.js'
import { readJson, recordOf } from '../project/manifest.js'
import { findWorkspace } from '../project/workspace.js'
import { holdSignals, interruptionOf, runCommand } from '../run-command.js'
import { type Output, pathFrom } from '../text.js'
import { Changes } from './changes.js'
import { findMoved, type Locked, readLocked } from './lockfile.js'
import { findManager } from './manager.js'
import { forgetCopies } from './npm-lockfile.js'
import { type Adoption, isReplaceable, planOverrides } from './overrides.js'
import { planVendor } from './vendor.js'

/** The options of `ware adopt`. */
export interface AdoptOptions {
  dryRun?: boolean
  /** The folder with this release's tarballs. */
  carried?: string
}

/** `ware adopt`: puts the drop-ins in the originals' place, or else leaves the manifests and lockfile as they were. */
export async function adopt(folder: string, options: AdoptOptions, { out, err }: Output): Promise<void> {
  const { dryRun, carried = inDist('drop-ins') } = options
  const workspace = findWorkspace(folder)
  const { root } = workspace
  const found = survey(workspace)
  const { copies } = found
  for (const line of [...listCopies(copies, root), ...listMissing(found)]) out(line)

  const needed = new Set(copies.filter((copy) => isReplaceable(copy) && copy.dependents.length).map((c) => c.library))
  if (!needed.size) {
    throw new Mistake(`There is nothing to swap: nothing in ${root} needs a ${anyLibrary} that ware can replace.`)
  }

  const manager = await findManager(root)
  const changes = new Changes()
  const adoption: Adoption = { ...workspace, manager, copies, changes }
  const tarballs = [...needed].map((library) => {
    const tarball = planVendor(library, root, carried, changes)
    planOverrides(adoption, library, tarball)
    return tarball.path
  })
  if (changes.isEmpty && !copies.some(isOriginal)) return out('ware adopt: ware is in place. Nothing changed.')

  out(`With ${manager.command} ${manager.version}, in ${root}:`)
  for (const line of changes.describe(root)) out(line)
  out(`  run ${manager.command} ${manager.install.join(' ')}`)
  if (dryRun) return out('ware adopt: this was a dry run. Nothing changed.')

  const adopted = await carryOut(adoption, err)
  for (const line of [...listCopies(adopted, root), ...warnings(adoption, tarballs)]) out(line)
  out('ware adopt: no original that ware matches is left. Run your tests, and commit vendor/ with the other changes.')
}

function isOriginal({ kind }: Copy): boolean {
  return kind === 'original'
}

async function carryOut(adoption: Adoption, err: Output['err']): Promise<Copy[]> {
  const { root, projects, manager, changes } = adoption
  const locked = readLocked(manager)
  const manifests = projects.map((folder) => join(folder, 'package.json'))
  for (const path of [...manifests, join(root, 'pnpm-workspace.yaml'), ...manager.lockfiles]) changes.remember(path)

  const { signal, release } = holdSignals()
  let ending: Ending | undefined
  try {
    changes.apply()
    if (manager.id === 'npm') forgetCopies(adoption)
    ending = await install(adoption)
    if (ending !== 0 || signal.aborted) {
      ending = signal.reason ?? ending
      const how = typeof ending === 'number' ? `failed with exit code ${ending}` : `was ended by ${ending}`
      throw new Mistake(`${manager.command} install ${how}.`)
    }
    // Some package managers lay a manifest out anew.
    changes.apply()
    return verify(adoption, locked)
  } catch (error) {
    changes.undo()
    if (typeof ending === 'number') {
      err('ware adopt: that did not work. Installing again, as it was.')
      ending = await install(adoption)
      changes.undo()
    }
    const advice = ending ? ` Run ${manager.command} install to be sure that the installed packages are too.` : ''
    const message = `${(error as Error).message} The manifests and the lockfile are as they were.${advice}`
    // After Ctrl-C, news of the install's end may come before this process's own signal.
    throw new Mistake(message, signal.reason ?? interruptionOf(ending))
  } finally {
    release()
  }
}

function install({ root, manager }: Adoption): Promise<Ending> {
  // What it prints goes to stderr, so that stdout is our own account.
  return runCommand([manager.command, ...manager.install], { cwd: root, stdio: ['inherit', 2, 2] })
}

/** Gives the copies as they are now, if the install did all that it should and no more. */
function verify(adoption: Adoption, locked: Locked[]): Copy[] {
  const { root, manager, copies: before } = adoption
  const { copies } = survey(adoption)
  const describe = (copy: Copy): string => `${labelOf(copy.manifest)}, needed by ${describeDependents(copy, root)},`

  const left = copies.find(isOriginal)
  if (left) {
    const causes = 'Look for another override of it, an alias, or a package that bundles it.'
    throw new Mistake(`${describe(left)} is still installed at ${pathFrom(root, left.folder)}. ${causes}`)
  }

  const spared = (all: Copy[]): Copy[] =>
    all.filter(({ kind, dependents }) => kind === 'unmatched' && dependents.length)
  const lost = spared(before).find((copy) => !spared(copies).map(describe).includes(describe(copy)))
  if (lost) throw new Mistake(`${describe(lost)} must be left alone, but ${manager.command} replaced it too.`)

  const aliases = copies.flatMap(({ dependents }) => dependents.map(({ asks }) => asks))
  const moved = findMoved(locked, readLocked(manager)).filter(
    ({ name }) => !libraryNamed(name) && !aliases.includes(name),
  )
  if (moved.length) {
    const advice = `Run ${manager.command} install by itself first.`
    throw new Mistake(`The install would also have moved to ${moved.map(labelOf).join(', ')}. ${advice}`)
  }
  return copies
}

/** What works here and now, but would fail for someone else. */
function warnings({ root, projects }: Adoption, tarballs: string[]): string[] {
  const isIgnored = spawn.sync('git', ['check-ignore', ...tarballs], { cwd: root }).status === 0
  const published = projects
    .map((folder) => join(folder, 'package.json'))
    .filter((path) => {
      const manifest = readJson(path)
      const specifiers = Object.values(recordOf(manifest.dependencies)).join()
      return !manifest.private && tarballs.some((tarball) => specifiers.includes(basename(tarball)))
    })
  return [
    ...(isIgnored
      ? ['Note: git ignores the tarballs, and every install needs them. Run git add --force vendor/ware-*.tgz']
      : []),
    ...published.map(
      (path) => `Note: ${pathFrom(root, path)} now depends on vendor/. If you publish it, ship that too.`,
    ),
  ]
}
