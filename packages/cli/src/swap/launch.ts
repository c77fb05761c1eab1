import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { readJournals, type ThreadJournal } from '@ware/core/internal'
import { type Ending, Mistake } from '../mistake.js'
import type { ProfileSettings } from '../profile/start.js'
import { runCommand } from '../run-command.js'
import { type Clue, cluesInCommand } from './clues.js'
import { withPreload } from './node-options.js'

/** How to run a command. */
export interface Launch {
  folder: string
  /** Given to `startProfiling` in each thread. Without it, the threads look for differences. */
  profile?: ProfileSettings
  /** Is called as the command starts, and awaited before the journals are read. */
  follow?(ended: Promise<Ending>, journalsFolder: string): Promise<void>
}

/** How a command ended, and what its threads wrote. */
export interface Launched {
  ending: Ending
  journals: ThreadJournal[]
  /** What the command itself told. */
  clues: Clue[]
}

/** Runs a command with the originals swapped in every Node process and worker that it starts. */
export async function launch(command: string[], { folder, profile, follow }: Launch): Promise<Launched> {
  const journals = makeFolder()
  const env = { ...process.env, NODE_OPTIONS: withPreload(process.env.NODE_OPTIONS, { journals, profile }) }
  try {
    const ended = runCommand(command, { cwd: folder, env })
    const [ending] = await Promise.all([ended, follow?.(ended, journals)])
    return { ending, journals: readJournals(journals), clues: cluesInCommand(command, env) }
  } finally {
    rmSync(journals, { recursive: true, force: true, maxRetries: 3 })
  }
}

function makeFolder(): string {
  try {
    // The real path, because modules are loaded from there, and Node reports them by theirs.
    return realpathSync(mkdtempSync(join(tmpdir(), 'ware-')))
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    throw new Mistake(`Cannot make a folder in ${tmpdir()} (${code}). Set TMPDIR to one that you may write to.`)
  }
}
