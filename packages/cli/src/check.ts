import { anyLibrary } from './libraries.js'
import { listCopies, listMissing, survey } from './project/copies.js'
import { findWorkspace } from './project/workspace.js'
import { count, type Output } from './text.js'

/** `ware check`: lists every copy of the five. Gives the exit code, which is 1 while an original that we match is left. */
export function check(folder: string, { out }: Output): number {
  const workspace = findWorkspace(folder)
  const found = survey(workspace)
  const left = found.copies.filter(({ kind }) => kind === 'original').length

  for (const line of [...listCopies(found.copies, workspace.root), ...listMissing(found)]) out(line)
  if (left) out(`ware check: ${count(left, 'original is', 'originals are')} left. Run ware adopt.`)
  else if (found.copies.length) out('ware check: no original that ware matches is left.')
  else out(`ware check: there is no copy of ${anyLibrary}.`)
  return left ? 1 : 0
}
