import { type StepTotals, type ThreadRecord, totalsOf } from './record.js'
import { sum } from './sum.js'
import { formatTable, type Scale, type TableRow } from './table.js'
import { printable } from './text.js'

/** So many rows are shown however little time they take. */
const UNFOLDED_ROWS = 10
/** A share below this counts as no time. */
const NEGLIGIBLE = 0.005

export const PENDING_ON = { next: 'never called next', promise: 'never settled' } as const

/** The table, and then a line for each step that is still pending, innermost first. */
export function formatReport(records: readonly ThreadRecord[], width: number): string[] {
  const steps = totalsOf(records).sort((a, b) => b.running - a.running)
  const rows = steps.map((step) => ({ ...step, isPending: step.pending.next + step.pending.promise > 0 }))
  const threads = records.filter(({ rows }) => rows.length)
  const clocks = { threads: threads.length, clock: sum(threads, ({ start, end }) => end - start) }
  return [...formatSteps(rows, clocks, width), ...steps.toSorted((a, b) => b.level - a.level).flatMap(describePending)]
}

/** A headline, and the table of `steps`, which come slowest first. */
export function formatSteps(
  steps: readonly TableRow[],
  { threads, clock }: { threads: number; clock: number },
  width: number,
  negligible = NEGLIGIBLE,
): string[] {
  if (!steps.length)
    return ['ware profile: no step ran. Is the library that you profile replaced by its @ware package?']

  const running = sum(steps, (step) => step.running)
  const waiting = sum(steps, (step) => step.waiting)
  // A little waiting must not fill a bar just because there is no more. And neither may be 0, as they divide.
  const scale = { running: running || 1, waiting: Math.max(waiting, running) || 1 }
  const where = threads > 1 ? `in ${threads} threads` : 'on the clock'
  return [
    `ware profile: ${running.toFixed(2)} ms running in steps, of ${clock.toFixed(2)} ms ${where}`,
    ...formatTable(foldTail(steps, scale, negligible), scale, width),
  ]
}

/** Prints to stderr. The console, unlike the stream, does not throw when that is closed. */
export function print(format: (width: number) => string[]): void {
  console.error('%s', ['', ...format(process.stderr.columns || Number.POSITIVE_INFINITY)].join('\n'))
}

/** Puts the steps that have nothing to show into one row. */
function foldTail(steps: readonly TableRow[], scale: Scale, negligible: number): readonly TableRow[] {
  const isNotable = ({ running, waiting, errors, isPending }: TableRow): boolean =>
    Math.max(running / scale.running, waiting / scale.waiting) >= negligible || errors > 0 || isPending
  const tail = new Set(steps.slice(UNFOLDED_ROWS).filter((step) => !isNotable(step)))
  if (tail.size < 2) return steps

  const folded = {
    name: `(${tail.size} more)`,
    location: '',
    calls: 0,
    errors: 0,
    running: 0,
    waiting: 0,
    isPending: false,
  }
  for (const figure of ['calls', 'running', 'waiting'] as const) folded[figure] = sum([...tail], (step) => step[figure])
  return [...steps.filter((step) => !tail.has(step)), folded]
}

function describePending({ name, location, pending, pendingFor }: StepTotals): string[] {
  const time = pendingFor / (pending.next + pending.promise)
  const reasons = (['next', 'promise'] as const).filter((reason) => pending[reason])
  return reasons.map((reason) => pendingLine({ name, location }, PENDING_ON[reason], pending[reason], time))
}

/** `time` is how long the calls have been pending on average. */
export function pendingLine(
  step: Pick<StepTotals, 'name' | 'location'>,
  what: string,
  count: number,
  time: number,
): string {
  const extent = count > 1 ? `${count} times, in ${time.toFixed(0)} ms on average` : `in ${time.toFixed(0)} ms`
  return printable(`pending at exit: ${step.name} (${step.location}) ${what}, ${extent}`)
}
