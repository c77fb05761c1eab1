import { entriesUnder, type Journal, sum } from '@ware/core/internal'
import type { LibraryName } from '../libraries.js'
import type { Kind } from '../package.js'
import type { Clue } from './clues.js'
import type { Launched } from './launch.js'

// What the swap keeps in a thread's journal, and how the launcher adds that up. Its keys start with `swap:`.

/** A copy of one of the five that a program loaded. */
export interface LoadedCopy {
  library: LibraryName
  kind: Kind
  label: string
  folder: string
}

/** A difference that a program met. */
export interface Finding {
  library: LibraryName
  /** The id of its row in the library's table of differences. */
  row: string
  /** What met it: a step or a callback that is defined at `place`, or a call that is made there. */
  role: 'step' | 'callback' | 'call'
  name?: string
  place: Place | undefined
}

/** A line of a file, counted from 1. */
export interface Place {
  path: string
  line: number
}

/** Where some runs are that have not finished. */
export interface Stop {
  /** The name of their step, if that is known. */
  name: string | undefined
  place?: Place | undefined
  count: number
}

/** The runs of one copy. */
export interface Runs {
  begun: number
  unfinished: Stop[]
}

/** What is written once, however often it is met. */
interface Facts {
  clue: Clue
  copy: LoadedCopy
  finding: Finding
}

/** Writes the swap's part of one thread's journal. */
export class AccountWriter {
  readonly #journal: Pick<Journal, 'write'>
  readonly #written = new Set<string>()

  constructor(journal: Pick<Journal, 'write'>) {
    this.#journal = journal
  }

  /** Says that this thread has the swap, and tells whether the launcher can hear that. */
  begin(): boolean {
    return this.#journal.write({ 'swap:thread': true })
  }

  add<Name extends keyof Facts>(name: Name, fact: Facts[Name]): void {
    const text = name + JSON.stringify(fact)
    if (this.#written.has(text)) return
    this.#written.add(text)
    this.#journal.write({ [`swap:${name}:${this.#written.size}`]: fact })
  }

  /** Replaces what was said of the runs of the copy in `folder`. */
  setRuns(folder: string, runs: Runs): void {
    this.#journal.write({ [`swap:runs:${folder}`]: runs })
  }
}

/** All that is known of a command that has ended. */
export interface Account {
  /** How many threads had the swap. */
  threads: number
  copies: (LoadedCopy & { runs: number })[]
  findings: Finding[]
  unfinished: Stop[]
  clues: Clue[]
}

/** Adds up the journals, and drops what they repeat. */
export function accountOf({ journals, clues }: Launched): Account {
  const all = <Value>(prefix: string): Value[] =>
    journals.flatMap(({ entries }) => entriesUnder<Value>(entries, prefix))
  const runsOf = ({ folder }: LoadedCopy): number =>
    sum(journals, ({ entries }) => (entries[`swap:runs:${folder}`] as Runs | undefined)?.begun ?? 0)
  return {
    threads: all('swap:thread').length,
    copies: distinct(all<LoadedCopy>('swap:copy:')).map((copy) => ({ ...copy, runs: runsOf(copy) })),
    findings: distinct(all('swap:finding:')),
    unfinished: all<Runs>('swap:runs:').flatMap((runs) => runs.unfinished),
    clues: distinct([...clues, ...all<Clue>('swap:clue:')]),
  }
}

/** In an order that does not depend on which process came first. */
function distinct<Fact>(facts: Fact[]): Fact[] {
  return [...new Set(facts.map((fact) => JSON.stringify(fact)))].sort().map((text) => JSON.parse(text))
}
