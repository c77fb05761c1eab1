import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import type { Command } from 'commander'
import type * as Profiler from '../../core/src/profile/index.js'
import { inDist } from './dist.js'
import type { Ending } from './mistake.js'
import { holdSignals } from './run-command.js'
import { launch } from './swap/launch.js'
import { whyNothingSwapped } from './swap/unseen.js'
import type { Output } from './text.js'

interface ProfileOptions {
  trace?: string
}

export function addProfileOptions(command: Command): Command {
  return command.option('--trace <file>', 'also write a trace, for speedscope or Perfetto')
}

/** `ware profile`: runs a command with the originals swapped, and gives one table and one trace of all its processes. */
export async function profile(
  folder: string,
  command: string[],
  { trace }: ProfileOptions,
  { err }: Output,
): Promise<Ending> {
  const profiler = inDist('profile.cjs')
  // Not at the top, because loading it starts the profiler. `collectProfiles` stops that again.
  const { collectProfiles }: typeof Profiler = createRequire(import.meta.url)(profiler)
  const collection = collectProfiles({ trace: trace && resolve(folder, trace), cwd: folder })

  /** It may wait for processes that outlive the command. A signal ends the waiting. */
  async function follow(_read: unknown, ended: Promise<Ending>): Promise<void> {
    await ended
    const { signal, release } = holdSignals()
    await collection.finish(signal).finally(release)
  }

  try {
    const launched = await launch(command, { folder, profile: { env: collection.env }, follow })
    const causes = whyNothingSwapped(launched, folder)
    if (causes.length) err(`ware profile: nothing was swapped. ${causes.join(' ')}`)
    return launched.ending
  } finally {
    collection.discard()
  }
}
