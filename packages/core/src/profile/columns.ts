import { padEnd, printable, shorten, widthOf } from './text.js'

/** A heading, and then a cell for each row. */
export type Column = string[]

const GAP = '  '
/** A name or a location that is cut shorter than this says nothing. */
const LEAST_TEXT_WIDTH = 12

/** Cells that are alike for so long may look alike. To compare longer ones would take seconds. */
const MOST_DISTINCT_WIDTH = 300

/** What is left of `width` for texts. */
export function roomBeside(figures: Column[], width: number): number {
  return figures.reduce((left, cells) => left - widest(cells) - GAP.length, width)
}

export function joinColumns(columns: Column[]): string[] {
  return (columns[0] as Column).map((_, line) =>
    columns
      .map((cells) => cells[line])
      .join(GAP)
      .trimEnd(),
  )
}

/**
 * Each column has one part of the room, or the first `firstParts`, and what the others leave. With too little for all,
 * the last is left out. Cells of the first that differ are never cut so short that they look alike.
 */
export function fitTexts(given: Column[], room: number, firstParts = 1): Column[] {
  const columns = given.map((cells) => cells.map(printable))
  const least = columns.map((cells, index) =>
    index ? leastWidth(cells, columns.length) : distinctWidth(cells, leastWidth(cells, columns.length)),
  )
  let spare = least.reduce((left, width) => left - width - GAP.length, room + GAP.length)
  if (spare < 0 && columns.length > 1) return fitTexts(given.slice(0, -1), room, firstParts)

  const wanted = columns.map(widest)
  const widths = [...least]
  for (; spare > 0; spare--) {
    const parts = widths.map((width, index) =>
      width === wanted[index] ? Number.POSITIVE_INFINITY : width / (index ? 1 : firstParts),
    )
    const smallest = Math.min(...parts)
    if (smallest === Number.POSITIVE_INFINITY) break
    ;(widths[parts.indexOf(smallest)] as number)++
  }
  return columns.map((cells, index) => alignLeft(cells.map((cell) => shorten(cell, widths[index] as number))))
}

/** A third column is worth its room only while all three stay easy to read. */
function leastWidth(cells: Column, columns: number): number {
  return Math.min(widest(cells), columns > 2 ? 2 * LEAST_TEXT_WIDTH : LEAST_TEXT_WIDTH)
}

/** The least width from which on cutting keeps the cells apart. */
function distinctWidth(cells: Column, least: number): number {
  const { size } = new Set(cells)
  let width = Math.min(widest(cells), MOST_DISTINCT_WIDTH)
  while (width > least && new Set(cells.map((cell) => shorten(cell, width - 1))).size === size) width--
  return width
}

function widest(cells: Column): number {
  return cells.reduce((width, cell) => Math.max(width, widthOf(cell)), 0)
}

export function alignLeft(cells: Column): Column {
  const width = widest(cells)
  return cells.map((cell) => padEnd(cell, width))
}

export function alignRight(cells: Column): Column {
  const width = widest(cells)
  return cells.map((cell) => cell.padStart(width))
}
