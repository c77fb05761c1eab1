import { type Library, libraries } from '../libraries.js'
import { Mistake } from '../mistake.js'
import { classify, type Kind, labelOf, whyLeftAlone } from '../package.js'
import { columns, pathFrom } from '../text.js'
import { DEPENDENCY_FIELDS, type Manifest, readJson, recordOf } from './manifest.js'
import { readTree } from './tree.js'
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

/** What a walk over the installed tree found. */
export interface Survey {
  copies: Copy[]
  /** What the user's own packages depend on, but is not installed. There may be more copies behind it. */
  missing: string[]
}

/** Follows every dependency from the user's own packages, so what a package manager's store merely keeps is left out. */
export function survey({ root, projects }: Workspace): Survey {
  const tree = readTree(root)
  const manifests = new Map(projects.map((folder) => [folder, readJson(`${folder}/package.json`)]))
  const copies = new Map<string, Copy>()
  const missing = new Set<string>()

  function reach(folder: string, name: string): Copy | undefined {
    const manifest = manifests.get(folder) ?? tree.manifestAt(folder)
    manifests.set(folder, manifest)
    const found = classify(manifest, name)
    if (found && !copies.has(folder)) {
      // A package of the user's own may share a name with one of the five.
      const kind = projects.includes(folder) ? 'unmatched' : found.kind
      copies.set(folder, { library: found.library, kind, folder, manifest, dependents: [] })
    }
    return copies.get(folder)
  }

  // A Map's iterator also visits what is added on the way.
  for (const [folder, manifest] of manifests) {
    const isProject = projects.includes(folder)
    const required = namesIn(manifest, isProject ? ['dependencies', 'devDependencies'] : ['dependencies'])
    for (const name of new Set([...required, ...namesIn(manifest, ['optionalDependencies', 'peerDependencies'])])) {
      const target = tree.resolve(name, folder)
      if (target) reach(target, name)?.dependents.push({ folder, manifest, isProject, asks: name })
      else if (isProject && required.includes(name)) missing.add(name)
    }
  }

  // A program can load a hoisted copy that nothing declares.
  for (const { name } of libraries) {
    const stray = tree.resolve(name, root)
    if (stray?.startsWith(root)) reach(stray, name)
  }

  if (missing.size && manifests.size === projects.length) {
    throw new Mistake(`Nothing is installed in ${root}. Install the project's dependencies first.`)
  }
  return { copies: [...copies.values()].sort(byLabel), missing: [...missing] }
}

function namesIn(manifest: Manifest, fields: string[]): string[] {
  return fields.flatMap((field) => Object.keys(recordOf(manifest[field])))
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
    isProject ? pathFrom(root, `${folder}/package.json`) : labelOf(manifest),
  )
  return [...new Set(names)].join(', ') || 'nothing'
}

const KINDS: Record<Kind, string> = {
  original: 'original',
  unmatched: 'left alone',
  'drop-in': "ware's",
  flavour: "ware's",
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

/** A line that names what is not installed, if anything. */
export function listMissing({ missing }: Survey): string[] {
  return missing.length ? [`Not installed, so not searched: ${missing.join(', ')}.`] : []
}
