import fs from 'node:fs'
import type { ResolveFnOutput } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { attempt } from '@ware/core/internal'
import { inDist } from '../dist.js'
import type { Library } from '../libraries.js'
import { classify, type Identity, labelOf } from '../package.js'
import type { Journal, LoadedCopy } from './journal.js'

/** A file that is to be swapped. */
export interface Swap {
  copy: LoadedCopy
  /** The drop-in's export that stands in for it. */
  exported: string
}

interface Owner {
  folder: string
  manifest: Identity & { main?: unknown }
}

/** Tells the originals by the file that was resolved, so it does not matter by what name or path a program asks. */
export class Originals {
  readonly #journal: Journal
  readonly #owners = new Map<string, Owner | undefined>()

  constructor(journal: Journal) {
    this.#journal = journal
  }

  /** What to put in the place of `file`, if anything. It notes each copy that it comes across. */
  swapFor(file: string): Swap | undefined {
    const owner = this.#ownerOf(dirname(file))
    const found = owner && classify(owner.manifest)
    if (!found) return undefined

    const exported = exportFor(file, owner, found.library)
    if (!exported) return undefined
    const copy = { library: found.library.name, kind: found.kind, label: labelOf(owner.manifest), folder: owner.folder }
    this.#journal.add({ copy })
    return found.kind === 'unmatched' ? undefined : { copy, exported }
  }

  /** For `import`: what was resolved, or else the module that stands in for it. */
  redirect(resolved: ResolveFnOutput): ResolveFnOutput {
    const swap = resolved.url.startsWith('file:') ? this.swapFor(fileURLToPath(resolved.url)) : undefined
    // Any other file is CommonJS, and is swapped when that loader comes to it.
    if (swap?.exported !== 'default') return resolved
    const standIn = pathToFileURL(inDist(`swapped/${swap.copy.library}.js`))
    standIn.searchParams.set('copy', JSON.stringify(swap.copy))
    return { url: standIn.href, format: 'module' }
  }

  /** The nearest package above, past any package.json that only sets a `type`. */
  #ownerOf(folder: string): Owner | undefined {
    if (!this.#owners.has(folder)) {
      // Through `fs` as it is now, which Plug'n'Play patches to read zip files. `trim` takes a byte-order mark off.
      const manifest = attempt(() => JSON.parse(fs.readFileSync(join(folder, 'package.json'), 'utf8').trim()))
      const above = dirname(folder)
      this.#owners.set(
        folder,
        manifest?.name ? { folder, manifest } : above === folder ? undefined : this.#ownerOf(above),
      )
    }
    return this.#owners.get(folder)
  }
}

function exportFor(file: string, { folder, manifest }: Owner, library: Library): string | undefined {
  const main = join(folder, String(manifest.main ?? 'index'))
  const entries = [main, `${main}.js`, join(main, 'index.js'), join(folder, 'index.js'), join(folder, 'index.mjs')]
  if (entries.includes(file)) return 'default'
  return Object.entries(library.files).find(([path]) => join(folder, path) === file)?.[1]
}

/** The copy that a URL from `redirect` stands in for. */
export function copyAt(url: string): LoadedCopy {
  return JSON.parse(new URL(url).searchParams.get('copy') as string)
}
