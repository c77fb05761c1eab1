// `--require` loads this into every process and worker of the command.
import Module, { createRequire } from 'node:module'
import process from 'node:process'
import { getEnvironmentData, isMainThread, parentPort, setEnvironmentData } from 'node:worker_threads'
import { type Settings, settingsIn } from './settings.js'
import type { Realm, Swapper } from './swapper.js'

const KEY = 'ware.swap'
const SWAPPER = Symbol.for(KEY)

// Not in this module, which a test runner may load again inside a vm, and any program after emptying `require.cache`.
const thread = process as { [SWAPPER]?: Swapper | undefined }

function canSwap(): boolean {
  const { node, bun, deno } = process.versions
  // A program that is packed into one file, with its own Node, often has no inspector.
  const isSupported = Number.parseInt(node, 10) >= 20 && !bun && !deno && process.features.inspector
  // Node's own thread for hooks has no port. It runs none of the program, and registering there would never end.
  return isSupported && (isMainThread || !!parentPort)
}

function start(): void {
  // A tool may move the flag to the command line, or take it out of the environment before it starts a worker.
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ')
  const settings = settingsIn(flags) ?? (getEnvironmentData(KEY) as Settings | undefined)
  if (!settings) return
  setEnvironmentData(KEY, settings)
  // Not imported, because it would not load everywhere.
  const swap: typeof import('./swapper.js') | undefined = canSwap() ? require('./swapper.js') : undefined
  Object.defineProperty(thread, SWAPPER, { value: swap?.startSwapping(settings) })
  // As `--require` does it. Plug'n'Play sets itself up only when it is loaded so.
  if (settings.requires) Reflect.get(Module, '_preloadModules')(settings.requires)
}

if (!(SWAPPER in thread)) start()

const realm: Realm = { global: globalThis, require: createRequire(import.meta.url) }

/** For the modules in `dist/swapped`, and the facades of originals. */
export const standInAt = (url: string): unknown => thread[SWAPPER]?.standInAt(url, realm)

/** For the facades of wrapped packages. */
export const wrapExports = (file: string, exports: unknown): unknown =>
  thread[SWAPPER]?.wrapExports(file, exports) ?? exports
