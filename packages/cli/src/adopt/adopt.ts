import { join } from 'node:path'
import { inDist } from '../dist.js'
import { anyLibrary } from '../libraries.js'
import { Mistake } from '../mistake.js'
import { adviseOn, findApart } from '../project/apart.js'
import { describeSuccess, isOriginal, listCopies, listMissing, survey } from '../project/copies.js'
import { findWorkspace } from '../project/workspace.js'
import { type Output, pathFrom } from '../text.js'
import { parseTarballName, tarballsNamedIn } from '../vendor-name.js'
import type { Adoption } from './adoption.js'
import { carryOut, describeWork } from './carry-out.js'
import { Changes } from './changes.js'
import { haveSameKeys } from './entries.js'
import { findManager } from './manager.js'
import { listNotes, listStaleCopies } from './notes.js'
import { planOverrides } from './overrides.js'
import { findDemands, Plan } from './plan.js'
import { planRecords } from './record.js'
import { refuseWhatBreaks } from './refusals.js'
import { refuseSettings } from './settings.js'
import { listAssumed, planEntries, readStored } from './stored.js'
import { chooseFolder, planTarballs } from './vendor.js'
import { findDisagreement } from './verify.js'

/** The options of `ware adopt`. */
export interface AdoptOptions {
  dryRun?: boolean
  /** The folder for the drop-ins, from the root. */
  dir?: string
  rewritePublished?: boolean
}

/** `ware adopt`: puts the drop-ins in the originals' place, or else leaves the manifests and lockfile as they were. */
export async function adopt(start: string, options: AdoptOptions, { out, err }: Output): Promise<void> {
  const { dryRun, dir, rewritePublished = false } = options
  const print = (lines: string[]): void => {
    for (const line of lines) out(line)
  }
  const workspace = findWorkspace(start)
  const { root } = workspace
  const found = survey(workspace)
  const stored = readStored(workspace, found.copies)
  const apart = findApart(workspace, found).map((each) => `Note: ${adviseOn(each, root)}`)
  print([...listCopies(found.copies, root), ...listMissing(found)])

  const demands = findDemands({ found, stored })
  if (!demands.length) {
    print(apart)
    const advice = stored.folders.length ? ' Run ware remove to take the drop-ins out.' : ''
    throw new Mistake(
      `There is nothing to swap: nothing in ${root} needs a ${anyLibrary} that ware can replace.${advice}`,
    )
  }

  const adoption: Adoption = { ...workspace, manager: await findManager(root), found, stored }
  refuseWhatBreaks(adoption, demands, rewritePublished)
  const folder = chooseFolder(root, dir, stored.folders)
  const plan = new Plan(adoption, { folder, carried: inDist('drop-ins'), rewritePublished })
  for (const demand of demands) planOverrides(plan, demand)

  const changes = changesFor(plan, folder)
  const tarballs = plan.tarballs.map(({ name }) => join(folder, name))
  const left = stored.folders.filter((earlier) => earlier !== folder)
  const notes = [...listGuessesPutBack(plan), ...listNotes(plan, folder), ...listStaleCopies(adoption, left), ...apart]
  if (!findDisagreement(adoption, tarballs) && changes.isEmpty && !found.copies.some(isOriginal)) {
    return print([...notes, 'ware adopt: ware is in place. Nothing changed.'])
  }

  refuseSettings(adoption, true)
  print(describeWork(adoption, changes, tarballs))
  if (dryRun) return print([...notes, 'ware adopt: this was a dry run. Nothing changed.'])

  const { copies } = await carryOut(adoption, changes, tarballs, err)
  const result = `${describeSuccess(copies)}${apart.length ? ', apart from the folders in the notes' : ''}`
  const next = `Run your tests, and commit ${pathFrom(root, folder)}/ with the other changes.`
  print([...listCopies(copies, root), ...notes, `ware adopt: ${result}. ${next}`])
}

function changesFor({ adoption: { root, stored }, entries, tarballs }: Plan, folder: string): Changes {
  const changes = new Changes()
  const successorOf = (old: string): string => {
    const names = tarballs.map(({ name }) => name)
    const { library } = parseTarballName(old) ?? {}
    return names.includes(old) ? old : (names.find((name) => parseTarballName(name)?.library === library) ?? old)
  }
  const rename = (text: string): string =>
    tarballsNamedIn(text).reduce((all, old) => all.replaceAll(old, successorOf(old)), text)

  planTarballs(folder, tarballs, stored.folders, changes)
  planRecords(folder, planEntries(stored, entries, { root, changes, rename }), changes)
  return changes
}

/** An upgrade from format 1 gives a range back to each package that no longer has to name a tarball. */
function listGuessesPutBack({ adoption: { root, stored }, entries }: Plan): string[] {
  const files = [...stored.files.values()].map(({ path, ours }) => ({
    path,
    ours: ours.filter((old) => old.was && !entries.some((entry) => entry.path === path && haveSameKeys(entry, old))),
  }))
  return listAssumed(files, root)
}
