import { isAbsolute } from 'node:path'
import { DIFFERENCES } from './detect/rows.js'
import { type Library, libraryNamed } from './libraries.js'
import type { Ending } from './mistake.js'
import { labelOf, whyLeftAlone } from './package.js'
import { type Account, accountOf, type Finding } from './swap/account.js'
import { launch } from './swap/launch.js'
import { explainNoSwap, findInstalled } from './swap/unseen.js'
import { columns, count, type Output, pathFrom } from './text.js'

/** How many places are shown for one difference. */
const MAX_PLACES = 10

/** `ware try`: runs a command with the originals swapped, and then reports on stderr. */
export async function tryCommand(folder: string, command: string[], { err }: Output): Promise<Ending> {
  const { ending, journals } = await launch(command, { folder })
  for (const line of ['', ...report(accountOf(journals), ending, folder)]) err(line)
  return ending
}

/** The lines of the report. */
export function report({ copies, findings }: Account, ending: Ending, folder: string): string[] {
  const installed = findInstalled(folder)
  const swapped = copies.filter(({ kind }) => kind !== 'unmatched')
  const runs = swapped.reduce((sum, copy) => sum + copy.runs, 0)
  const notLoaded = (typeof installed === 'string' ? [] : installed).filter(
    (copy) => ['original', 'unmatched'].includes(copy.kind) && !copies.some((loaded) => loaded.folder === copy.folder),
  )
  const table = columns([
    ...copies.map((copy) => [
      copy.kind === 'drop-in' ? `${copy.label} (ware's)` : copy.label,
      pathFrom(folder, copy.folder),
      copy.kind === 'unmatched'
        ? `left alone: ${whyLeftAlone(libraryNamed(copy.library) as Library)}`
        : count(copy.runs, 'run'),
    ]),
    ...notLoaded.map((copy) => [
      labelOf(copy.manifest),
      pathFrom(folder, copy.folder),
      copy.kind === 'unmatched' ? `left alone: ${whyLeftAlone(copy.library)}` : 'not swapped, so not tried',
    ]),
  ])
  if (!swapped.length) {
    return ['ware try: nothing was swapped, so this says nothing about ware.', ...table, explainNoSwap(installed)]
  }

  const lines = [
    `ware try: swapped ${count(swapped.length, 'copy', 'copies')}, which made ${count(runs, 'run')}.`,
    ...table,
  ]
  if (findings.length) lines.push(...listFindings(findings, folder))
  else if (runs) lines.push('Those runs met none of the differences that ware try can detect.')
  else lines.push(`Nothing ran on ware, so nothing was tried. ${explainNoSwap([{ kind: 'original' }])}`)
  if (ending !== 0) lines.push(`The command failed (${ending}). See whether it does so without ware too.`)
  return lines
}

function listFindings(findings: Finding[], folder: string): string[] {
  const met = Object.entries(DIFFERENCES).flatMap(([library, rows]) =>
    Object.entries(rows).flatMap(([id, { situation, original, here }]) => {
      const inRow = findings.filter((finding) => finding.library === library && finding.row === id)
      const places = [...new Set(inRow.map((finding) => `    ${describePlace(finding, folder)}`))]
      if (!places.length) return []
      if (places.length > MAX_PLACES) places.splice(MAX_PLACES, Infinity, `    and ${places.length - MAX_PLACES} more`)
      const row = [`  ${situation}`, `    on ${library}: ${original}`, `    on ware: ${here}`]
      return [[...row.map((line) => withoutLinks(line, library)), ...places]]
    }),
  )
  return [`The program met ${count(met.length, 'listed difference')}:`, ...met.flat()]
}

/** A link would lead nowhere from a terminal. */
function withoutLinks(markdown: string, library: string): string {
  return markdown
    .replace(/\[([^[\]]+)]\(#[^)]+\)/g, `$1 in the README of @ware/${library}-compat`)
    .replace(/\[([^[\]]+)]\([^)]+\)/g, '$1')
}

function describePlace({ role, name, place }: Finding, folder: string): string {
  const where = place
    ? `${isAbsolute(place.path) ? pathFrom(folder, place.path) : place.path}:${place.line}`
    : 'an unknown place'
  return role === 'call' ? `in a call at ${where}` : `in the ${role} ${name || '(anonymous)'}, defined at ${where}`
}
