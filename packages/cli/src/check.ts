import { anyLibrary } from './libraries.js'
import { adviseOn, findApart } from './project/apart.js'
import { describeSuccess, isOriginal, listCopies, listMissing, survey } from './project/copies.js'
import { findWorkspace } from './project/workspace.js'
import { count, type Output } from './text.js'

/** `ware check`: lists every copy of the five. Gives the exit code, which is 1 while an original that we match is left. */
export function check(folder: string, { out }: Output): number {
  const workspace = findWorkspace(folder)
  const { root } = workspace
  const found = survey(workspace)
  const apart = findApart(workspace, found)
  const copies = [...found.copies, ...apart.flatMap(({ originals }) => originals)]
  const left = copies.filter(isOriginal).length

  for (const line of [...listCopies(copies, root), ...listMissing(found)]) out(line)
  for (const each of apart) out(adviseOn(each, root))
  const advice = found.copies.some(isOriginal) ? ' Run ware adopt.' : ''
  if (left) out(`ware check: ${count(left, 'original is', 'originals are')} left.${advice}`)
  else if (copies.length) out(`ware check: ${describeSuccess(copies)}.`)
  else out(`ware check: there is no copy of ${anyLibrary}.`)
  return left ? 1 : 0
}
