import { existsSync } from 'node:fs'
import { attempt } from '@ware/core/internal'
import { type Ending, Mistake } from '../mistake.js'
import type { Survey } from '../project/copies.js'
import { holdSignals, interruptionOf, runCommand } from '../run-command.js'
import type { Output } from '../text.js'
import type { Adoption } from './adoption.js'
import type { Changes } from './changes.js'
import { forgetCopies } from './forget.js'
import { readLocked } from './lockfile.js'
import { deleteInstalled, listInstalledFiles, namesToUpdate } from './npm-forget.js'
import { verify } from './verify.js'

/** What is about to happen, a line at a time. */
export function describeWork(adoption: Adoption, changes: Changes, tarballs: string[]): string[] {
  const { root, manager } = adoption
  return [
    `With ${manager.command} ${manager.version}, in ${root}:`,
    ...changes.describe(root),
    ...installsFor(adoption, tarballs).map((args) => `  run ${manager.command} ${args.join(' ')}`),
  ]
}

/** The arguments of each command that has to run, in order. */
function installsFor(adoption: Adoption, tarballs: string[]): string[][] {
  const { install, update } = adoption.manager
  const names = update && !tarballs.length ? namesToUpdate(adoption) : []
  return update && names.length ? [[...update, ...names], install] : [install]
}

/**
 * Makes the changes, installs, and checks that the project has these tarballs and no others. If anything fails, the
 * manifests and the lockfile are put back.
 */
export async function carryOut(
  adoption: Adoption,
  changes: Changes,
  tarballs: string[],
  err: Output['err'],
): Promise<Survey> {
  const { root, manager, stored } = adoption
  const locked = readLocked(manager)
  const installs = installsFor(adoption, tarballs)
  for (const path of [...stored.files.keys(), ...manager.lockfiles, ...listInstalledFiles(adoption)])
    changes.remember(path)

  const { signal, release } = holdSignals()
  let ending: Ending | undefined

  // What it prints goes to stderr, so that stdout is our own account.
  const run = (args: string[]): Promise<Ending> =>
    runCommand([manager.command, ...args], { cwd: root, stdio: ['inherit', 2, 2] })
  async function expectToPass(args: string[], label: string): Promise<void> {
    ending = await run(args)
    if (ending === 0 && !signal.aborted) return
    ending = signal.reason ?? ending
    const how = typeof ending === 'number' ? `failed with exit code ${ending}` : `was ended by ${ending}`
    throw new Mistake(`${label} ${how}.`)
  }

  try {
    changes.apply()
    forgetCopies(adoption, tarballs)
    for (const args of installs) await expectToPass(args, `${manager.command} ${args[0]}`)
    // Some package managers lay a manifest out anew.
    changes.apply()
    const found = verify(adoption, tarballs, locked)
    if (manager.lockfiles.some(existsSync)) {
      await expectToPass(manager.frozen, `The check of the lockfile, ${manager.command} ${manager.frozen.join(' ')},`)
      changes.apply()
    }
    return found
  } catch (error) {
    changes.undo()
    // The first error is the one to report.
    attempt(() => deleteInstalled(adoption))
    // Again, for the copies that were installed before.
    changes.undo()
    if (typeof ending === 'number') {
      err('ware: that did not work. Installing again, as it was.')
      ending = await run(manager.install)
      changes.undo()
    }
    const advice = ending ? ` Run ${manager.command} install to be sure that the installed packages are too.` : ''
    const message = `${(error as Error).message} The manifests and the lockfile are back as they were.${advice}`
    // After Ctrl-C, news of the install's end may come before this process's own signal.
    throw new Mistake(message, signal.reason ?? interruptionOf(ending))
  } finally {
    release()
  }
}
