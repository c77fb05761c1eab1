import { readFileSync, realpathSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { attempt, printable } from '@ware/core/internal'
import { Command, CommanderError } from 'commander'
import { inDist } from './dist.js'
import { anyLibrary } from './libraries.js'
import { type Ending, MISTAKE, Mistake } from './mistake.js'
import { addProfileOptions, profile } from './profile/command.js'
import type { Output } from './text.js'

export { exitAs } from './run-command.js'

/**
 * Runs the command line, and gives how the process should end.
 *
 * @example
 * exitAs(await main(['check', '--cwd', 'my-project']))
 */
export async function main(args: string[], terminal: Pick<Console, 'log' | 'error'> = console): Promise<Ending> {
  const output: Output = {
    out: (line) => terminal.log('%s', printable(line)),
    err: (line) => terminal.error('%s', printable(line)),
  }
  let ending: Ending = 0
  const program = createProgram(output, async (run) => {
    ending = (await run) ?? 0
  })
  try {
    await program.parseAsync(args, { from: 'user' })
    return ending
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode && MISTAKE
    if (!(error instanceof Mistake)) throw error
    output.err(`ware: ${error.message}`)
    return error.ending
  }
}

type End = (run: Ending | Promise<Ending> | Promise<void>) => Promise<void>

function createProgram(output: Output, end: End): Command {
  const { version } = JSON.parse(readFileSync(inDist('../package.json'), 'utf8'))
  const byLine = (write: Output['out']) => (text: string) => text.trimEnd().split('\n').forEach(write)
  const cwd = ['--cwd <folder>', 'work on this folder, and not the current one'] as const
  const dryRun = ['--dry-run', 'print the changes, and make none'] as const

  const program = new Command('ware')
    .description(`Puts ware in the place of ${anyLibrary}, wherever your project has them.`)
    .version(version)
    .option(...cwd)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: byLine(output.out),
      writeErr: byLine(output.err),
      outputError: (text) =>
        output.err(
          `ware: ${text
            .replace(/^error: /, '')
            .trim()
            .replace('\n', ' ')}. See ware --help.`,
        ),
    })

  const add = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .option(...cwd)
  const addLauncher = (name: string, description: string): Command =>
    add(name, description)
      .usage('[options] -- COMMAND...')
      .argument('<command...>', 'your own command and its arguments, such as: npm test')
      .passThroughOptions()
  const folderOf = (options: { cwd?: string }): string => toFolder(options.cwd ?? program.opts().cwd ?? '.')

  // The parsers that these load would slow the start of `profile`.
  addLauncher('try', 'run a command on ware, with no change on disk, and report the differences that it met').action(
    async (command, options) => end((await import('./try.js')).tryCommand(folderOf(options), command, output)),
  )
  add('adopt', 'copy the drop-ins into vendor/, write the overrides, and install')
    .option(...dryRun)
    .option('--dir <folder>', "keep the drop-ins in this folder, from the project's root")
    .option('--rewrite-published', 'change the dependencies of a published package, where nothing else works')
    .action(async (options) => end((await import('./adopt/adopt.js')).adopt(folderOf(options), options, output)))
  add('remove', 'take the drop-ins out, put back what they replaced, and install')
    .option(...dryRun)
    .action(async (options) => end((await import('./adopt/remove.js')).remove(folderOf(options), options, output)))
  add('check', 'list every copy of the five, and fail while an original is left').action(async (options) =>
    end((await import('./check.js')).check(folderOf(options), output)),
  )
  addProfileOptions(addLauncher('profile', 'run a command on ware, and show which steps took its time')).action(
    (command, options) => end(profile(folderOf(options), command, options, output)),
  )
  return program
}

/** The real path, because Node reports modules by theirs. */
function toFolder(given: string): string {
  if (attempt(() => statSync(given).isDirectory())) return realpathSync(given)
  throw new Mistake(`Expected a folder as --cwd, but there is none at ${resolve(given)}.`)
}
