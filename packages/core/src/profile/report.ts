import type { Row } from './rows.js'

const HEADINGS = ['step', 'defined at', 'calls', 'own ms', 'share', 'errors']
const TEXT_COLUMNS = 2

/** The table of steps, slowest first, and then a line for each that is still pending, innermost first. */
export function formatReport(rows: readonly Row[]): string[] {
  if (!rows.length) return ['ware profile: no step ran. Is the library that you profile replaced by its @ware package?']

  const total = rows.reduce((sum, row) => sum + row.ownTime, 0)
  const cells = rows
    .toSorted((a, b) => b.ownTime - a.ownTime)
    .map(({ name, location, calls, ownTime, errors }) => [
      printable(name),
      printable(location),
      String(calls),
      ownTime.toFixed(2),
      `${((100 * ownTime) / (total || 1)).toFixed(1)}%`,
      String(errors),
    ])
  const stalled = rows.toSorted((a, b) => b.level - a.level).flatMap(describePending)
  return [`ware profile: ${total.toFixed(2)} ms in steps`, ...align([HEADINGS, ...cells]), ...stalled]
}

function describePending({ name, location, pending }: Row): string[] {
  const line = (count: number, what: string): string[] =>
    count
      ? [`pending at exit: ${printable(name)} (${printable(location)}) ${what}${count > 1 ? `, ${count} times` : ''}`]
      : []
  return [...line(pending.next, 'never called next'), ...line(pending.promise, 'never settled')]
}

function align(table: string[][]): string[] {
  const widths = HEADINGS.map((_, column) => Math.max(...table.map((cells) => (cells[column] as string).length)))
  const pad = (cell: string, column: number): string =>
    column < TEXT_COLUMNS ? cell.padEnd(widths[column] as number) : cell.padStart(widths[column] as number)
  return table.map((cells) => cells.map(pad).join('  '))
}

/** Names and paths are users' text: they must not start a new line, reorder one, or steer the terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}
