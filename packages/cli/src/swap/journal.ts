import { randomUUID } from 'node:crypto'
import { appendFileSync, openSync, readdirSync, readFileSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { attempt } from '@ware/core/internal'
import type { LibraryName } from '../libraries.js'
import type { Kind } from '../package.js'

// The command's processes tell the launcher what they met through files in a temporary folder. Everything is written
// as it happens, because test runners kill their workers. A write that fails must not disturb the program.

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
  /** The words that pick its row in the library's table of differences. */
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

type Entry = { copy: LoadedCopy } | { finding: Finding }

/** Writes for one thread. */
export class Journal {
  readonly #folder: string
  readonly #file = `${randomUUID()}.jsonl`
  readonly #written = new Set<string>()

  constructor(folder: string) {
    this.#folder = folder
  }

  /** Adds an entry, unless it is there. */
  add(entry: Entry): void {
    const line = `${JSON.stringify(entry)}\n`
    if (!this.#written.has(line)) attempt(() => appendFileSync(join(this.#folder, this.#file), line))
    this.#written.add(line)
  }

  /** Gives a function that counts one more run by the copy in `folder`. Its file is overwritten, and so stays small. */
  counterFor(folder: string): () => void {
    let runs = 0
    let descriptor: number | undefined
    const write = (): void => {
      descriptor ??= openSync(join(this.#folder, `${randomUUID()}.runs`), 'w')
      writeSync(descriptor, JSON.stringify([folder, ++runs]), 0)
    }
    return () => attempt(write)
  }
}

/** All that the command's processes wrote. */
export interface Account {
  copies: (LoadedCopy & { runs: number })[]
  findings: Finding[]
}

/** Reads the journals in `folder`, and drops what they repeat. */
export function readAccount(folder: string): Account {
  const linesOf = (extension: string): string[] =>
    readdirSync(folder)
      .filter((name) => name.endsWith(extension))
      .flatMap((name) => readFileSync(join(folder, name), 'utf8').split('\n'))
  // A process that is still running may be halfway through a line.
  const parse = <Value>(lines: string[]): Value[] => lines.flatMap((line) => attempt(() => [JSON.parse(line)]) ?? [])

  const entries = parse<Entry>([...new Set(linesOf('.jsonl'))].sort())
  const counts = parse<[folder: string, runs: number]>(linesOf('.runs'))
  const runsOf = (copy: LoadedCopy): number =>
    counts.reduce((sum, [at, runs]) => sum + (at === copy.folder ? runs : 0), 0)
  return {
    copies: entries.flatMap((entry) => ('copy' in entry ? { ...entry.copy, runs: runsOf(entry.copy) } : [])),
    findings: entries.flatMap((entry) => ('finding' in entry ? entry.finding : [])),
  }
}
