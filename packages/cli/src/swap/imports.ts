import fs from 'node:fs'
import type { ResolveFnOutput } from 'node:module'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { attempt } from '@ware/core/internal'
import type { AccountWriter } from './account.js'
import { commonJsFacade, moduleFacade } from './facades.js'
import { standInUrl, swapFor } from './originals.js'
import { isModule, type Owner, ownerOf } from './owners.js'
import { Scout } from './scout.js'
import { type PackageWrapper, wrapperFor } from './wrappers.js'

/** What is needed to redirect imports. It is plain data, because that may happen on Node's thread for hooks. */
export interface ImportSettings {
  journals: string
  wrappers: Pick<PackageWrapper, 'name' | 'exports'>[]
}

/**
 * Leads an `import` of an original or of a wrapped package to a module of ours. It has no `load` hook,
 * because on several versions of Node a synchronous one breaks the other loaders of a program.
 */
export class Imports {
  readonly #settings: ImportSettings
  readonly #account: AccountWriter
  readonly #scout: Scout
  /** The URL of the facade for each module, and the other way round. */
  readonly #facades = new Map<string, string>()
  readonly #behind = new Map<string | undefined, string>()

  constructor(settings: ImportSettings, account: AccountWriter) {
    this.#settings = settings
    this.#account = account
    this.#scout = new Scout(account)
  }

  /** For a facade's import of its own module. No other resolver is asked, since Plug'n'Play's would not know the facade. */
  resolveOwn(specifier: string, parentUrl: string | undefined): ResolveFnOutput | undefined {
    return this.#behind.get(parentUrl) === specifier
      ? { url: specifier, format: 'module', shortCircuit: true }
      : undefined
  }

  /** What was resolved, or else the module to load in its place. */
  redirect(resolved: ResolveFnOutput): ResolveFnOutput {
    const { url } = resolved
    const file = url.startsWith('file:') ? attempt(() => fileURLToPath(url)) : undefined
    if (!file || this.#behind.has(url)) return resolved
    this.#scout.onLoad(file)
    const swap = swapFor(file, this.#account)
    const wrapper = wrapperFor(file, this.#settings.wrappers)
    if (!swap && !wrapper) return resolved

    const format = isModule(file, ownerOf(file) as Owner) ? 'module' : 'commonjs'
    if (swap && format === 'module') return { url: standInUrl(swap.copy), format }
    const source = (): string =>
      wrapper && format === 'module' ? moduleFacade(file, url, wrapper.exports) : commonJsFacade(file, swap)
    // The folder is gone for a process that outlives the launcher.
    const facade =
      this.#facades.get(url) ?? attempt(() => this.#write(url, format === 'module' ? 'mjs' : 'cjs', source()))
    return facade ? { url: facade, format } : resolved
  }

  #write(url: string, extension: string, source: string): string {
    const path = `${this.#settings.journals}/facade-${Math.random().toString(36).slice(2)}.${extension}`
    fs.writeFileSync(path, source)
    const facade = pathToFileURL(path).href
    this.#facades.set(url, facade)
    this.#behind.set(facade, url)
    return facade
  }
}
