import { existsSync } from 'node:fs'
import { basename, join } from 'node:path'
import { globSync } from 'tinyglobby'
import { Mistake } from '../mistake.js'
import { labelOf } from '../package.js'
import { namesIn, reachedFrom } from '../project/copies.js'
import { manifestIn, recordOf } from '../project/manifest.js'
import { isWithin, pathFrom } from '../text.js'
import { type Adoption, ownManifest } from './adoption.js'
import { entriesIn, SPECIFIER_FIELDS } from './entries.js'
import { targetOf } from './overrides.js'
import type { Demand } from './plan.js'
import { SHIPPED_FIELDS, signOfPublishing } from './published.js'
import { fits, rangeIn } from './versions.js'

/** Throws if adopting would break something that no entry in a manifest can save. */
export function refuseWhatBreaks(adoption: Adoption, demands: Demand[], rewritePublished: boolean): void {
  for (const demand of demands) {
    const [patch] = patchesOf(adoption, demand)
    if (patch) {
      const advice = 'Remove the patch if ware does what it is for, and install. Otherwise keep the original.'
      throw new Mistake(`${patch} patches ${demand.library.name}, and the drop-in would lose that patch. ${advice}`)
    }
  }
  refuseBundles(adoption, demands)
  if (!rewritePublished) refuseShrinkwrap(adoption)
}

/** Each patch of a copy that would be replaced, as a sentence names it. */
function patchesOf(adoption: Adoption, { library, asks, copies }: Demand): string[] {
  const { root, projects, stored } = adoption
  const isOurs = (name: unknown, version: unknown): boolean =>
    (name === asks || name === library.name) &&
    (!rangeIn(version) || copies.some(({ manifest }) => fits(String(manifest.version), version)))

  // patch-package names a file `parent++name+version+…`.
  const files = projects
    .flatMap((folder) => patchFoldersOf(adoption, folder))
    .flatMap((cwd) => globSync('**/*.patch', { cwd, absolute: true }))
    .filter((path) => {
      const [name, version] = (
        basename(path)
          .replace(/(\.dev)?\.patch$/, '')
          .split('++')
          .at(-1) as string
      ).split('+')
      return version && isOurs(name, version)
    })

  const declared = [...stored.files.values()].flatMap(({ path, own }) => {
    const listed = entriesIn(path, own, [['patchedDependencies'], ['pnpm', 'patchedDependencies']])
    const specifiers = entriesIn(path, own, SPECIFIER_FIELDS)
    return [
      ...listed.filter(({ keys }) => isOurs(targetOf(keys.at(-1) as string), keys.at(-1)?.split('@').at(-1))),
      // Yarn's are specifiers, such as `patch:name@npm%3A1.0.0#file`.
      ...specifiers.filter(({ value }) => {
        const [, name, version] = /^patch:([^@]+)@(?:npm(?:%3A|:))?([^#]*)#/.exec(value) ?? []
        return isOurs(name, version)
      }),
    ].map(({ value }) => `${value.replace(/.*#(~\/)?/, '')}, which ${pathFrom(root, path)} names,`)
  })
  return [...files.map((path) => pathFrom(root, path)), ...declared]
}

function patchFoldersOf(adoption: Adoption, folder: string): string[] {
  const scripts = Object.values(recordOf(ownManifest(adoption, folder).scripts)).join('\n')
  const named = [...scripts.matchAll(/--patch-dir[= ]+["']?([^\s"']+)/g)].map(([, name]) => name as string)
  return ['patches', ...named].map((name) => join(folder, name))
}

/** No override reaches into another package's tarball. With an override in its own bundle, npm's install never ends. */
function refuseBundles({ root, projects, manager, found }: Adoption, demands: Demand[]): void {
  for (const [folder, { manifest, needs }] of found.packages) {
    const field = manifest.bundleDependencies ? 'bundleDependencies' : 'bundledDependencies'
    const listed = manifest[field]
    const isProject = projects.includes(folder)
    if (!listed || (isProject && manager.id !== 'npm')) continue

    const names: string[] = Array.isArray(listed) ? listed : namesIn(manifest, ['dependencies'])
    const bundled = reachedFrom(
      found,
      names.flatMap((name) => needs.get(name) ?? []),
      SHIPPED_FIELDS,
    )
    const copy = demands
      .flatMap(({ copies }) => copies)
      .find((each) => bundled.has(each.folder) && (isProject || isWithin(folder, each.folder)))
    if (!copy) continue

    const { name } = copy.library
    throw new Mistake(
      isProject
        ? `"${field}" in ${pathFrom(root, manifestIn(folder))} takes in ${name}, and npm cannot override a package in a bundle. Take what needs ${name} out of "${field}".`
        : `${labelOf(manifest)} bundles ${labelOf(copy.manifest)}, which no override can replace. Use a version of ${manifest.name} that does not.`,
    )
  }
}

function refuseShrinkwrap(adoption: Adoption): void {
  const { root, manager, stored } = adoption
  const sign = signOfPublishing(root, ownManifest(adoption, root))
  const shrinkwrap = join(root, 'npm-shrinkwrap.json')
  if (manager.id !== 'npm' || !sign || !existsSync(shrinkwrap) || stored.folders.length) return
  throw new Mistake(
    `package.json looks published, as it has ${sign}. Its users would get ${basename(shrinkwrap)}, which would name a local file. ` +
      'Rename that to package-lock.json. To adopt all the same, give --rewrite-published.',
  )
}
