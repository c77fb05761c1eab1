import { isAbsolute } from 'node:path'
import { sum } from '@ware/core/internal'
import { DIFFERENCES } from './detect/rows.js'
import { type Library, libraryNamed } from './libraries.js'
import type { Ending } from './mistake.js'
import { labelOf, whyLeftAlone } from './package.js'
import { accountOf, type Finding, type Place, type Stop } from './swap/account.js'
import { type Launched, launch } from './swap/launch.js'
import { explainClues, findInstalled, whyNothingSwapped } from './swap/unseen.js'
import { columns, count, type Output, pathFrom } from './text.js'

/** How many places are shown in one list. */
const MAX_PLACES = 10

/** `ware try`: runs a command with the originals swapped, and then reports on stderr. */
export async function tryCommand(folder: string, command: string[], { err }: Output): Promise<Ending> {
  const launched = await launch(command, { folder })
  for (const line of ['', ...report(launched, folder)]) err(line)
  return launched.ending
}

function report(launched: Launched, folder: string): string[] {
  const { copies, findings, unfinished, clues } = accountOf(launched)
  const installed = findInstalled(folder)
  const swapped = copies.filter(({ kind }) => kind !== 'unmatched')
  const runs = sum(swapped, (copy) => copy.runs)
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
    const causes = whyNothingSwapped(launched, folder, installed)
    return ['ware try: nothing was swapped, so this says nothing about ware.', ...table, ...causes]
  }

  const lines = [
    `ware try: swapped ${count(swapped.length, 'copy', 'copies')}, which made ${count(runs, 'run')}.`,
    ...table,
  ]
  if (findings.length) lines.push(...listFindings(findings, folder))
  else if (runs) lines.push('Those runs met none of the differences that ware try can detect.')
  else lines.push('Nothing ran on ware, so nothing was tried.')
  if (unfinished.length) lines.push(...listUnfinished(unfinished, folder))
  // Many tools require some ES module, so that is worth a line only if something was missed.
  const hasMissed = !runs || notLoaded.some(({ kind }) => kind === 'original')
  lines.push(
    ...explainClues(
      clues.filter(({ kind }) => hasMissed || kind !== 'required'),
      folder,
    ),
  )
  const { ending } = launched
  if (ending !== 0) lines.push(`The command failed (${ending}). See whether it does so without ware too.`)
  return lines
}

function listFindings(findings: Finding[], folder: string): string[] {
  const met = Object.entries(DIFFERENCES).flatMap(([library, rows]) =>
    Object.entries(rows).flatMap(([id, { situation, original, here }]) => {
      const inRow = findings.filter((finding) => finding.library === library && finding.row === id)
      const places = [...new Set(inRow.map((finding) => `    ${describeFinding(finding, folder)}`))]
      if (!places.length) return []
      const row = [`  ${situation}`, `    on ${library}: ${original}`, `    on ware: ${here}`]
      return [[...row.map((line) => asPlainText(line, library)), ...shorten(places, '    ')]]
    }),
  )
  return [`The program met ${count(met.length, 'listed difference')}:`, ...met.flat()]
}

/** A link would lead nowhere from a terminal. */
function asPlainText(markdown: string, library: string): string {
  return markdown
    .replaceAll('**', '')
    .replace(/\[([^[\]]+)]\(#[^)]+\)/g, `$1 in the README of @ware/${library}-compat`)
    .replace(/\[([^[\]]+)]\([^)]+\)/g, '$1')
}

function listUnfinished(stops: Stop[], folder: string): string[] {
  const counts = new Map<string, number>()
  for (const { name, place, count } of stops) {
    const step = name === undefined ? 'an unknown step' : `the step ${name || '(anonymous)'}`
    const where = place ? `${step}, defined at ${describePlace(place, folder)}` : step
    counts.set(where, (counts.get(where) ?? 0) + count)
  }
  const total = sum(stops, (stop) => stop.count)
  const lines = [...counts]
    .sort(([one, ones], [other, others]) => others - ones || one.localeCompare(other, 'en'))
    .map(([where, runs]) => `  ${count(runs, 'run')} stopped in ${where}`)
  return [`${count(total, 'run')} never finished:`, ...shorten(lines, '  ')]
}

function shorten(lines: string[], indent: string): string[] {
  const more = lines.length - MAX_PLACES
  return more > 0 ? [...lines.slice(0, MAX_PLACES), `${indent}and ${more} more`] : lines
}

function describeFinding({ role, name, place }: Finding, folder: string): string {
  const where = place ? describePlace(place, folder) : 'an unknown place'
  return role === 'call' ? `in a call at ${where}` : `in the ${role} ${name || '(anonymous)'}, defined at ${where}`
}

function describePlace({ path, line }: Place, folder: string): string {
  return `${isAbsolute(path) ? pathFrom(folder, path) : path}:${line}`
}
