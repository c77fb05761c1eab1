import { alignLeft, alignRight, type Column, fitTexts, joinColumns, roomBeside } from './columns.js'
import type { StepTotals } from './record.js'

export interface TableRow extends Pick<StepTotals, 'name' | 'location' | 'calls' | 'errors' | 'running' | 'waiting'> {
  isPending: boolean
  /** Its slowest call, and what that worked on. */
  slowest?: { time: number; on: string } | undefined
}

/** The times that fill a bar. */
export interface Scale {
  running: number
  waiting: number
}

const BAR_WIDTH = { usual: 10, narrow: 5 }
const NARROW_TERMINAL = { usual: 110, withDocuments: 150 }

/** Lays the steps out in lines of at most `width`, if the figures and a little of the names fit into that. */
export function formatTable(steps: readonly TableRow[], scale: Scale, width: number): string[] {
  const hasDocuments = steps.some(({ slowest }) => slowest?.on)
  const isNarrow = width < NARROW_TERMINAL[hasDocuments ? 'withDocuments' : 'usual']
  const barWidth = isNarrow ? BAR_WIDTH.narrow : BAR_WIDTH.usual
  const column = (heading: string, cell: (step: TableRow) => string): Column => [heading, ...steps.map(cell)]

  function times(kind: keyof Scale): Column {
    const figures = alignRight(steps.map((step) => step[kind].toFixed(2)))
    const bars = steps.map((step, index) => `${figures[index]} ${bar(step[kind] / scale[kind], barWidth)}`)
    return alignLeft([`${kind} ms`, ...bars])
  }

  const figures = [
    alignRight(column('calls', ({ calls }) => String(calls))),
    times('running'),
    alignRight(column('share', ({ running }) => `${Math.round((100 * running) / scale.running)}%`)),
  ]
  // Documents need the room more than a column of empty bars does.
  const showsWaiting =
    !(hasDocuments && isNarrow) || steps.some(({ waiting }) => bar(waiting / scale.waiting, barWidth).trim())
  if (showsWaiting) figures.push(times('waiting'))
  if (steps.some(({ errors }) => errors)) figures.push(alignRight(column('errors', ({ errors }) => String(errors))))
  if (steps.some(({ slowest }) => slowest))
    figures.push(alignRight(column('slowest', ({ slowest }) => slowest?.time.toFixed(2) ?? '')))

  const names = column('step', ({ name }) => name)
  const locations = column('defined at', ({ location }) => location)
  const documents = hasDocuments ? [column('on', ({ slowest }) => slowest?.on ?? '')] : []
  const [first, ...others] = fitTexts(
    [names, ...documents, locations],
    roomBeside(figures, width),
    hasDocuments ? 1.5 : 1,
  )
  const last = others.splice(0, documents.length)
  return joinColumns([first as Column, ...others, ...figures, ...last])
}

/** In eighths of a character. */
function bar(share: number, width: number): string {
  const eighths = Math.round(share * width * 8)
  return ('█'.repeat(Math.floor(eighths / 8)) + ' ▏▎▍▌▋▊▉'.charAt(eighths % 8).trim()).padEnd(width)
}
