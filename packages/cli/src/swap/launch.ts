import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { inDist } from '../dist.js'
import type { Ending } from '../mistake.js'
import { runCommand } from '../run-command.js'
import { type Account, readAccount } from './journal.js'
import { SETTINGS_VARIABLE, type Settings } from './settings.js'

/** How to run a command. */
export interface Launch {
  folder: string
  detects: boolean
  /** More modules for each of its processes to load first. */
  preloads?: string[]
  env?: Readonly<Record<string, string>>
  /** Is awaited once the command has ended, before the journals are read. */
  settle?(): Promise<void>
}

/** Runs a command with the originals swapped in every Node process and worker that it starts. */
export async function launch(command: string[], options: Launch): Promise<Account & { ending: Ending }> {
  const { folder, detects, preloads = [], env, settle } = options
  const settings: Settings = { journals: mkdtempSync(join(tmpdir(), 'ware-')), detects }
  // In NODE_OPTIONS, only a quote and a backslash mean anything inside quotes.
  const flags = [inDist('preload.cjs'), ...preloads].map((path) => `--require "${path.replace(/["\\]/g, '\\$&')}"`)
  const NODE_OPTIONS = [...flags, process.env.NODE_OPTIONS].filter(Boolean).join(' ')
  try {
    const ending = await runCommand(command, {
      cwd: folder,
      env: { ...process.env, ...env, NODE_OPTIONS, [SETTINGS_VARIABLE]: JSON.stringify(settings) },
    })
    await settle?.()
    return { ...readAccount(settings.journals), ending }
  } finally {
    rmSync(settings.journals, { recursive: true, force: true, maxRetries: 3 })
  }
}
