import { titleOf } from '../../unified/kinds.js'
import { groupBy } from './group-by.js'

interface Named {
  id: string
  name: string
  kind?: string | undefined
  location: string
}

/** Files and folders whose names say nothing of a plugin. */
const PLAIN = /^(index|lib|dist|src|esm|cjs)$/

/** The folders and the file that a step is in. */
function tellingParts({ location }: Named): string[] {
  const parts = location.replace(/(\.\w+)?:\d+$/, '').split(/[\\/]/)
  return parts.filter((part) => !PLAIN.test(part))
}

/** Ever longer ways to tell steps with one name apart. */
const QUALIFIERS: ((step: Named) => string)[] = [
  () => '',
  (step) => tellingParts(step).at(-1) ?? '',
  (step) => tellingParts(step).at(-2) ?? '',
  ({ location }) => location.replace(/.*[\\/]/, ''),
  ({ location }) => location,
]

/** Changes the names of steps that would look alike, such as five plugins that are all called `plugin`. */
export function tellApart(steps: readonly Named[]): void {
  for (const namesakes of groupBy(steps, ({ name }) => name)) {
    // The first that tells the most of them apart, which may be none at all.
    const counts = QUALIFIERS.map((qualify) => count(namesakes, qualify))
    const qualify = QUALIFIERS[counts.indexOf(Math.max(...counts))]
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
  if (!qualifier || qualifier === name) return name
  return qualifier.startsWith(`${name}:`) ? qualifier : `${name} [${qualifier}]`
}

const ordinalOf = ({ id }: Named): number => Number(/ #(\d+) \S+$/.exec(id)?.[1] ?? 1)

/** How many different titles the steps have with this qualifier. */
function count(steps: Named[], qualify: (step: Named) => string): number {
  return new Set(steps.map((step) => `${titleOf(step)} ${qualify(step)}`)).size
}
