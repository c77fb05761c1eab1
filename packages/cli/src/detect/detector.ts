import { attach, type RunObserver } from '@ware/core/internal'
import type { LibraryName } from '../libraries.js'
import type { AccountWriter, LoadedCopy } from '../swap/account.js'
import { Notes } from './notes.js'
import { watchRippleware } from './rippleware.js'
import { type RunDetails, RunWatcher } from './run-watcher.js'
import { type Api, type Watch, watchMyddle, watchPipe, watchTrough, watchWarewolf } from './stand-ins.js'
import { Tally } from './tally.js'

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
  readonly #account: Pick<AccountWriter, 'add' | 'setRuns'>
  readonly #notes: Notes
  #expected: { watch: Watch; details: RunDetails } | undefined
  readonly #tallies = new Map<string, Tally>()
  #detach: (() => void) | undefined

  constructor(account: Pick<AccountWriter, 'add' | 'setRuns'>) {
    this.#account = account
    this.#notes = new Notes(account)
  }

  /** What to give a program in place of `copy`. `OwnError` is the `Error` of the realm that the program runs in. */
  watch({ library, folder }: Pick<LoadedCopy, 'library' | 'folder'>, dropIn: Api, OwnError = Error): Api {
    // Not before, so that a process that loads none of the five is left as it is.
    if (!this.#detach) {
      this.#detach = attach(({ flavour }, parent) => this.#follow(flavour, parent))
      process.on('exit', this.#onExit)
    }
    const tally = this.#tallies.get(folder) ?? new Tally((runs) => this.#account.setRuns(folder, runs))
    this.#tallies.set(folder, tally)
    const watch: Watch = {
      library,
      OwnError,
      note: (met, culprit) => this.#notes.add(library, met, culprit),
      beginRun: () => tally.begin(),
      expectRun: (details = {}) => {
        this.#expected = { watch, details }
      },
    }
    return STAND_INS[library](dropIn, watch)
  }

  /** Stops following runs, and says where those are that have not finished. */
  stop(): void {
    this.#detach?.()
    process.off('exit', this.#onExit)
    this.#onExit()
  }

  readonly #onExit = (): void => {
    for (const tally of this.#tallies.values()) tally.writePlaces((fn) => this.#notes.placeOf(fn))
  }

  #follow(flavour: string, parent: RunObserver | undefined): RunObserver {
    const expected = this.#expected
    this.#expected = undefined
    return expected?.watch.library === flavour ? new RunWatcher(expected.watch, expected.details, parent) : UNWATCHED
  }
}
