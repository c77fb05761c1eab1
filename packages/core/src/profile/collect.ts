import { resolve } from 'node:path'
import { setTimeout as wait } from 'node:timers/promises'
import { expected, invalidArgument } from '../engine/errors.js'
import { GROUP_VARIABLE, Group, isAlive } from './group.js'
import { formatReport, print } from './report.js'
import { writeTrace } from './trace.js'

/** Where a collection's results go. */
export interface CollectOptions {
  /** The trace file to write. By default, what `WARE_TRACE` names. */
  trace?: string | undefined
  /** What locations are relative to. By default, the current folder. */
  cwd?: string | undefined
}

/** The profiles of a command's processes and workers, as they come in. */
export interface Collection {
  /** What to add to the command's environment. Its processes must also load `@ware/core/profile`. */
  readonly env: Readonly<Record<string, string>>
  /** Waits for processes that outlive the command, until `signal` aborts. Then prints the table and writes the trace. */
  finish(signal?: AbortSignal): Promise<void>
  /** Ends the collection with no report. */
  discard(): void
}

/** How many milliseconds a process that outlives the command has to run its first step. It may be a daemon. */
export const GRACE = 2000

export function startCollection({ trace: given = process.env.WARE_TRACE, cwd = '.' }: CollectOptions): Collection {
  for (const [option, path] of Object.entries({ trace: given ?? '', cwd })) {
    if (typeof path !== 'string') throw invalidArgument(expected(`a path as ${option}`, path, 'Give it as a string'))
  }
  const trace = given ? resolve(given) : ''
  const group = Group.found(resolve(cwd))
  group.mark('collecting')
  const discard = (): void => group.remove(/./)

  async function finish(signal?: AbortSignal): Promise<void> {
    await waitForProcesses(group, signal)
    group.remove(/^collecting$/)
    const journals = group.read(/\.jsonl$/)
    discard()

    const records = journals.filter((record) => !!record)
    const missing = journals.length - records.length
    const notes = trace ? [writeTrace(trace, records, group.fields.began)] : []
    if (missing) notes.push(`ware profile: left out ${processes(missing)} that ran steps: killed, or still running`)
    print((width) => [...(missing && !records.length ? [] : formatReport(records, width)), ...notes])
  }

  return { env: { [GROUP_VARIABLE]: JSON.stringify(group.fields), WARE_TRACE: trace }, finish, discard }
}

async function waitForProcesses(group: Group, signal: AbortSignal | undefined): Promise<void> {
  const endOfGrace = group.now() + GRACE
  let hasTold = false
  while (!signal?.aborted) {
    const isLate = group.now() > endOfGrace
    const awaited = group
      .list(/\.alive$/)
      .map((name) => Number.parseInt(name, 10))
      .filter((pid) => isAlive(pid) && (!isLate || group.list(new RegExp(`^${pid}-`)).length))
    if (!awaited.length) return
    if (isLate && !hasTold) {
      hasTold = true
      print(() => [
        `ware profile: waiting for ${processes(awaited.length)} (pid ${awaited.join(', ')}). Ctrl-C reports now.`,
      ])
    }
    await wait(20)
  }
}

function processes(count: number): string {
  return count === 1 ? '1 process' : `${count} processes`
}
