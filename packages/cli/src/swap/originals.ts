import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { inDist } from '../dist.js'
import { classify, labelOf } from '../package.js'
import type { AccountWriter, LoadedCopy } from './account.js'
import { isMainEntry, ownerOf } from './owners.js'

/** A file that is to be swapped. */
export interface Swap {
  copy: LoadedCopy
  /** The drop-in's export that stands in for it. */
  exported: string
}

/** What to put in the place of `file`, if anything. It notes a copy that is left alone. */
export function swapFor(file: string, account: AccountWriter): Swap | undefined {
  const owner = ownerOf(file)
  const found = owner && classify(owner.manifest)
  if (!found) return undefined

  const { folder, manifest } = owner
  const exported = isMainEntry(file, owner)
    ? 'default'
    : Object.entries(found.library.files).find(([path]) => join(folder, path) === file)?.[1]
  if (!exported) return undefined
  const copy = { library: found.library.name, kind: found.kind, label: labelOf(manifest), folder }
  if (found.kind !== 'unmatched') return { copy, exported }
  account.add('copy', copy)
  return undefined
}

/** The URL of the ES module that stands in for a copy. */
export function standInUrl(copy: LoadedCopy): string {
  const url = pathToFileURL(inDist(`swapped/${copy.library}.js`))
  url.searchParams.set('copy', JSON.stringify(copy))
  return url.href
}

/** The copy that such a URL stands in for. */
export function copyAt(url: string): LoadedCopy {
  return JSON.parse(new URL(url).searchParams.get('copy') as string)
}
