import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { readJournals, type ThreadJournal } from '@ware/core/internal'
import type { Ending } from '../mistake.js'
import type { ProfileSettings } from '../profile/start.js'
import { runCommand } from '../run-command.js'
import { preloadWith } from './settings.js'

/** How to run a command. */
export interface Launch {
  folder: string
  /** Given to `startProfiling` in each thread. Without it, the threads look for differences. */
  profile?: ProfileSettings
  /** Is called as the command starts, and awaited before the journals are read for the last time. */
  follow?(read: () => ThreadJournal[], ended: Promise<Ending>, journalsFolder: string): Promise<void>
}

/** How a command ended, and what its threads wrote. */
export interface Launched {
  ending: Ending
  journals: ThreadJournal[]
}

/** Runs a command with the originals swapped in every Node process and worker that it starts. */
export async function launch(command: string[], { folder, profile, follow }: Launch): Promise<Launched> {
  // The real path, because modules are loaded from there, and Node reports them by theirs.
  const journals = realpathSync(mkdtempSync(join(tmpdir(), 'ware-')))
  const read = (): ThreadJournal[] => readJournals(journals)
  // In NODE_OPTIONS, only a quote and a backslash mean anything inside quotes.
  const flag = `--require "${preloadWith({ journals, profile }).replace(/["\\]/g, '\\$&')}"`
  const NODE_OPTIONS = [flag, process.env.NODE_OPTIONS].filter(Boolean).join(' ')
  try {
    const ended = runCommand(command, { cwd: folder, env: { ...process.env, NODE_OPTIONS } })
    const [ending] = await Promise.all([ended, follow?.(read, ended, journals)])
    return { ending, journals: read() }
  } finally {
    rmSync(journals, { recursive: true, force: true, maxRetries: 3 })
  }
}
