import { join } from 'node:path'
import type { Library } from '../libraries.js'
import { Mistake } from '../mistake.js'
import { type Copy, type Dependent, fieldsAsking } from '../project/copies.js'
import { manifestIn, valueAt } from '../project/manifest.js'
import { pathFrom } from '../text.js'
import { type Adoption, isReplaceable, ownManifest } from './adoption.js'
import { type Entry, haveSameKeys } from './entries.js'
import { SHIPPED_FIELDS, signOfPublishing } from './published.js'
import { repack, type Tarball } from './tarball.js'

/** All that asks for a library under one name. */
export interface Demand {
  library: Library
  /** The library's name, or an alias. */
  asks: string
  copies: Copy[]
  /** The user's own packages have the manifests that they had without ware. */
  dependents: Dependent[]
  /** Those that ask under the same name for a version that must be left alone. */
  leftAlone: Dependent[]
}

/** What the drop-ins must meet. */
export function findDemands(adoption: Pick<Adoption, 'found' | 'stored'>): Demand[] {
  const { copies } = adoption.found
  const leftAlone = copies.filter(({ kind }) => kind === 'unmatched').flatMap((copy) => copy.dependents)
  const demands = new Map<string, Demand>()

  for (const copy of copies.filter(isReplaceable)) {
    for (const found of copy.dependents) {
      const dependent = found.isProject ? { ...found, manifest: ownManifest(adoption, found.folder) } : found
      if (specifierOf(dependent) === undefined) continue
      const { asks } = dependent
      const others = leftAlone.filter((other) => other.asks === asks)
      const demand = demands.get(asks) ?? { library: copy.library, asks, copies: [], dependents: [], leftAlone: others }
      demands.set(asks, demand)
      demand.copies.push(copy)
      demand.dependents.push(dependent)
    }
  }
  return [...demands.values()]
}

/** What a dependent asks for. Of several fields, it is the one that npm heeds. */
export function specifierOf({ manifest, asks, isProject }: Dependent): unknown {
  return [...(isProject ? ['devDependencies'] : []), 'optionalDependencies', 'dependencies', 'peerDependencies']
    .map((field) => valueAt(manifest, [field, asks]))
    .find((specifier) => specifier !== undefined)
}

/** What the user has said of an adoption. */
export interface Choices {
  /** Where the tarballs go. */
  folder: string
  /** Where this release's tarballs are. */
  carried: string
  rewritePublished: boolean
}

/** The tarballs and the entries that a project is to have. */
export class Plan {
  readonly entries: Entry[] = []
  readonly adoption: Adoption
  readonly #choices: Choices
  readonly #tarballs = new Map<string, Tarball>()

  constructor(adoption: Adoption, choices: Choices) {
    this.adoption = adoption
    this.#choices = choices
  }

  get tarballs(): Tarball[] {
    return [...this.#tarballs.values()]
  }

  /** The specifier, for a manifest in `from`, of a drop-in that stands for this version. It joins the plan. */
  dropIn(library: Library, version: string, from: string): string {
    const { folder, carried } = this.#choices
    const key = `${library.name}@${version}`
    const tarball = this.#tarballs.get(key) ?? repack(library, version, carried)
    this.#tarballs.set(key, tarball)
    return `file:${pathFrom(from, join(folder, tarball.name)).replace(/^(?!\.\.\/)/, './')}`
  }

  set(path: string, keys: string[], value: string): void {
    const entry = { path, keys, value }
    if (!this.entries.some((other) => other.path === path && haveSameKeys(other, entry))) this.entries.push(entry)
  }

  /** Whether one of the user's own packages is published with a dependency on `asks`. */
  ships(folder: string, asks: string): boolean {
    const manifest = ownManifest(this.adoption, folder)
    const isShipped = SHIPPED_FIELDS.some((field) => valueAt(manifest, [field, asks]) !== undefined)
    return isShipped && signOfPublishing(folder, manifest) !== undefined
  }

  /**
   * Makes one of the user's own packages depend on a drop-in. A new dependency is for development, so that nobody who
   * installs the package looks for the tarball. `reason` says why nothing else works.
   */
  rewrite(folder: string, asks: string, specifier: string, reason: string): void {
    const { root, stored } = this.adoption
    const path = manifestIn(folder)
    const manifest = ownManifest(this.adoption, folder)
    const isRewritten = stored.files
      .get(path)
      ?.ours.some(({ keys }) => keys[1] === asks && SHIPPED_FIELDS.includes(keys[0] as string))

    if (this.ships(folder, asks) && !isRewritten && !this.#choices.rewritePublished) {
      throw new Mistake(
        `${pathFrom(root, path)} looks published, as it has ${signOfPublishing(folder, manifest)}. ${reason} ` +
          `So its dependency on ${asks} would have to become a local file, which its users do not have. ` +
          'If it is not published, set "private": true. To rewrite it all the same, give --rewrite-published.',
      )
    }
    const fields = fieldsAsking(manifest, asks)
    for (const field of fields.length ? fields : ['devDependencies']) this.set(path, [field, asks], specifier)
  }
}
