import { anyLibrary } from '../libraries.js'
import { Mistake } from '../mistake.js'
import { labelOf } from '../package.js'
import { type Copy, survey } from '../project/copies.js'
import { findWorkspace } from '../project/workspace.js'
import { pathFrom } from '../text.js'
import { accountOf } from './account.js'
import type { Clue } from './clues.js'
import type { Launched } from './launch.js'

const ADOPT = 'Run ware adopt on a branch, and then this command.'

/** How many clues of one kind are told. */
const MAX_CLUES = 3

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
export function whyNothingSwapped(launched: Launched, folder: string, installed?: Copy[] | string): string[] {
  const { copies, clues, threads } = accountOf(launched)
  if (copies.some(({ kind }) => kind !== 'unmatched')) return []

  const found = installed ?? findInstalled(folder)
  if (typeof found === 'string') return [found]
  const originals = found.filter(({ kind }) => kind === 'original')
  if (!originals.length) {
    return found.some(({ kind }) => kind !== 'unmatched')
      ? ['This project is on ware already, as ware check shows.']
      : [`This project has no ${anyLibrary} at a version that ware matches.`]
  }

  const causes = explainClues(clues, folder)
  if (launched.ending !== 0) {
    causes.push(
      `The command failed (${launched.ending}) before anything was swapped. See whether it passes without ware.`,
    )
  }
  // Many tools require some ES module, so that alone proves nothing.
  const evidence = clues.filter(({ kind }) => kind !== 'required')
  const isGuess = launched.ending === 0 && !explainClues(evidence, folder).length
  if (causes.length) return isGuess ? [...causes, 'ware does not know whether that is the cause.'] : causes
  if (!threads)
    return ['No Node process loaded the swap. It needs Node 20.6 or later, NODE_OPTIONS, and a temporary folder.']
  return [explainUnloaded(originals, clues) ?? 'ware does not know why. The command may not use these packages.']
}

/** A line for each thing that was seen to keep code from being swapped. */
export function explainClues(clues: Clue[], folder: string): string[] {
  const ranTask = clues.some(({ kind }) => kind === 'turbo-task')
  return clues
    .filter((clue) => clues.filter(({ kind }) => kind === clue.kind).indexOf(clue) < MAX_CLUES)
    .flatMap((clue) => (clue.kind === 'turbo' && ranTask ? [] : (explain(clue, folder) ?? [])))
}

function explain(clue: Clue, folder: string): string | undefined {
  switch (clue.kind) {
    case 'options':
      return clue.isNpmrc
        ? `node-options in .npmrc replaced NODE_OPTIONS, which carries the swap. Give ware the script itself: ${clue.command}`
        : `NODE_OPTIONS carries the swap, and was replaced for "${clue.command}". Add to it, and keep what it holds.`
    case 'runtime':
      return `The command ran ${clue.name}, which ignores the swap. ${ADOPT}`
    case 'bundle':
      return `${pathFrom(folder, clue.file)} has trough bundled into it, where the swap cannot reach. ${ADOPT}`
    case 'required':
      return `${pathFrom(folder, clue.file)} is an ES module that was required. Its imports are swapped only from Node 22.15.`
    case 'jest':
      return `The command ran Jest, which loads modules itself. ${ADOPT}`
    case 'vitest-vm':
      return "Vitest's vm pools let the swap reach only what your dependencies import. Add --pool=forks."
    case 'turbo':
      return 'Turborepo ran no task on Node. If it replayed them from its cache, add --force.'
    default:
      return undefined
  }
}

/** If only dependencies ask for the originals, and none of those was loaded. */
function explainUnloaded(originals: Copy[], clues: Clue[]): string | undefined {
  const dependents = originals.flatMap((copy) => copy.dependents)
  const isLoaded = (folder: string): boolean =>
    clues.some((clue) => clue.kind === 'dependent' && clue.folder === folder)
  if (!dependents.length || dependents.some(({ isProject, folder }) => isProject || isLoaded(folder))) return undefined
  const list = (names: string[], word: string): string => [...new Set(names)].join(` ${word} `)
  const needed = list(
    originals.map(({ library }) => library.name),
    'and',
  )
  const needing = list(
    dependents.map(({ manifest }) => labelOf(manifest)),
    'or',
  )
  return `The command never loaded ${needing}, and nothing else here depends on ${needed}.`
}
