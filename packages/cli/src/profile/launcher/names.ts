import { titleOf } from '../../unified/kinds.js'

interface Named {
  id: string
  name: string
  kind?: string | undefined
  location: string
}

/** Files and folders whose names say nothing of a plugin. */
const PLAIN = /^(index|lib|dist|src|esm|cjs)$/

/** Ever longer ways to tell steps with one name apart. */
const QUALIFIERS: ((step: Named) => string)[] = [
  ({ location }) => {
    const parts = location.replace(/(\.\w+)?:\d+$/, '').split(/[\\/]/)
    return parts.findLast((part) => !PLAIN.test(part)) ?? location
  },
  ({ location }) => location.replace(/.*[\\/]/, ''),
  ({ location }) => location,
]

/** Changes the names of steps that would look alike, such as five plugins that are all called `plugin`. */
export function tellApart(steps: readonly Named[]): void {
  for (const namesakes of groupBy(steps, ({ name }) => name)) {
    if (!areAlike(namesakes, () => '')) continue
    const isUseful = QUALIFIERS.map((qualify) => count(namesakes, qualify))
    const best = Math.max(...isUseful)
    const qualify = best > count(namesakes, () => '') ? QUALIFIERS[isUseful.indexOf(best)] : undefined
    for (const step of namesakes) step.name = qualified(step.name, qualify?.(step))
  }
  // One factory may have made several.
  for (const twins of groupBy(steps, titleOf)) {
    if (twins.length < 2) continue
    twins.sort((a, b) => ordinalOf(a) - ordinalOf(b) || a.id.localeCompare(b.id))
    for (const [index, step] of twins.entries()) step.name += ` #${index + 1}`
  }
}

function qualified(name: string, qualifier: string | undefined): string {
  if (!qualifier) return name
  return qualifier.startsWith(name) ? qualifier : `${name} [${qualifier}]`
}

const ordinalOf = ({ id }: Named): number => Number(/ #(\d+) \S+$/.exec(id)?.[1] ?? 1)
const areAlike = (steps: Named[], qualify: (step: Named) => string): boolean => count(steps, qualify) < steps.length

/** How many different titles the steps have with this qualifier. */
function count(steps: Named[], qualify: (step: Named) => string): number {
  return new Set(steps.map((step) => `${titleOf(step)} ${qualify(step)}`)).size
}

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>()
  for (const item of items) {
    const group = groups.get(keyOf(item))
    if (group) group.push(item)
    else groups.set(keyOf(item), [item])
  }
  return [...groups.values()]
}
