import type { LibraryName } from '../libraries.js'
import differences from './differences.json' with { type: 'json' }

/** A row of a library's table of differences. Its cells are Markdown. */
export interface Difference {
  situation: string
  original: string
  here: string
  /** Why `ware try` cannot detect it, if it cannot. */
  undetectable?: string
}

/** Each library's rows, by their ids. `scripts/differences.js` makes the tables in the manual from these. */
export const DIFFERENCES: Record<LibraryName, Record<string, Difference>> = differences

/** Something that a program may do, and that one or more of the originals treat differently. Most are a row's id. */
export type Case = { [Name in LibraryName]: keyof (typeof differences)[Name] }[LibraryName] | 'nextAfterEnd'

/** The cases that belong to the row of another. */
const SHARED_ROWS: { [Name in LibraryName]?: Partial<Record<Case, keyof (typeof differences)[Name]>> } = {
  myddle: { rejectsBeforeNext: 'throwsBeforeNext' },
  'processing-pipe': { rejectsBeforeNext: 'throwsBeforeNext', nextAfterEnd: 'nextTwice' },
}

/** The id of the row for a case, if it is a difference from that library. */
export function rowFor(library: LibraryName, met: Case): string | undefined {
  return met in DIFFERENCES[library] ? met : SHARED_ROWS[library]?.[met]
}

/** From how many steps on a run counts as `manySteps`. Where an original's stack ends depends on the steps. */
export const MANY_STEPS: Partial<Record<LibraryName, number>> = {
  trough: 2000,
  warewolf: 2000,
  myddle: 4000,
  'processing-pipe': 4600,
}
