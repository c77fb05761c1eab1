import { entriesUnder, type Journal, type ThreadJournal } from '@ware/core/internal'
import type { LibraryName } from '../libraries.js'
import type { Kind } from '../package.js'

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

/** What is written once, however often it is met. */
interface Facts {
  thread: { node: string }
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

  add<Name extends keyof Facts>(name: Name, fact: Facts[Name]): void {
    const text = name + JSON.stringify(fact)
    if (this.#written.has(text)) return
    this.#written.add(text)
    this.#journal.write({ [`swap:${name}:${this.#written.size}`]: fact })
  }

  /** Gives a function that counts one more run by the copy in `folder`. */
  counterFor(folder: string): () => void {
    let runs = 0
    return () => this.#journal.write({ [`swap:runs:${folder}`]: ++runs })
  }
}

/** All that the command's threads wrote. */
export interface Account {
  copies: (LoadedCopy & { runs: number })[]
  findings: Finding[]
}

/** Adds up the journals, and drops what they repeat. */
export function accountOf(journals: ThreadJournal[]): Account {
  function distinct<Name extends keyof Facts>(name: Name): Facts[Name][] {
    const texts = journals
      .flatMap(({ entries }) => entriesUnder(entries, `swap:${name}:`))
      .map((fact) => JSON.stringify(fact))
    return [...new Set(texts)].sort().map((text) => JSON.parse(text))
  }
  const runsOf = ({ folder }: LoadedCopy): number =>
    journals.reduce((sum, { entries }) => sum + Number(entries[`swap:runs:${folder}`] ?? 0), 0)
  return { copies: distinct('copy').map((copy) => ({ ...copy, runs: runsOf(copy) })), findings: distinct('finding') }
}
