import type { StepTotals } from './record.js'
import { padEnd, printable, shorten, widthOf } from './text.js'

/** The times that fill a bar. */
export interface Scale {
  running: number
  waiting: number
}

/** A heading, and then a cell for each step. */
type Column = string[]

const GAP = '  '
const BAR_WIDTH = { usual: 10, narrow: 5 }
const NARROW_TERMINAL = 110
/** A name or a location that is cut shorter than this says nothing. */
const LEAST_TEXT_WIDTH = 12

/** Lays the steps out in lines of at most `width`, if the figures and a little of the names fit into that. */
export function formatTable(steps: readonly StepTotals[], scale: Scale, width: number): string[] {
  const barWidth = width < NARROW_TERMINAL ? BAR_WIDTH.narrow : BAR_WIDTH.usual
  const column = (heading: string, cell: (step: StepTotals) => string): Column => [heading, ...steps.map(cell)]

  function times(kind: keyof Scale): Column {
    const figures = alignRight(steps.map((step) => step[kind].toFixed(2)))
    const bars = steps.map((step, index) => `${figures[index]} ${bar(step[kind] / scale[kind], barWidth)}`)
    return alignLeft([`${kind} ms`, ...bars])
  }

  const figures = [
    alignRight(column('calls', ({ calls }) => String(calls))),
    times('running'),
    alignRight(column('share', ({ running }) => `${Math.round((100 * running) / scale.running)}%`)),
    times('waiting'),
  ]
  if (steps.some(({ errors }) => errors)) figures.push(alignRight(column('errors', ({ errors }) => String(errors))))

  const names = column('step', ({ name }) => printable(name))
  const locations = column('defined at', ({ location }) => printable(location))
  const room = figures.reduce((left, cells) => left - widest(cells) - GAP.length, width)
  const columns = [...fitTexts(names, locations, room), ...figures]
  return names.map((_, line) =>
    columns
      .map((cells) => cells[line])
      .join(GAP)
      .trimEnd(),
  )
}

/** Each of the two has half of the room, and what the other leaves. With too little for both, the names have it. */
function fitTexts(names: Column, locations: Column, room: number): Column[] {
  const fit = (cells: Column, width: number): Column => alignLeft(cells.map((cell) => shorten(cell, width)))
  const shared = room - GAP.length
  if (shared < 2 * LEAST_TEXT_WIDTH) return [fit(names, Math.max(room, LEAST_TEXT_WIDTH))]
  const fitted = fit(names, Math.max(Math.ceil(shared / 2), shared - widest(locations)))
  return [fitted, fit(locations, shared - widest(fitted))]
}

/** In eighths of a character. */
function bar(share: number, width: number): string {
  const eighths = Math.round(share * width * 8)
  return ('█'.repeat(Math.floor(eighths / 8)) + ' ▏▎▍▌▋▊▉'.charAt(eighths % 8).trim()).padEnd(width)
}

function widest(cells: Column): number {
  return cells.reduce((width, cell) => Math.max(width, widthOf(cell)), 0)
}

function alignLeft(cells: Column): Column {
  const width = widest(cells)
  return cells.map((cell) => padEnd(cell, width))
}

function alignRight(cells: Column): Column {
  const width = widest(cells)
  return cells.map((cell) => cell.padStart(width))
}
