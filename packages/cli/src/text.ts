import { isAbsolute, relative, sep } from 'node:path'

/** Where a command writes, a line at a time. */
export interface Output {
  out(line: string): void
  err(line: string): void
}

/**
 * A number with its noun.
 *
 * @example
 * count(2, 'copy', 'copies') // '2 copies'
 */
export function count(amount: number, one: string, many = `${one}s`): string {
  return `${amount.toLocaleString('en')} ${amount === 1 ? one : many}`
}

/** The way from `folder` to `path`, with forward slashes on every system. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/') || '.'
}

/** Whether `path` is `folder`, or somewhere under it. */
export function isWithin(folder: string, path: string): boolean {
  const way = pathFrom(folder, path)
  return !isAbsolute(way) && way.split('/')[0] !== '..'
}

/** Indented lines, with each column as wide as its widest cell. */
export function columns(rows: string[][]): string[] {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => (row[column] as string).length))
  return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(widthOf(column))).join('  ')}`.trimEnd())
}
