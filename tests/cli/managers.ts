import { chmodSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { folderWith, here, outputOf, run } from '../support.js'
import { emptyCaches, settingsFor } from './registry.js'
import { filesIn, read } from './support.js'

/** What an install makes, and a project does not commit. */
export const INSTALLED = /(^|\/)(node_modules|\.yarn|\.pnp\.[^/]*)(\/|$)/

/** A value for PATH that has a shell script under the name `command` first. */
export function pathWith(command, script) {
  const folder = folderWith({ [command]: `#!/bin/sh\n${script}\n` })
  chmodSync(join(folder, command), 0o755)
  return folder + delimiter + process.env.PATH
}

const leadingTo = (command, program) => pathWith(command, `exec '${program}' "$@"`)

export const npm = {
  name: 'npm',
  command: 'npm',
  lockfile: 'package-lock.json',
  frozen: ['ci'],
  node: ['node'],
  env: () => ({}),
}

export const berry = {
  name: 'Yarn Berry',
  command: 'yarn',
  lockfile: 'yarn.lock',
  frozen: ['install', '--immutable'],
  // It installs for Plug'n'Play.
  node: ['yarn', 'node'],
  env: (registry) => ({
    PATH: leadingTo('yarn', join(here, 'node_modules/.bin/yarn')),
    YARN_NPM_REGISTRY_SERVER: registry.replace(/\/$/, ''),
    YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1',
    YARN_ENABLE_TELEMETRY: 'false',
  }),
}

/** The other three, from a folder whose dependencies are these. */
export const MANAGER_PACKAGES = {
  bun: '1.5.0',
  pnpm: JSON.parse(read(here, '../package.json')).packageManager.split('@')[1],
  yarn: '1.22.22',
}

export function managersIn(tools) {
  const manager = (name, command, lockfile, settings = (_registry) => ({})) => ({
    name,
    command,
    lockfile,
    frozen: ['install', '--frozen-lockfile'],
    node: ['node'],
    env: (registry) => ({ PATH: leadingTo(command, join(tools, 'node_modules/.bin', command)), ...settings(registry) }),
  })
  return [
    manager('pnpm', 'pnpm', 'pnpm-lock.yaml'),
    manager('Yarn 1', 'yarn', 'yarn.lock', (registry) => ({
      YARN_REGISTRY: registry,
      YARN_DISABLE_SELF_UPDATE_CHECK: 'true',
    })),
    manager('Bun', 'bun', 'bun.lock'),
  ]
}

/** A project with these files that `manager` has installed from `registry`, and what a test does with one. */
export async function install(manager, registry, files, { isFrozen = false, caches = emptyCaches } = {}) {
  const folder = folderWith(files)
  // `npm test` sets variables of its own, which say that the clone is the project.
  const inherited = Object.keys(process.env).filter((name) =>
    /^npm_(package_|lifecycle_|config_(local_prefix|user_agent)$)/.test(name),
  )
  const env = {
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    ...settingsFor(registry),
    ...caches(),
    ...manager.env(registry),
    // There, most managers refuse to write a lockfile unless they are told to.
    CI: 'true',
  }
  const first = isFrozen ? manager.frozen : ['install']
  await outputOf(
    run(manager.command, first, folder, {
      ...env,
      CI: undefined,
      YARN_ENABLE_IMMUTABLE_INSTALLS: manager === berry ? 'false' : undefined,
    }),
  )
  return {
    folder,
    env,
    /** What a program of the project's prints. */
    print: (file) => outputOf(run(manager.node[0], [...manager.node.slice(1), file], folder, env)),
    /** The project as a colleague gets it: what is committed, in another folder, installed from the frozen lockfile. */
    clone: () => install(manager, registry, filesIn(folder, INSTALLED), { isFrozen: true, caches }),
  }
}
