import { attempt } from './attempt.js'
import { mkdirSync, readFileSync, rmdirSync, statSync, writeFileSync } from './files.js'
import type { ThreadRecord } from './record.js'
import { printable } from './text.js'
import { MAX_EVENTS } from './timeline.js'

/** Chrome's JSON format. */
interface Trace {
  traceEvents: object[]
  displayTimeUnit: 'ms'
  otherData: { truncated: boolean }
}

/** After this many milliseconds, a lock is taken to be that of a process that was killed. */
export const LOCK_LIFE = 30_000

/**
 * Writes the records to a trace file, and gives a line that says how that went. What another process has written
 * there after `since`, a time as `Date.now` gives it, is kept. An older trace is replaced.
 */
export function writeTrace(path: string, records: readonly ThreadRecord[], since: number): string {
  const unlock = lock(`${path}.lock`)
  try {
    const others = attempt(() => readRecent(path, since))
    const truncated = !!others?.otherData.truncated || records.some((record) => record.truncated)
    const traceEvents = (others?.traceEvents ?? []).concat(eventsOf(records))
    const trace: Trace = { traceEvents, displayTimeUnit: 'ms', otherData: { truncated } }
    writeFileSync(path, JSON.stringify(trace))
    const note = truncated ? `. Recording stopped after the first ${MAX_EVENTS} events` : ''
    return printable(`ware profile: wrote the trace to ${path}${note}`)
  } catch (error) {
    const { message, code = message } = error as NodeJS.ErrnoException
    return printable(`ware profile: cannot write the trace to ${path} (${code}). Check WARE_TRACE or --trace.`)
  } finally {
    unlock()
  }
}

function readRecent(path: string, since: number): Trace | undefined {
  const stats = statSync(path)
  // To read a pipe or a terminal would block.
  if (!stats.isFile() || stats.mtimeMs < since) return undefined
  const trace: Trace = JSON.parse(readFileSync(path, 'utf8'))
  return Array.isArray(trace.traceEvents) && trace.otherData ? trace : undefined
}

/** Waits for its turn among processes that end at once. It blocks, because nothing can be awaited at exit. */
function lock(path: string): () => void {
  const unlock = (): void => attempt(() => rmdirSync(path))
  for (;;) {
    try {
      mkdirSync(path)
      return unlock
    } catch (error) {
      // Where no lock can be made, the trace may still be writable.
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') return unlock
    }
    if (attempt(() => Math.abs(Date.now() - statSync(path).mtimeMs) > LOCK_LIFE)) return unlock
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10)
  }
}

function eventsOf(records: readonly ThreadRecord[]): object[] {
  /** The threads of a process number their lanes on from each other. */
  const lanesByProcess = new Map<number, number>()
  return records.flatMap((record) => {
    const { pid, thread, slices } = record
    const taken = lanesByProcess.get(pid) ?? 0
    const count = slices.reduce((highest, { lane }) => Math.max(highest, lane), 0)
    lanesByProcess.set(pid, taken + count)
    const lanes: object[] = Array.from({ length: count }, (_, index) => ({
      ph: 'M',
      name: 'thread_name',
      pid,
      tid: taken + index + 1,
      args: { name: `${thread ? `worker ${thread}, ` : ''}lane ${index + 1}` },
    }))
    return lanes.concat(completeEventsOf(record, taken))
  })
}

function completeEventsOf({ pid, rows, slices, end: last }: ThreadRecord, lanesTaken: number): object[] {
  return slices.map(({ flavour, run, lane, start, end, failed, step, document }) => {
    const row = step && rows[step.row]
    return {
      ph: 'X',
      name: row ? row.name : `${flavour} run`,
      cat: flavour,
      pid,
      tid: lanesTaken + lane,
      // Both ends are rounded, and not the length, which could push a step out of its run.
      ts: toMicroseconds(start),
      dur: toMicroseconds(end ?? last) - toMicroseconds(start),
      args: {
        run,
        index: step?.index,
        location: row?.location,
        document,
        outcome: end === undefined ? 'pending' : failed ? 'failed' : 'ended',
      },
    }
  })
}

function toMicroseconds(milliseconds: number): number {
  return Math.round(milliseconds * 1000)
}
