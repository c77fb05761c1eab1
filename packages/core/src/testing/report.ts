import { type Difference, findDifferences } from './differences.js'
import { escapeControls, show, showPair } from './show.js'
import type { Trial } from './trial.js'

/** What differs for one input. */
export interface Finding {
  input: unknown
  /** None, if the sides behaved alike. */
  lines: string[]
}

const MAX_DIFFERENCES = 5

/** The lines about the result or the error, and about the input. */
export function describeOutcomes(before: Trial, after: Trial, timeout: number): string[] {
  const [first, second] = [before.outcome, after.outcome]
  const endings = [endingOf(before), endingOf(after)] as const
  // Two sides that both hang have shown nothing, so that is no match either.
  if (!first || !second) {
    const subject = first || second ? 'One side did not finish' : 'Neither side finished'
    return section(`${subject} within ${timeout} ms:`, ...endings)
  }

  // Nobody needs to read a stream in an error or in the input, such as the socket of a failed request.
  const differences = findDifferences(first.value, second.value)
  const changes = readable(findDifferences(before.input, after.input))
  return [
    ...(first.kind === second.kind
      ? describeDifferences(first.kind, first.kind === 'result' ? differences : readable(differences))
      : section('Only one side failed:', ...endings)),
    ...describeDifferences('input', changes, 'is left different'),
  ]
}

function readable(differences: Difference[]): Difference[] {
  return differences.filter(({ isUnreadable }) => !isUnreadable)
}

function endingOf({ outcome, ran }: Trial): string {
  if (outcome) return `${outcome.kind === 'result' ? 'gave' : 'failed with'} ${show(outcome.value)}`
  return ran.length > 0 ? `did not finish, and its last named step was ${listOf(ran.slice(-1))}` : 'did not finish'
}

function describeDifferences(subject: string, differences: Difference[], verb = 'differs'): string[] {
  const lines = differences.slice(0, MAX_DIFFERENCES).flatMap(({ path, before, after, isUnreadable }) => {
    const place = `The ${subject}${path && ` at ${escapeControls(path)}`}`
    if (isUnreadable)
      return `${place} is a promise, a stream or the like. Read it in each side, and return its content.`
    return section(`${place} ${verb}:`, ...showPair(before, after))
  })
  const more = differences.length - MAX_DIFFERENCES
  return more > 0 ? [...lines, `The ${subject} has ${more} more ${more === 1 ? 'difference' : 'differences'}.`] : lines
}

/** The lines about the steps that ran. Only the `shared` names count. */
export function describeSteps(ranBefore: string[], ranAfter: string[], shared: string[]): string[] {
  const counts = new Set(shared)
  const before = ranBefore.filter((name) => counts.has(name))
  const after = ranAfter.filter((name) => counts.has(name))
  if (before.length === after.length && before.every((name, index) => name === after[index])) return []

  const [inBefore, inAfter] = [new Set(before), new Set(after)]
  const added = [...inAfter].filter((name) => !inBefore.has(name))
  const dropped = [...inBefore].filter((name) => !inAfter.has(name))
  const changes = [
    ...(added.length > 0 ? [`only after ran ${listOf(added)}`] : []),
    ...(dropped.length > 0 ? [`only before ran ${listOf(dropped)}`] : []),
  ]
  const heading = changes.length > 0 ? `, as ${changes.join(', and ')}` : ' in order or in number'
  return section(`The steps differ${heading}:`, listOf(before), listOf(after))
}

function listOf(names: string[]): string {
  return names.length > 0 ? escapeControls(names.join(', ')) : '(none)'
}

function section(heading: string, before: string, after: string): string[] {
  return [heading, `  before: ${before}`, `  after:  ${after}`]
}

/** The message of `WARE_MISMATCH`. */
export function toReport(findings: Finding[], caveat: string | undefined): string {
  const parts = findings.flatMap(({ input, lines }, index) =>
    lines.length > 0 ? [`inputs[${index}]: ${show(input)}`, ...lines].join('\n  ') : [],
  )
  const share = `${parts.length} of ${findings.length} ${findings.length === 1 ? 'input' : 'inputs'}`
  const heading = `Expected before and after to behave alike, but they differ for ${share}.`
  return [heading, ...parts, ...(caveat ? [caveat] : [])].join('\n\n')
}
