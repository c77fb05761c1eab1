import { writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { attach } from '../observe/watch.js'
import { createRecorder } from './recorder.js'
import { formatReport, printable } from './report.js'
import { Rows } from './rows.js'
import { MAX_EVENTS, Timeline } from './timeline.js'

/** Starts to profile. The returned function stops, writes the trace if one is wanted, and gives the report. */
export function startProfiler(
  tracePath: string | undefined,
  now: () => number = () => performance.now(),
): () => string {
  const rows = new Rows()
  // Resolved now, because the program may change its directory.
  const trace = tracePath ? { path: resolve(tracePath), timeline: new Timeline(now) } : undefined
  const detach = attach(createRecorder(rows, trace?.timeline, now))

  return () => {
    detach()
    const lines = formatReport(rows.resolve())
    if (trace) lines.push(printable(writeTrace(trace.path, trace.timeline)))
    return lines.join('\n')
  }
}

function writeTrace(path: string, timeline: Timeline): string {
  try {
    writeFileSync(path, JSON.stringify(timeline))
  } catch (error) {
    return `ware profile: cannot write the trace to ${path} (${(error as NodeJS.ErrnoException).code}). Check WARE_TRACE.`
  }
  const note = timeline.truncated ? `. Recording stopped after the first ${MAX_EVENTS} events` : ''
  return `ware profile: wrote the trace to ${path}${note}`
}
