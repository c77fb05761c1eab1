import { join } from 'node:path'
import satisfies from 'semver/functions/satisfies.js'
import type { Library } from '../libraries.js'
import { Mistake } from '../mistake.js'
import { type Copy, type Dependent, fieldsAsking } from '../project/copies.js'
import { type Manifest, readJson, recordOf } from '../project/manifest.js'
import type { Workspace } from '../project/workspace.js'
import { pathFrom } from '../text.js'
import type { Changes } from './changes.js'
import { setInJson } from './edit-json.js'
import { setInYaml } from './edit-yaml.js'
import type { Manager, ManagerId } from './manager.js'
import type { Vendored } from './vendor.js'

/** What `ware adopt` works on. */
export interface Adoption extends Workspace {
  manager: Manager
  copies: Copy[]
  changes: Changes
}

/** The key of an override that reaches one dependent only. Yarn 1 and Bun cannot tell its versions apart. */
const SCOPED_KEYS: Record<Exclude<ManagerId, 'npm'>, (dependent: Dependent) => string> = {
  pnpm: ({ manifest: { name, version }, asks }) => `${name}@${version}>${asks}`,
  berry: ({ manifest: { name, version }, asks }) => `${name}@npm:${version}/${asks}`,
  yarn: ({ manifest: { name }, asks }) => `**/${name}/${asks}`,
  bun: ({ manifest: { name }, asks }) => `${name}/${asks}`,
}

/** Whether `ware adopt` puts this release's drop-in in a copy's place. */
export function isReplaceable({ kind }: Copy): boolean {
  return kind === 'original' || kind === 'drop-in'
}

/** Plans the edits that lead everything that depends on a library to its tarball. */
export function planOverrides(adoption: Adoption, library: Library, tarball: Vendored): void {
  const { root, projects, manager, copies, changes } = adoption
  for (const path of [...projects.map(manifestIn), join(root, 'pnpm-workspace.yaml')]) {
    for (const earlier of tarball.replaces) changes.edit(path, (text) => text.replaceAll(earlier, tarball.name))
  }

  const ofLibrary = copies.filter((copy) => copy.library === library)
  const dependents = ofLibrary.filter(isReplaceable).flatMap((copy) => copy.dependents)
  const leftAlone = ofLibrary.filter(({ kind }) => kind === 'unmatched').flatMap((copy) => copy.dependents)
  const specifierIn = (folder: string): string => `file:${pathFrom(folder, tarball.path).replace(/^(?!\.)/, './')}`

  for (const dependent of dependents) {
    const { asks, folder, isProject } = dependent
    const sharesName = leftAlone.some((other) => other.asks === asks)

    if (manager.id === 'npm') {
      if (leftAlone.some((other) => other.asks === asks && other.folder === root)) {
        const reason = 'npm can override a package only with the version that the root depends on'
        throw new Mistake(`package.json needs a ${asks} that ware does not match, and ${reason}. Move that one first.`)
      }
      // An override's own `file:` path would be read from each dependent's folder, so it refers to the root's.
      setDependency(changes, root, asks, specifierIn(root))
      setOverride(adoption, sharesName ? `${asks}@${library.range}` : asks, `$${asks}`)
      continue
    }

    // No override reaches just one of the user's own packages, or an alias in Bun. Nor does Yarn 1 lock what it
    // overrides there.
    if (isProject && (sharesName || asks !== library.name || manager.id === 'yarn')) {
      setDependency(changes, folder, asks, specifierIn(folder))
    }
    if (!sharesName) setOverride(adoption, asks, specifierIn(root))
    else if (!isProject) setOverride(adoption, SCOPED_KEYS[manager.id](dependent), specifierIn(root))
  }
}

function manifestIn(folder: string): string {
  return join(folder, 'package.json')
}

/** One that is new is for development, so that nobody who installs the project from a registry looks for `vendor/`. */
function setDependency(changes: Changes, folder: string, name: string, specifier: string): void {
  const fields = fieldsAsking(readJson(manifestIn(folder)), name)
  for (const field of fields.length ? fields : ['devDependencies']) {
    changes.edit(manifestIn(folder), (text) => setInJson(text, [field, name], specifier))
  }
}

function setOverride({ root, manager, changes }: Adoption, key: string, value: string): void {
  const field = overridesField(manager, readJson(manifestIn(root)))
  if (field) changes.edit(manifestIn(root), (text) => setInJson(text, [...field, key], value))
  else changes.edit(join(root, 'pnpm-workspace.yaml'), (text) => setInYaml(text, ['overrides', key], value))
}

/**
 * Where in package.json the overrides go, or `undefined` for pnpm-workspace.yaml. pnpm and Bun read one place and
 * ignore the others, so ours must join those that are in force.
 */
function overridesField({ id, version }: Manager, manifest: Manifest): string[] | undefined {
  if (id === 'npm' || (id === 'bun' && manifest.overrides)) return ['overrides']
  if (id !== 'pnpm') return ['resolutions']

  const inManifest = Object.keys({ ...recordOf(manifest.resolutions), ...recordOf(recordOf(manifest.pnpm).overrides) })
  return satisfies(version, inManifest.length ? '<11' : '<10.5') ? ['pnpm', 'overrides'] : undefined
}
