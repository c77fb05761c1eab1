import { attempt } from '@ware/core/internal'
import { type Library, libraryNamed } from '../libraries.js'
import { Mistake } from '../mistake.js'
import { classify, type Kind, labelOf, whyLeftAlone } from '../package.js'
import { columns, count, isWithin, pathFrom } from '../text.js'
import { DEPENDENCY_FIELDS, type Manifest, manifestIn, readManifest, recordOf } from './manifest.js'
import { packagesUnder, readTree } from './tree.js'
import type { Workspace } from './workspace.js'

/** A package that depends on a copy. */
export interface Dependent {
  folder: string
  manifest: Manifest
  /** Whether it is one of the user's own packages. */
  isProject: boolean
  /** The name that it asks for, which may be an alias. */
  asks: string
}

/** One installed copy of one of the five. */
export interface Copy {
  library: Library
  kind: Kind
  folder: string
  manifest: Manifest
  dependents: Dependent[]
}

/** A package that is installed, or one of the user's own. */
export interface Installed {
  manifest: Manifest
  /** The folder that each name that it asks for leads to. */
  needs: Map<string, string>
}

/** What a walk over the installed tree found. */
export interface Survey {
  copies: Copy[]
  /** What the user's own packages depend on, but is not installed. There may be more copies behind it. */
  missing: string[]
  /** The user's own packages and all that they lead to, by folder. */
  packages: Map<string, Installed>
}

/** Finds every copy that is installed for a workspace. What a package manager's store merely keeps is left out. */
export function survey(workspace: Workspace): Survey {
  const found = walk(workspace, readManifest)
  if (found.missing.length && found.packages.size === workspace.projects.length) {
    throw new Mistake(`Nothing is installed in ${workspace.root}. Install the project's dependencies first.`)
  }
  return found
}

/** The same, where nothing need be installed, and with the caller's way to read the user's own manifests. */
export function walk({ root, projects }: Workspace, readOwn: (folder: string) => Manifest): Survey {
  const tree = readTree(root)
  const packages = new Map<string, Installed>(
    projects.map((folder) => [folder, { manifest: readOwn(folder), needs: new Map() }]),
  )
  const copies = new Map<string, Copy>()
  const missing = new Set<string>()

  function reach(folder: string, name: string): Copy | undefined {
    const manifest = packages.get(folder)?.manifest ?? tree.manifestAt(folder)
    if (!packages.has(folder)) packages.set(folder, { manifest, needs: new Map() })
    const found = classify(manifest, name)
    if (found && !copies.has(folder)) {
      // A package of the user's own may share a name with one of the five.
      const kind = projects.includes(folder) ? 'unmatched' : found.kind
      copies.set(folder, { library: found.library, kind, folder, manifest, dependents: [] })
    }
    return copies.get(folder)
  }

  // A Map's iterator also visits what is added on the way.
  for (const [folder, { manifest, needs }] of packages) {
    const isProject = projects.includes(folder)
    const required = namesIn(manifest, isProject ? ['dependencies', 'devDependencies'] : ['dependencies'])
    for (const name of new Set([...required, ...namesIn(manifest, ['optionalDependencies', 'peerDependencies'])])) {
      const target = tree.resolve(name, folder)
      if (target) {
        needs.set(name, target)
        reach(target, name)?.dependents.push({ folder, manifest, isProject, asks: name })
      } else if (isProject && required.includes(name)) missing.add(name)
    }
  }

  // A program can also load a copy that nothing declares.
  const declared = new Map(packages)
  for (const folder of packages.keys()) {
    for (const [name, stray] of isWithin(root, folder) ? packagesUnder(folder) : []) {
      if (libraryNamed(name)) reach(stray, name)
      // A broken package that nothing needs is no reason to stop.
      else attempt(() => reach(stray, name))
    }
  }
  return { copies: [...copies.values()].sort(byLabel), missing: [...missing], packages: declared }
}

/** These folders, and all that they lead to through the given fields of each manifest. */
export function reachedFrom({ packages }: Survey, folders: string[], fields: string[]): Set<string> {
  const reached = new Set(folders)
  for (const folder of reached) {
    const { manifest, needs } = packages.get(folder) as Installed
    const names = namesIn(manifest, fields)
    for (const [name, target] of needs) if (names.includes(name)) reached.add(target)
  }
  return reached
}

/** The names of the packages in these fields of a manifest. */
export function namesIn(manifest: Manifest, fields: string[]): string[] {
  return fields.flatMap((field) => Object.keys(recordOf(manifest[field])))
}

/** Whether a copy is one that ware matches, and has not replaced. */
export function isOriginal({ kind }: Copy): boolean {
  return kind === 'original'
}

function byLabel(one: Copy, other: Copy): number {
  return labelOf(one.manifest).localeCompare(labelOf(other.manifest), 'en', { numeric: true })
}

/** The fields of `manifest` in which it asks for `name`. */
export function fieldsAsking(manifest: Manifest, name: string): string[] {
  return DEPENDENCY_FIELDS.filter((field) => name in recordOf(manifest[field]))
}

/** Who depends on a copy, for a sentence. */
export function describeDependents({ dependents }: Copy, root: string): string {
  const names = dependents.map(({ folder, manifest, isProject }) =>
    isProject ? pathFrom(root, manifestIn(folder)) : labelOf(manifest),
  )
  return [...new Set(names)].join(', ') || 'nothing'
}

const KINDS: Record<Kind, string> = {
  original: 'original',
  unmatched: 'left alone',
  'drop-in': 'swapped',
  flavour: 'swapped',
}

/** Two lines for each copy: what and where it is, and who depends on it. */
export function listCopies(copies: Copy[], root: string): string[] {
  const heads = columns(
    copies.map(({ manifest, kind, folder }) => [labelOf(manifest), KINDS[kind], pathFrom(root, folder)]),
  )
  return copies.flatMap((copy, index) => [
    heads[index] as string,
    `    needed by ${describeDependents(copy, root)}${copy.kind === 'unmatched' ? `; ${whyLeftAlone(copy.library)}` : ''}`,
  ])
}

/** Sums up a list of copies with no original among them. */
export function describeSuccess(copies: Copy[]): string {
  const alone = copies.filter(({ kind }) => kind === 'unmatched').length
  if (!alone) return 'every copy is swapped for ware'
  return `${count(alone, 'copy is', 'copies are')} left alone, and there is nothing more that ware can replace`
}

/** A line that names what is not installed, if anything. */
export function listMissing({ missing }: Survey): string[] {
  return missing.length ? [`Not installed, so not searched: ${missing.join(', ')}.`] : []
}
