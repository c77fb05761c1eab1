import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { format } from 'node:util'
import { gunzipSync } from 'node:zlib'
import { parseTar } from 'nanotar'
import { vi } from 'vitest'
import { main } from '../../packages/cli/src/main.js'
import { here, node, root } from '../support.js'

export const bin = join(root, 'packages/cli/bin/ware.js')
export const dropIns = join(root, 'packages/cli/dist/drop-ins')

/** The built command, in a process of its own. */
export const ware = (args, cwd, env?) => node([bin, ...args], cwd, env)

/** The same from the source, in this process, where coverage sees it. What a command that it starts prints is not kept. */
export async function wareInProcess(args, cwd, env = {}) {
  const output = { stdout: '', stderr: '' }
  const writeTo =
    (stream) =>
    (...parts) => {
      output[stream] += `${format(...parts)}\n`
    }
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value)
  try {
    const status = await main(['--cwd', cwd, ...args], { log: writeTo('stdout'), error: writeTo('stderr') })
    return { status, ...output }
  } finally {
    vi.unstubAllEnvs()
  }
}

export const read = (...path) => readFileSync(join(...path), 'utf8')

export const json = (value) => `${JSON.stringify(value, null, 2)}\n`

/** This build's tarball for a library. */
export const tarballOf = (library) => readdirSync(dropIns).find((name) => name.startsWith(`ware-${library}-`))

/** The bytes of each file under `folder`, by its path there, but for the paths that `skipped` matches. */
export function filesIn(folder, skipped = /$^/) {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
  return Object.fromEntries(
    paths.filter((path) => !skipped.test(path)).map((path) => [path, readFileSync(join(folder, path))]),
  )
}

/** The same as text, which compares faster and shows what differs. */
export function snapshotOf(folder, skipped?) {
  return Object.fromEntries(
    Object.entries(filesIn(folder, skipped)).map(([path, bytes]) => [path, bytes.toString('latin1')]),
  )
}

/** The files of a package, as they would be in `folder`. */
export function at(folder, files) {
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]))
}

/** The files of a small package. */
export function packageOf(name, version, dependencies = {}, source = '') {
  return { 'package.json': json({ name, version, main: 'index.js', dependencies }), 'index.js': source }
}

/** The files of a copy whose code is only a word, so that a program can tell that it was not swapped. */
export const standIn = (name, version) => packageOf(name, version, {}, `module.exports = 'stand-in ${version}'`)

/** The files of the real originals. */
export const real = {
  trough1: filesIn(join(here, 'node_modules/trough-1')),
  trough2: filesIn(join(here, 'node_modules/trough-2')),
  warewolf: filesIn(join(root, 'node_modules/warewolf')),
}

/** A version of each library that ware matches. */
export const MATCHED = {
  trough: '2.2.0',
  warewolf: '2.0.6',
  myddle: '1.0.0',
  'processing-pipe': '0.1.2',
  rippleware: '0.2.0-alpha.47',
}

/** The files of a project that has a stand-in for each of the five installed. */
export const allFive = Object.assign(
  { 'package.json': json({ private: true, dependencies: MATCHED }) },
  ...Object.entries(MATCHED).map(([name, version]) => at(`node_modules/${name}`, standIn(name, version))),
)

/** The files of the five drop-ins, as they are once installed. */
export function dropInFiles() {
  return Object.fromEntries(
    Object.keys(MATCHED).flatMap((library) =>
      parseTar(gunzipSync(readFileSync(join(dropIns, tarballOf(library))))).map(({ name, text }) => [
        name.replace('package', `node_modules/${library}`),
        text,
      ]),
    ),
  )
}
