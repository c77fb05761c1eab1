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

const leadingTo = (command, ...program) => pathWith(command, `exec '${program.join("' '")}' "$@"`)

export const npm = {
  name: 'npm',
  command: 'npm',
  lockfile: 'package-lock.json',
  frozen: ['ci'],
  node: ['node'],
  env: () => ({}),
}

export const berry = {
  name: 'Yarn 4',
  command: 'yarn',
  lockfile: 'yarn.lock',
  frozen: ['install', '--immutable'],
  // It installs for Plug'n'Play.
  node: ['yarn', 'node'],
  env: (registry) => ({
    PATH: leadingTo('yarn', join(here, 'node_modules/.bin/yarn')),
    YARN_NPM_REGISTRY_SERVER: registry.replace(/\/$/, ''),
    YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1',
    YARN_PNP_ENABLE_ESM_LOADER: 'true',
    YARN_ENABLE_TELEMETRY: 'false',
  }),
}

/** What `managersIn` needs installed. npm 12 wants a later Node than 20. */
export const MANAGER_PACKAGES = {
  bun: '1.5.0',
  node: '24',
  'npm-10': 'npm:npm@10.9.11',
  'npm-12': 'npm:npm@12.2.3',
  'pnpm-10': `npm:${JSON.parse(read(here, '../package.json')).packageManager}`,
  'pnpm-12': 'npm:pnpm@12.30.1',
  yarn: '1.22.22',
}

/** Every supported manager, at its oldest and newest major version. `tools` has `MANAGER_PACKAGES` installed. */
export function managersIn(tools) {
  const tool = (path) => join(tools, 'node_modules', path)
  const manager = (name, command, lockfile, program, settings = (_registry) => ({})) => ({
    name,
    command,
    lockfile,
    frozen: command === 'npm' ? ['ci'] : ['install', '--frozen-lockfile'],
    node: ['node'],
    env: (registry) => ({ PATH: leadingTo(command, ...program), ...settings(registry) }),
  })
  return {
    npm10: manager('npm 10', 'npm', 'package-lock.json', [process.execPath, tool('npm-10/bin/npm-cli.js')]),
    npm12: manager('npm 12', 'npm', 'package-lock.json', [tool('node/bin/node'), tool('npm-12/bin/npm-cli.js')]),
    pnpm10: manager('pnpm 10', 'pnpm', 'pnpm-lock.yaml', [process.execPath, tool('pnpm-10/bin/pnpm.cjs')]),
    pnpm12: manager('pnpm 12', 'pnpm', 'pnpm-lock.yaml', [tool('pnpm-12/pnpm')]),
    yarn1: manager('Yarn 1', 'yarn', 'yarn.lock', [process.execPath, tool('yarn/bin/yarn.js')], (registry) => ({
      YARN_REGISTRY: registry,
      YARN_DISABLE_SELF_UPDATE_CHECK: 'true',
    })),
    yarn4: berry,
    bun: manager('Bun', 'bun', 'bun.lock', [tool('bun/bin/bun.exe')]),
  }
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
    clone: (theirs = manager) => install(theirs, registry, filesIn(folder, INSTALLED), { isFrozen: true, caches }),
  }
}
