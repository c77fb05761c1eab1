import { join } from 'node:path'
import { Mistake } from '../mistake.js'
import { labelOf } from '../package.js'
import { type Dependent, reachedFrom } from '../project/copies.js'
import { manifestIn, valueAt } from '../project/manifest.js'
import { isWithin, pathFrom } from '../text.js'
import { type Demand, type Plan, specifierOf } from './plan.js'
import { SHIPPED_FIELDS } from './published.js'
import { chooseVersion, fits } from './versions.js'

/**
 * Plans one drop-in as the root's dependency, and gives the value of an override that leads to it. An override's own
 * `file:` path would be read from each dependent's folder, so it has to refer to the root's.
 *
 * Up to 11.13 at least, npm forgets the overrides for a member of a workspace and for what is installed inside one.
 * Those take the root's drop-in only if its version fits their range, or if they name its file.
 */
export function planRootDependency(plan: Plan, demand: Demand): string {
  const { root, projects } = plan.adoption
  const { library, asks, copies, dependents, leftAlone } = demand
  if (leftAlone.some(({ folder }) => folder === root)) {
    const reason = 'npm can override a package only with the version that the root depends on'
    throw new Mistake(`package.json needs a ${asks} that ware does not match, and ${reason}. Move that one first.`)
  }

  const members = dependents.filter(({ isProject, folder }) => isProject && folder !== root)
  const inMembers = dependents.filter(({ folder }) =>
    projects.slice(1).some((member) => isWithin(join(member, 'node_modules'), folder)),
  )
  const published = members.filter(({ folder }) => plan.ships(folder, asks))
  const groups = [inMembers, published, members].map((group) => group.map(specifierOf))
  const version = chooseVersion(library, copies, groups)
  const misses = (dependent: Dependent): boolean => !fits(version, specifierOf(dependent))

  const stuck = inMembers.find(misses)
  if (stuck) {
    throw new Mistake(
      `${labelOf(stuck.manifest)} in ${pathFrom(root, stuck.folder)} asks for ${asks} ${specifierOf(stuck)}, but another ` +
        `package inside a member needs ${version}. npm 10 and 11 apply no override there, so one drop-in must fit both. ` +
        'Upgrade one of them, or run npm dedupe.',
    )
  }

  const changed = [root, ...members.filter(misses).map(({ folder }) => folder)]
  const shipping = changed.filter((folder) => plan.ships(folder, asks))
  const staysInProduction = isNeededInProduction(
    plan,
    dependents.filter(({ folder }) => !shipping.includes(folder)),
  )
  for (const folder of changed) {
    const specifier = plan.dropIn(library, version, folder)
    // Of two entries, npm heeds the one for development. `--omit=dev` then leaves it out, unless another package needs it.
    if (shipping.includes(folder) && staysInProduction)
      plan.set(manifestIn(folder), ['devDependencies', asks], specifier)
    else plan.rewrite(folder, asks, specifier, 'No override of npm reaches its own dependency.')
  }
  return `$${asks}`
}

function isNeededInProduction({ adoption }: Plan, dependents: Dependent[]): boolean {
  const production = reachedFrom(adoption.found, adoption.projects, SHIPPED_FIELDS)
  return dependents.some(({ folder, manifest, asks, isProject }) => {
    const isIn = (field: string): boolean => valueAt(manifest, [field, asks]) !== undefined
    return production.has(folder) && isIn('dependencies') && !(isProject && isIn('devDependencies'))
  })
}
