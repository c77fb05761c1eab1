import { spawn } from 'node:child_process'
import { once } from 'node:events'
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { afterAll } from 'vitest'

// The tests in this folder use the built packages from other processes, as a user would.

export const root = fileURLToPath(new URL('..', import.meta.url))
export const here = join(root, 'tests')

export const allManifests = readdirSync(join(root, 'packages')).map((folder) => ({
  folder: join(root, 'packages', folder),
  ...JSON.parse(readFileSync(join(root, 'packages', folder, 'package.json'), 'utf8')),
}))

/** Those of core and the flavours, without the command's. */
export const manifests = allManifests.filter(({ bin }) => !bin)

/** Every specifier that a user can import. */
export const entries: string[] = manifests.flatMap(({ name, exports }) =>
  Object.keys(exports).flatMap((subpath) => (subpath === './package.json' ? [] : name + subpath.slice(1))),
)

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'ware-')))
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

/** A temporary folder with these files. */
export function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = mkdtempSync(join(scratch, 'project-'))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}

/** The same, with the packages and all that these tests depend on installed. */
export function projectWith(files: Record<string, string | Uint8Array>): string {
  const folder = folderWith({ 'package.json': '{ "type": "module" }', ...files })
  symlinkSync(join(here, 'node_modules'), join(folder, 'node_modules'), 'junction')
  return folder
}

export interface Outcome {
  status: number
  stdout: string
  stderr: string
}

export async function run(command: string, args: string[], cwd = here, env: object = {}): Promise<Outcome> {
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: '1', WARE_TRACE: undefined, INIT_CWD: cwd, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')])
  return { status, stdout, stderr }
}

export const node = (args: string[], cwd?: string, env?: object): Promise<Outcome> =>
  run(process.execPath, args, cwd, env)

/** What a program printed. Fails with all its output, unless it succeeded. */
export async function outputOf(running: Promise<Outcome>): Promise<string> {
  const { status, stdout, stderr } = await running
  if (status !== 0) throw new Error(`Exit code ${status}\n${stdout}${stderr}`)
  return stdout
}

/** Runs the type checker on these files, as a strict user's project would. */
export function typeCheck(files: string[], cwd = here): Promise<Outcome> {
  const options = '--noEmit --strict --exactOptionalPropertyTypes --target es2022 --module nodenext --types node'
  const typeRoots = ['--typeRoots', join(root, 'node_modules/@types')]
  return node([join(root, 'node_modules/typescript/bin/tsc'), ...options.split(' '), ...typeRoots, ...files], cwd)
}
