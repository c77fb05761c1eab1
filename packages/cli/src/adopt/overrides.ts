import { existsSync } from 'node:fs'
import satisfies from 'semver/functions/satisfies.js'
import type { Dependent } from '../project/copies.js'
import { manifestIn, recordOf, valueAt } from '../project/manifest.js'
import { pnpmFileIn } from '../project/workspace.js'
import { type Adoption, ownManifest } from './adoption.js'
import { entriesIn } from './entries.js'
import type { ManagerId } from './manager.js'
import { planRootDependency } from './npm-overrides.js'
import { type Demand, type Plan, specifierOf } from './plan.js'
import { chooseVersion, fits } from './versions.js'

/** The key of an override that reaches one dependent only. Yarn 1 and Bun cannot tell its versions apart. */
const SCOPED_KEYS: Record<Exclude<ManagerId, 'npm'>, (dependent: Dependent) => string> = {
  pnpm: ({ manifest: { name, version }, asks }) => `${name}@${version}>${asks}`,
  berry: ({ manifest: { name, version }, asks }) => `${name}@npm:${version}/${asks}`,
  yarn: ({ manifest: { name }, asks }) => `**/${name}/${asks}`,
  bun: ({ manifest: { name }, asks }) => `${name}/${asks}`,
}

/** Plans the entries that lead all that asks for a library to a drop-in. */
export function planOverrides(plan: Plan, demand: Demand): void {
  const { root, manager } = plan.adoption
  const { library, asks, copies, dependents, leftAlone } = demand
  const { path, field } = placeOfOverrides(plan.adoption)
  const override = (key: string, value: string): void => plan.set(path, [...field, key], value)

  if (manager.id === 'npm') {
    const reference = planRootDependency(plan, demand)
    if (leftAlone.length) override(`${asks}@${library.range}`, reference)
    else overrideAll(plan, asks, reference)
    return
  }

  const peerRanges = dependents.map(({ manifest }) => valueAt(manifest, ['peerDependencies', asks]))
  const rootRanges = dependents.filter(({ folder }) => folder === root).map(specifierOf)
  const common = chooseVersion(library, copies, manager.id === 'yarn' ? [rootRanges, peerRanges] : [peerRanges])
  // pnpm can be set to fail on a peer that misses its range, so there each range may need a drop-in of its own.
  const isSplit = manager.id === 'pnpm' && !peerRanges.every((range) => fits(common, range))

  for (const dependent of dependents) {
    const { folder, isProject } = dependent
    const version = isSplit ? chooseVersion(library, copies, [[specifierOf(dependent)]]) : common
    const specifier = plan.dropIn(library, version, root)
    if (isProject && !isReached(plan, demand, dependent, version)) {
      const reason = `No override of ${manager.command} reaches its own dependency.`
      plan.rewrite(folder, asks, plan.dropIn(library, version, folder), reason)
    }
    if (leftAlone.length) {
      if (!isProject) override(SCOPED_KEYS[manager.id](dependent), specifier)
    } else if (isSplit) override(`${asks}@${version}`, specifier)
    else overrideAll(plan, asks, specifier)
  }
}

/** Whether an override is enough for one of the user's own packages. */
function isReached(plan: Plan, { library, asks, leftAlone }: Demand, dependent: Dependent, version: string): boolean {
  const { root, manager } = plan.adoption
  if (leftAlone.length) return false
  if (asks !== library.name) return manager.id === 'pnpm' || manager.id === 'berry'
  if (manager.id !== 'yarn' || dependent.folder !== root) return true
  // Yarn 1 overrides no dependency of the root. It only reuses a drop-in that fits, which is worth it to keep a range.
  return plan.ships(root, asks) && fits(version, specifierOf(dependent))
}

/** Overrides a name. The user's narrower overrides of it would win, so they get the same value. */
function overrideAll(plan: Plan, asks: string, value: string): void {
  const { path, field } = placeOfOverrides(plan.adoption)
  plan.set(path, [...field, asks], value)
  for (const { keys } of entriesIn(path, plan.adoption.stored.files.get(path)?.own, [field])) {
    const [top] = keys.slice(field.length)
    const key = keys.findLast((each) => each !== '.') as string
    if (top !== asks && targetOf(key) === asks) plan.set(path, keys, value)
  }
}

/** The package that the key of an override replaces: `b`, in each of `b@1`, `a@1>b` and `a/b`. */
export function targetOf(key: string): string | undefined {
  return /(?:^|[>/])((?:@[^/]+\/)?[^@>/]+)(?:@(?:[^>/]|(?<=[@ |])>)*)?$/.exec(key)?.[1]
}

/** pnpm and Bun read one place and ignore the others, so ours must join the overrides that are in force. */
function placeOfOverrides(adoption: Adoption): { path: string; field: string[] } {
  const { id, version } = adoption.manager
  const path = manifestIn(adoption.root)
  const manifest = ownManifest(adoption, adoption.root)
  if (id === 'npm' || (id === 'bun' && manifest.overrides)) return { path, field: ['overrides'] }
  if (id !== 'pnpm') return { path, field: ['resolutions'] }

  const inManifest = Object.keys({ ...recordOf(manifest.resolutions), ...recordOf(recordOf(manifest.pnpm).overrides) })
  const readsManifest = satisfies(version, inManifest.length ? '<11' : '<10.5')
  if (readsManifest && path.endsWith('.json') && existsSync(path)) return { path, field: ['pnpm', 'overrides'] }
  return { path: pnpmFileIn(adoption.root), field: ['overrides'] }
}
