import { attach, type RunObserver } from '@ware/core/internal'
import type { LibraryName } from '../libraries.js'
import type { AccountWriter, LoadedCopy } from '../swap/account.js'
import { type Note, Notes } from './notes.js'
import { watchRippleware } from './rippleware.js'
import { type RunDetails, RunWatcher } from './run-watcher.js'
import { type Api, type Watch, watchMyddle, watchPipe, watchTrough, watchWarewolf } from './stand-ins.js'

const STAND_INS: Record<LibraryName, (dropIn: Api, watch: Watch) => Api> = {
  trough: watchTrough,
  warewolf: watchWarewolf,
  myddle: watchMyddle,
  'processing-pipe': watchPipe,
  rippleware: watchRippleware,
}

/** For the runs of a program's own `@ware/*` packages, which are no swap. */
const UNWATCHED: RunObserver = { notify() {} }

/**
 * Looks for the listed differences from outside the flavours: a stand-in sees the program's calls, and an observer the
 * runs that they begin.
 */
export class Detector {
  readonly #account: Pick<AccountWriter, 'add' | 'counterFor'>
  readonly #notes: Notes
  #expected: { library: LibraryName; watch: Watch; details: RunDetails } | undefined
  #detach: (() => void) | undefined

  constructor(account: Pick<AccountWriter, 'add' | 'counterFor'>) {
    this.#account = account
    this.#notes = new Notes(account)
  }

  /** What to give a program in place of `copy`. */
  watch({ library, folder }: Pick<LoadedCopy, 'library' | 'folder'>, dropIn: Api): Api {
    // Not before, so that a process that loads none of the five is left as it is.
    this.#detach ??= attach(({ flavour }, parent) => this.#follow(flavour, parent))
    const note: Note = (met, culprit) => this.#notes.add(library, met, culprit)
    const watch: Watch = {
      note,
      countRun: this.#account.counterFor(folder),
      expectRun: (details = {}) => {
        this.#expected = { library, watch, details }
      },
    }
    return STAND_INS[library](dropIn, watch)
  }

  /** Stops following runs. */
  stop(): void {
    this.#detach?.()
  }

  #follow(flavour: string, parent: RunObserver | undefined): RunObserver {
    const expected = this.#expected
    this.#expected = undefined
    if (expected?.library !== flavour) return UNWATCHED
    expected.watch.countRun()
    return new RunWatcher(expected.library, expected.watch.note, expected.details, parent)
  }
}
