import fs from 'node:fs'
import type { ResolveFnOutput } from 'node:module'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { attempt } from '@ware/core/internal'
import { inDist } from '../dist.js'
import type { AccountWriter } from './account.js'
import { standInUrl, swapFor } from './originals.js'
import { isModule, type Owner, ownerOf } from './owners.js'
import { type PackageWrapper, wrapperFor } from './wrappers.js'

/** What is needed to redirect imports. It is plain data, because that may happen on Node's thread for hooks. */
export interface ImportSettings {
  journals: string
  wrappers: Pick<PackageWrapper, 'name' | 'exports'>[]
}

/**
 * Leads an `import` of an original to its stand-in, and that of a wrapped package to a facade. It has no `load` hook,
 * because on several versions of Node a synchronous one breaks the other loaders of a program.
 */
export class Imports {
  readonly #settings: ImportSettings
  readonly #account: AccountWriter
  /** The URL of the facade for each module, and the other way round. */
  readonly #facades = new Map<string, string>()
  readonly #behind = new Map<string | undefined, string>()

  constructor(settings: ImportSettings, account: AccountWriter) {
    this.#settings = settings
    this.#account = account
  }

  /** For a facade's import of its own module. No other resolver is asked, since Plug'n'Play's would not know the facade. */
  resolveOwn(specifier: string, parentUrl: string | undefined): ResolveFnOutput | undefined {
    return this.#behind.get(parentUrl) === specifier
      ? { url: specifier, format: 'module', shortCircuit: true }
      : undefined
  }

  /** What was resolved, or else the module to load in its place. */
  redirect(resolved: ResolveFnOutput): ResolveFnOutput {
    const file = resolved.url.startsWith('file:') ? attempt(() => fileURLToPath(resolved.url)) : undefined
    const url = file && this.#replacementFor(file, resolved.url)
    return url ? { url, format: 'module' } : resolved
  }

  /** CommonJS needs none: it is swapped or wrapped when that loader comes to it. */
  #replacementFor(file: string, url: string): string | undefined {
    const swap = swapFor(file, this.#account)
    if (swap?.exported === 'default') return standInUrl(swap.copy)
    const wrapper = wrapperFor(file, this.#settings.wrappers)
    if (!wrapper || !isModule(file, ownerOf(file) as Owner)) return undefined
    // The folder is gone for a process that outlives the launcher.
    return this.#facades.get(url) ?? attempt(() => this.#writeFacade(file, url, wrapper.exports))
  }

  #writeFacade(file: string, url: string, names: string[]): string {
    const path = `${this.#settings.journals}/facade-${Math.random().toString(36).slice(2)}.mjs`
    const [original, preload] = [url, inDist('preload.cjs')].map((text) => JSON.stringify(text))
    const lines = [
      "import { createRequire } from 'node:module'",
      `import * as original from ${original}`,
      `export * from ${original}`,
      `const wrapped = createRequire(${preload})(${preload}).wrapExports(${JSON.stringify(file)}, original)`,
      `export const { ${names.join(', ')} } = wrapped`,
      // `export *` leaves the default out, and only a module with this word can have one.
      /\bdefault\b/.test(fs.readFileSync(file, 'utf8')) ? 'export default wrapped.default' : '',
    ]
    fs.writeFileSync(path, lines.join('\n'))
    const facade = pathToFileURL(path).href
    this.#facades.set(url, facade)
    this.#behind.set(facade, url)
    return facade
  }
}
