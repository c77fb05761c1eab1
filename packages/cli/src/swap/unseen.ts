import { anyLibrary } from '../libraries.js'
import { Mistake } from '../mistake.js'
import { type Copy, survey } from '../project/copies.js'
import { findWorkspace } from '../project/workspace.js'
import { accountOf } from './account.js'
import type { Launched } from './launch.js'

/** The copies that are installed for `folder`, or else why that cannot be said. */
export function findInstalled(folder: string): Copy[] | string {
  try {
    return survey(findWorkspace(folder)).copies
  } catch (error) {
    if (error instanceof Mistake) return error.message
    throw error
  }
}

/** Why a command swapped nothing, and what to do. There are no lines if it swapped something. */
export function whyNothingSwapped({ journals }: Launched, folder: string): string[] {
  if (accountOf(journals).copies.some(({ kind }) => kind !== 'unmatched')) return []
  return [explainNoSwap(findInstalled(folder))]
}

/** Why a command may have loaded nothing that could be swapped, and what to do. */
export function explainNoSwap(installed: Pick<Copy, 'kind'>[] | string): string {
  if (typeof installed === 'string') return installed
  const kinds = installed.map(({ kind }) => kind)
  const cause = 'Jest and bundlers resolve modules for themselves, and Bun and Deno ignore the swap.'
  if (kinds.includes('original')) {
    return `${cause} Give a command that runs your code on Node, or run ware adopt on a branch and then your tests.`
  }
  if (kinds.some((kind) => kind !== 'unmatched')) return 'This project is on ware already, as ware check shows.'
  return `This project has no ${anyLibrary} at a version that ware matches.`
}
