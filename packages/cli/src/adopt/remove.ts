import { Mistake } from '../mistake.js'
import { listCopies, walk } from '../project/copies.js'
import { readManifest } from '../project/manifest.js'
import { findWorkspace } from '../project/workspace.js'
import { type Output, pathFrom } from '../text.js'
import { tarballsNamedIn } from '../vendor-name.js'
import type { Adoption } from './adoption.js'
import { carryOut, describeWork } from './carry-out.js'
import { Changes } from './changes.js'
import { findManager } from './manager.js'
import { listStaleCopies } from './notes.js'
import { refuseSettings } from './settings.js'
import { listAssumed, readStored } from './stored.js'
import { filesOfOurs } from './vendor.js'
import { findDisagreement } from './verify.js'

/** `ware remove`: puts back what `ware adopt` replaced, or else leaves the manifests and lockfile as they were. */
export async function remove(start: string, { dryRun }: { dryRun?: boolean }, { out, err }: Output): Promise<void> {
  const print = (lines: string[]): void => {
    for (const line of lines) out(line)
  }
  const workspace = findWorkspace(start)
  const { root } = workspace
  // It also works where nothing is installed, as in a fresh clone.
  const found = walk(workspace, readManifest)
  const stored = readStored(workspace, found.copies)
  const adoption: Adoption = { ...workspace, manager: await findManager(root), found, stored }

  const changes = new Changes()
  for (const path of stored.folders.flatMap(filesOfOurs)) changes.set(path, undefined)
  for (const { path, earlier } of stored.files.values()) {
    const [name] = tarballsNamedIn(earlier ?? '')
    if (name) {
      throw new Mistake(
        `${pathFrom(root, path)} names ${name} in a place that ware adopt did not write. Take that out first.`,
      )
    }
    changes.setText(path, earlier)
  }
  // After a removal by hand, the lockfile or node_modules may be all that is left to mend.
  if (changes.isEmpty && !findDisagreement(adoption, []) && !found.copies.some(({ kind }) => kind === 'drop-in')) {
    return out('ware remove: this project has no drop-ins. Nothing changed.')
  }

  refuseSettings(adoption, false)
  const assumed = listAssumed(stored.files.values(), root)
  if (assumed.length) assumed.push('The adoption did not store these. Compare them with your version history.')
  const notes = [...assumed, ...listStaleCopies(adoption, stored.folders)]
  print(describeWork(adoption, changes, []))
  if (dryRun) return print([...notes, 'ware remove: this was a dry run. Nothing changed.'])

  const { copies } = await carryOut(adoption, changes, [], err)
  print([
    ...listCopies(copies, root),
    ...notes,
    'ware remove: no drop-in is left. Run your tests, and commit the changes.',
  ])
}
