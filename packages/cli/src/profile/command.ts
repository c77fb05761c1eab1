import { writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { clockSince, entriesUnder, type Row, waitForProcesses, writeTrace } from '@ware/core/internal'
import { type Command, InvalidArgumentError } from 'commander'
import { type Ending, MISTAKE } from '../mistake.js'
import { holdSignals } from '../run-command.js'
import { launch } from '../swap/launch.js'
import type { Output } from '../text.js'
import { titleOf } from '../unified/kinds.js'
import { type Profile, toJson } from './launcher/profile.js'
import { describeStall, formatProfile } from './launcher/report.js'
import { summarise } from './launcher/summary.js'
import { type Thread, threadOf } from './launcher/threads.js'
import { pidsIn, type Stall, Watcher } from './launcher/watcher.js'

interface ProfileOptions {
  trace?: string
  json?: string
  stall: number
}

/** How many milliseconds the launcher lets pass between two looks at the command. */
const INTERVAL = 100

export function addProfileOptions(command: Command): Command {
  return command
    .option('--stall <ms>', 'report a step that has taken longer than this, while the command runs', toDuration, 10_000)
    .option('--json <file>', 'also write the figures as JSON')
    .option('--trace <file>', 'also write a trace, for speedscope or Perfetto')
}

function toDuration(text: string): number {
  if (/^[1-9]\d{0,14}$/.test(text)) return Number(text)
  throw new InvalidArgumentError('Give a whole number of milliseconds, such as 5000')
}

/** `ware profile`: runs a command with the originals swapped, and gives one report of all its processes. */
export async function profile(
  folder: string,
  command: string[],
  options: ProfileOptions,
  { err }: Output,
): Promise<Ending> {
  const { json, stall } = options
  const trace = options.trace ? resolve(folder, options.trace) : process.env.WARE_TRACE
  const began = Date.now()
  const stalls: Stall[] = []

  function onStall(found: Stall): void {
    stalls.push(found)
    err(describeStall(found, stall))
  }

  const watcher = new Watcher({ now: clockSince(began), stall, onStall })
  const launched = await launch(command, {
    folder,
    profile: { began, cwd: folder, withTimeline: !!trace, stall },
    follow: (ended, journalsFolder) => watchUntilAllEnd(watcher, journalsFolder, ended, err),
  })

  const threads = launched.journals.flatMap((journal) => threadOf(journal, watcher.lastSeen(journal.path)) ?? [])
  const notes = new Set(launched.journals.flatMap(({ entries }) => entriesUnder<string>(entries, 'note:')))
  const { profile, levels, names } = summarise(threads, stalls, [...notes])
  err('')
  for (const line of formatProfile(profile, levels, process.stderr.columns || Number.POSITIVE_INFINITY)) err(line)
  if (trace) err(saveTrace(threads, names, resolve(trace)))
  // A project may have given unified the flavour itself, which needs no swap.
  const isOnWare = profile.steps.some(({ kind }) => kind === 'transform')
  // Seldom needed, and slow to load.
  const [cause, ...advice] = isOnWare ? [] : (await import('../swap/unseen.js')).whyNothingSwapped(launched, folder)
  if (cause) for (const line of [`ware profile: nothing was swapped. ${cause}`, ...advice]) err(line)
  // A check in CI must not go on to read an older file.
  const isWritten = json === undefined || writeJson(resolve(folder, json), profile, err)
  return launched.ending || (isWritten ? 0 : MISTAKE)
}

/** It also waits for processes that outlive the command. A signal ends that waiting. */
async function watchUntilAllEnd(
  watcher: Watcher,
  folder: string,
  ended: Promise<Ending>,
  tell: Output['err'],
): Promise<void> {
  const timer = setInterval(() => watcher.look(folder), INTERVAL)
  try {
    await ended
    watcher.look(folder)
    const { signal, release } = holdSignals()
    const processes = { pids: () => pidsIn(folder), hasRun: (pid: number) => watcher.hasRun(pid) }
    await waitForProcesses(processes, signal, tell).finally(release)
    watcher.look(folder)
  } finally {
    clearInterval(timer)
  }
}

/** Writes the trace over any older one, with the names that the report has. It gives a line that says how that went. */
function saveTrace(threads: Thread[], names: Map<string, string>, path: string): string {
  const named = (row: Row): Row => ({ ...row, name: titleOf({ ...row, name: names.get(row.id) as string }) })
  const records = threads.map(({ record }) => ({ ...record, rows: record.rows.map(named) }))
  return writeTrace(path, records, Number.POSITIVE_INFINITY)
}

function writeJson(path: string, profile: Profile, tell: Output['err']): boolean {
  try {
    writeFileSync(path, toJson(profile))
    tell(`ware profile: wrote the figures to ${path}`)
    return true
  } catch (error) {
    tell(`ware profile: cannot write the figures to ${path} (${(error as NodeJS.ErrnoException).code}). Check --json.`)
    return false
  }
}
