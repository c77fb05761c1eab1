import type { LibraryName } from '../libraries.js'

const DEPTH = { deepNext: 'hundreds of steps deep', tooDeep: 'nested more than' }

/**
 * The differences that can be detected, each with words that pick its row in the library's README. A difference is
 * reported only for the libraries that have it here. This package's README names the remaining rows.
 */
export const ROWS = {
  trough: {
    ...DEPTH,
    manySteps: 'synchronous steps',
    falsyError: 'with a falsy value',
    rejectsBeforeNext: 'that takes `next` throws',
    returnsForeignError: 'another realm',
    lengthChanged: '`length` changes',
    wrapWithInput: '...input)',
  },
  warewolf: {
    ...DEPTH,
    manySteps: 'Thousands of steps',
    falsyArgument: 'falsy last argument',
    nextTwice: '`next` twice',
    throwsAfterNext: 'the callback throws',
    lateAssertion: '`AssertionError`',
    falsyError: 'with a falsy value',
    notAFunction: 'non-function',
    thenableWithoutCatch: 'without `catch`',
  },
  myddle: {
    ...DEPTH,
    manySteps: 'synchronous steps',
    throwsBeforeNext: 'A step throws',
    rejectsBeforeNext: 'A step throws',
    nextTwice: '`done` twice',
    noCallback: 'No callback',
    arrayContext: 'An array as the context',
    notAFunction: 'non-function',
  },
  'processing-pipe': {
    ...DEPTH,
    manySteps: 'synchronous pieces',
    overlap: 'Overlapping floods',
    passesForeignError: 'another realm',
    calledWithoutNew: 'Subclassing',
    nextTwice: '`next` twice',
    nextAfterEnd: '`next` after `abort`',
    throwsBeforeNext: 'A piece throws',
    rejectsBeforeNext: 'A piece throws',
    notAFunction: 'non-function',
  },
  rippleware: {
    asyncHandler: '`async` function',
    overlap: 'Overlapping calls',
    sep: '`sep`',
    path: 'Paths',
    undefinedState: '`useState(undefined)`',
    looseDeps: '`useEffect`',
    metaBesideOthers: 'Meta into an app',
    listOfOne: '`[a]`',
  },
} satisfies Record<LibraryName, Record<string, string>>

/** Something that a program may do, and that one or more of the originals treat differently. */
export type Case = { [Name in LibraryName]: keyof (typeof ROWS)[Name] }[LibraryName]

/** The words that pick the row for a case, if it is a difference from that library. */
export function rowFor(library: LibraryName, met: Case): string | undefined {
  return (ROWS[library] as Partial<Record<Case, string>>)[met]
}

/** From how many steps on a run counts as `manySteps`. Where an original's stack ends depends on the steps. */
export const MANY_STEPS: Partial<Record<LibraryName, number>> = {
  trough: 2000,
  warewolf: 2000,
  myddle: 4000,
  'processing-pipe': 4600,
}
