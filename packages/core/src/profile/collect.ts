import { resolve } from 'node:path'
import { expected, invalidArgument } from '../engine/errors.js'
import { GROUP_VARIABLE, Group } from './group.js'
import { processes, waitForProcesses } from './outliving.js'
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

export function startCollection({ trace: given = process.env.WARE_TRACE, cwd = '.' }: CollectOptions): Collection {
  for (const [option, path] of Object.entries({ trace: given ?? '', cwd })) {
    if (typeof path !== 'string') throw invalidArgument(expected(`a path as ${option}`, path, 'Give it as a string'))
  }
  const trace = given ? resolve(given) : ''
  const group = Group.found(resolve(cwd))
  group.mark('collecting')
  const discard = (): void => group.remove(/./)

  async function finish(signal?: AbortSignal): Promise<void> {
    const outliving = {
      pids: () => group.list(/\.alive$/).map((name) => Number.parseInt(name, 10)),
      hasRun: (pid: number) => group.list(new RegExp(`^${pid}-`)).length > 0,
    }
    await waitForProcesses(outliving, signal, (line) => print(() => [line]))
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
