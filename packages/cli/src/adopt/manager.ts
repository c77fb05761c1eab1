import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import spawn from 'cross-spawn'
import { detect, LOCKS } from 'package-manager-detector'
import satisfies from 'semver/functions/satisfies.js'
import { Mistake } from '../mistake.js'
import { readJson } from '../project/manifest.js'
import { readTextFile } from '../project/text-file.js'

/** Yarn 1 and Yarn Berry share a command, and little else. */
export type ManagerId = 'npm' | 'pnpm' | 'yarn' | 'berry' | 'bun'

/** The package manager of a project. */
export interface Manager {
  id: ManagerId
  command: string
  version: string
  /** The arguments of an install that may write the lockfile, also where `CI` is set. */
  install: string[]
  /** npm's alone: the arguments that resolve anew the packages named after them, and change no manifest. */
  update?: string[]
  /** The arguments of a command that fails unless the lockfile agrees with the manifests. */
  frozen: string[]
  /** The paths that its lockfile may have, the one that counts first. */
  lockfiles: string[]
}

const MANAGERS: Record<ManagerId, Pick<Manager, 'install' | 'frozen' | 'lockfiles'>> = {
  npm: {
    // With `save=false` in its settings, npm would leave the lockfile as it is.
    install: ['install', '--save'],
    frozen: ['ci', '--dry-run', '--ignore-scripts'],
    lockfiles: ['npm-shrinkwrap.json', 'package-lock.json'],
  },
  pnpm: {
    install: ['install', '--no-frozen-lockfile'],
    frozen: ['install', '--frozen-lockfile', '--lockfile-only', '--ignore-scripts'],
    lockfiles: ['pnpm-lock.yaml'],
  },
  yarn: {
    install: ['install', '--non-interactive'],
    frozen: ['install', '--non-interactive', '--frozen-lockfile'],
    lockfiles: ['yarn.lock'],
  },
  berry: { install: ['install', '--no-immutable'], frozen: ['install', '--immutable'], lockfiles: ['yarn.lock'] },
  bun: {
    install: ['install'],
    frozen: ['install', '--frozen-lockfile', '--dry-run', '--ignore-scripts'],
    lockfiles: ['bun.lock', 'bun.lockb'],
  },
}

/** Finds out which package manager a project uses, and that it can be run. */
export async function findManager(root: string): Promise<Manager> {
  const command = await detectCommand(root)
  if (!(command in MANAGERS))
    throw new Mistake(`Expected npm, pnpm, Yarn or Bun as the package manager, not ${command}.`)

  const version = versionOf(command, root)
  const id = command === 'yarn' ? whichYarn(root, version) : (command as ManagerId)
  const { install, frozen, lockfiles } = MANAGERS[id]
  const paths = lockfiles.map((name) => join(root, name))
  const manager: Manager = { id, command, version, install, frozen, lockfiles: paths }
  if (id !== 'npm') return manager

  // `npm ci` reads a lockfile even where `package-lock=false` keeps `npm install` from writing it.
  const locking = paths.some(existsSync) ? ['--package-lock'] : []
  manager.install = [...install, ...locking]
  manager.update = ['update', '--no-save', ...locking]
  // An older `npm ci` empties node_modules even on a dry run.
  if (satisfies(version, '<10.9')) manager.frozen = ['ls', '--package-lock-only']
  return manager
}

function versionOf(command: string, root: string): string {
  const { status, stdout, stderr } = spawn.sync(command, ['--version'], { cwd: root, encoding: 'utf8' })
  if (status === 0) return stdout.trim().split('\n').at(-1) as string

  // pnpm reads the project's settings even for this, and prints what is wrong with them on stdout.
  const [reason] = /\S.*/.exec(stripVTControlCharacters(stderr || stdout || '')) ?? []
  const advice = reason ? `It says: ${reason}` : 'Put it on PATH.'
  throw new Mistake(`This project uses ${command}, but \`${command} --version\` fails. ${advice}`)
}

async function detectCommand(root: string): Promise<string> {
  const options = { cwd: root, stopDir: root, packageJsonParser: (_text: string, path: string) => readJson(path) }
  const declared = await detect({ ...options, strategies: ['packageManager-field', 'devEngines-field'] })
  if (declared) return declared.name

  const lockfiles = Object.keys(LOCKS).filter((name) => existsSync(join(root, name)))
  if (new Set(lockfiles.map((name) => LOCKS[name])).size > 1) {
    const advice = 'Remove what is stale, or set "packageManager" in package.json.'
    throw new Mistake(`Expected the files of one package manager, not ${lockfiles.join(' and ')}. ${advice}`)
  }
  return (await detect({ ...options, strategies: ['lockfile', 'install-metadata'] }))?.name ?? 'npm'
}

/** Either Yarn would rewrite the other's lockfile from top to bottom. */
function whichYarn(root: string, version: string): ManagerId {
  const isBerry = !version.startsWith('1.')
  const { text } = readTextFile(join(root, 'yarn.lock'))
  if (text && /^__metadata:/m.test(text) !== isBerry) {
    const writer = isBerry ? 'Yarn 1' : 'Yarn Berry'
    throw new Mistake(`yarn.lock is from ${writer}, but the yarn on PATH is ${version}. Put ${writer} there.`)
  }
  return isBerry ? 'berry' : 'yarn'
}
