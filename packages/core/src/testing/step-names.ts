import type { NamedStep } from '../engine/reporter.js'
import { PLAN } from '../engine/shared.js'
import { nameOf } from '../engine/step.js'
import { isNestable } from '../pipeline/run/nestable.js'

/** What ware calls a step that has no name of the user's. Two steps of such a name need have nothing in common. */
const STAND_INS = /^(|when|add|guard|next|fromStep|trough|warewolf|myddle|processing-pipe|rippleware)$/

/** The name by which a step is matched with one of the other side, if it has one. */
export function matchingName(name: string): string | undefined {
  const unbound = name.replace(/^(bound )+/, '')
  return STAND_INS.test(unbound) ? undefined : unbound
}

/** Adds the names of `steps`, and of the steps in the pipelines among them. Events tell only of those a run reaches. */
export function addNames(names: Set<string>, steps: Iterable<NamedStep | undefined> | undefined): void {
  // The loop also visits what it adds.
  const all = new Set(steps)
  for (const step of all) {
    const name = step && matchingName(nameOf(step))
    if (name) names.add(name)
    if (isNestable(step?.fn)) for (const inner of step.fn[PLAN]().written) all.add(inner)
  }
}
