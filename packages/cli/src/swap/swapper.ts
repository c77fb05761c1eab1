import { createRequire, type ResolveFnOutput } from 'node:module'
import { pathToFileURL } from 'node:url'
import { Detector } from '../detect/detector.js'
import type { Api } from '../detect/stand-ins.js'
import { inDist } from '../dist.js'
import { Journal, type LoadedCopy } from './journal.js'
import { copyAt, Originals } from './originals.js'
import type { Settings } from './settings.js'

interface ResolveContext {
  conditions: Iterable<string>
}

type SyncResolve = (specifier: string, context: ResolveContext) => ResolveFnOutput

/** The parts of `node:module` that the swap hooks into. */
export interface Loaders {
  prototype: { load(this: { exports: unknown; loaded: boolean; filename: string }, file: string): void }
  register(url: URL, options: { data: Settings }): void
  /** From Node 22.15. It needs no thread, and also sees the imports of an ES module that was required. */
  registerHooks?(hooks: {
    resolve(specifier: string, context: ResolveContext, next: SyncResolve): ResolveFnOutput
  }): void
}

/** Swaps the originals in one thread. */
export class Swapper {
  readonly #settings: Settings
  readonly #originals: Originals
  readonly #detector: Detector | undefined
  readonly #standIns = new Map<string, Api>()

  constructor(settings: Settings) {
    const journal = new Journal(settings.journals)
    this.#settings = settings
    this.#originals = new Originals(journal)
    this.#detector = settings.detects ? new Detector(journal) : undefined
  }

  /** From now on, `require` and `import` give stand-ins. */
  hook(loaders: Loaders): void {
    const originals = this.#originals
    const standInFor = this.#standInFor.bind(this)
    const { load } = loaders.prototype
    loaders.prototype.load = function (file) {
      const swap = originals.swapFor(file)
      if (swap) Object.assign(this, { exports: standInFor(swap.copy)[swap.exported], filename: file, loaded: true })
      else load.call(this, file)
    }

    if (!loaders.registerHooks) loaders.register(pathToFileURL(inDist('hooks.js')), { data: this.#settings })
    loaders.registerHooks?.({
      resolve(specifier, context, next) {
        const resolved = next(specifier, context)
        return [...context.conditions].includes('import') ? originals.redirect(resolved) : resolved
      },
    })
  }

  /** What the module at a URL from `Originals.redirect` exports. */
  standInAt(url: string): Api {
    return this.#standInFor(copyAt(url))
  }

  #standInFor(copy: LoadedCopy): Api {
    let standIn = this.#standIns.get(copy.folder)
    if (!standIn) {
      const dropIn: Api = createRequire(import.meta.url)(inDist(`swapped/${copy.library}.cjs`))
      standIn = this.#detector?.watch(copy, dropIn) ?? dropIn
      this.#standIns.set(copy.folder, standIn)
    }
    return standIn
  }
}
