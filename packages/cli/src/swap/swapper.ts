import { createRequire } from 'node:module'
import { Journal } from '@ware/core/internal'
import { Detector } from '../detect/detector.js'
import type { Api } from '../detect/stand-ins.js'
import { inDist } from '../dist.js'
import { startProfiling } from '../profile/start.js'
import { AccountWriter, type LoadedCopy } from './account.js'
import { hookImport, hookRequire } from './loaders.js'
import { swapFor } from './originals.js'
import type { Settings } from './settings.js'
import { type PackageWrapper, wrapExports, wrapperFor } from './wrappers.js'

/** Swaps the originals in one thread, from the moment that it is made. */
export class Swapper {
  readonly #detector: Detector | undefined
  readonly #wrappers: PackageWrapper[]
  readonly #standIns = new Map<string, Api>()

  constructor({ journals, profile }: Settings) {
    const journal = Journal.in(journals)
    const account = new AccountWriter(journal)
    account.add('thread', { node: process.version })
    this.#detector = profile ? undefined : new Detector(account)
    this.#wrappers = profile ? startProfiling(profile, journal) : []

    hookRequire({
      replace: (file) => {
        const swap = swapFor(file, account)
        return swap && this.standInFor(swap.copy)[swap.exported]
      },
      wrapperOf: (file) => wrapperFor(file, this.#wrappers) && ((exports) => this.wrapExports(file, exports)),
    })
    hookImport({ journals, wrappers: this.#wrappers.map(({ name, exports }) => ({ name, exports })) }, account)
  }

  standInFor(copy: LoadedCopy): Api {
    let standIn = this.#standIns.get(copy.folder)
    if (!standIn) {
      const dropIn: Api = createRequire(import.meta.url)(inDist(`swapped/${copy.library}.cjs`))
      standIn = this.#detector?.watch(copy, dropIn) ?? dropIn
      this.#standIns.set(copy.folder, standIn)
    }
    return standIn
  }

  wrapExports(file: string, exports: unknown): unknown {
    return wrapExports(file, exports, this.#wrappers)
  }
}
