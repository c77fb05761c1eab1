import { basename } from 'node:path'
import { settingsIn } from './settings.js'

/** Something that was seen, and that tells why an original may not have been swapped. */
export type Clue =
  /** A command was started with other NODE_OPTIONS than ours. `isNpmrc` if they are npm's `node-options`. */
  | { kind: 'options'; command: string; isNpmrc: boolean }
  | { kind: 'runtime'; name: 'Bun' | 'Deno' }
  /** A file with trough's code in it was loaded. */
  | { kind: 'bundle'; file: string }
  /** An ES module was required, on a Node that shows no hook its imports. */
  | { kind: 'required'; file: string }
  /** A package that depends on one of the five was loaded. */
  | { kind: 'dependent'; folder: string }
  | { kind: 'jest' | 'vitest-vm' | 'turbo' | 'turbo-task' }

/** The longest that a command is quoted. */
const MAX_LENGTH = 100

/** What a command that is about to start tells. */
export function cluesInCommand([program = '', ...args]: string[], env: NodeJS.ProcessEnv): Clue[] {
  const name = basename(program).replace(/\.exe$/, '')
  const script = /^(sh|bash|dash|zsh|cmd|env)$/.test(name)
    ? args.join(' ').replace(/^(-c|\/d \/s \/c) /, '')
    : undefined
  const line = script ?? [name, ...args].join(' ')
  const runs = (programs: string): boolean =>
    new RegExp(`(^|[;&|] *)(\\w+=\\S* +)*(\\S*/)?(${programs})( |$)`).test(line)

  const options = env.NODE_OPTIONS
  // Many a tool starts git or a compiler with an environment of its own, and that hides nothing.
  const isReplaced = options ? !settingsIn(options) : runs('node|npm|npx|pnpm|yarn')
  const isSetInScript = !!script && /\bNODE_OPTIONS=/.test(script) && !/[$%]\{?NODE_OPTIONS/.test(script)
  const command = line.length > MAX_LENGTH ? `${line.slice(0, MAX_LENGTH)}…` : line
  const isNpmrc = !!options && options === env.npm_config_node_options
  const clues: (Clue | false)[] = [
    (isReplaced || isSetInScript) && { kind: 'options', command, isNpmrc },
    runs('bunx?') && { kind: 'runtime', name: 'Bun' },
    runs('deno') && { kind: 'runtime', name: 'Deno' },
    runs('turbo') && { kind: 'turbo' },
  ]
  return clues.filter((clue) => !!clue)
}
