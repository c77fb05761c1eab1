import { emptyTotals, type StepTotals, type ThreadRecord, totalsOf } from './record.js'
import { formatTable, type Scale } from './table.js'
import { printable } from './text.js'

/** So many rows are shown however little time they take. */
const UNFOLDED_ROWS = 10
/** A share below this counts as no time. */
const NEGLIGIBLE = 0.005

/** The table of steps by running time, and then a line for each that is still pending, innermost first. */
export function formatReport(records: readonly ThreadRecord[], width: number): string[] {
  const steps = totalsOf(records).sort((a, b) => b.running - a.running)
  if (!steps.length)
    return ['ware profile: no step ran. Is the library that you profile replaced by its @ware package?']

  const running = sum(steps, (step) => step.running)
  const waiting = sum(steps, (step) => step.waiting)
  // A little waiting must not fill a bar just because there is no more. And neither may be 0, as they divide.
  const scale = { running: running || 1, waiting: Math.max(waiting, running) || 1 }
  return [
    `ware profile: ${running.toFixed(2)} ms running in steps, of ${describeClocks(records)}`,
    ...formatTable(foldTail(steps, scale), scale, width),
    ...steps.toSorted((a, b) => b.level - a.level).flatMap(describePending),
  ]
}

/** Prints to stderr. The console, unlike the stream, does not throw when that is closed. */
export function print(format: (width: number) => string[]): void {
  console.error('%s', ['', ...format(process.stderr.columns || Number.POSITIVE_INFINITY)].join('\n'))
}

function describeClocks(records: readonly ThreadRecord[]): string {
  const threads = records.filter(({ rows }) => rows.length)
  const time = sum(threads, ({ start, end }) => end - start).toFixed(2)
  return threads.length > 1 ? `${time} ms in ${threads.length} threads` : `${time} ms on the clock`
}

/** Puts the steps that have nothing to show into one row. */
function foldTail(steps: StepTotals[], scale: Scale): StepTotals[] {
  const isNotable = ({ running, waiting, errors, pending }: StepTotals): boolean =>
    Math.max(running / scale.running, waiting / scale.waiting) >= NEGLIGIBLE ||
    errors + pending.next + pending.promise > 0
  const tail = new Set(steps.slice(UNFOLDED_ROWS).filter((step) => !isNotable(step)))
  if (tail.size < 2) return steps

  const folded = emptyTotals(`(${tail.size} more)`, '')
  for (const figure of ['calls', 'running', 'waiting'] as const) folded[figure] = sum([...tail], (step) => step[figure])
  return [...steps.filter((step) => !tail.has(step)), folded]
}

function describePending({ name, location, pending, pendingFor }: StepTotals): string[] {
  const time = `${(pendingFor / (pending.next + pending.promise)).toFixed(0)} ms`
  function line(count: number, what: string): string[] {
    if (!count) return []
    const extent = count > 1 ? `${count} times, in ${time} on average` : `in ${time}`
    return [`pending at exit: ${printable(name)} (${printable(location)}) ${what}, ${extent}`]
  }
  return [...line(pending.next, 'never called next'), ...line(pending.promise, 'never settled')]
}

function sum<Item>(items: readonly Item[], figureOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + figureOf(item), 0)
}
