// `--require` loads this into every process and worker of the command.
import process from 'node:process'
import { getEnvironmentData, isMainThread, parentPort, setEnvironmentData } from 'node:worker_threads'
import { copyAt } from './originals.js'
import { type Settings, settingsIn } from './settings.js'
import { Swapper } from './swapper.js'

const KEY = 'ware.swap'
const SWAPPER = Symbol.for(KEY)

// Not in this module, which a test runner may load again inside a vm, and any program after emptying `require.cache`.
const thread = process as { [SWAPPER]?: Swapper }

// Node's own thread for hooks has no port. It runs none of the program, and registering there would never end.
if (!thread[SWAPPER] && (isMainThread || parentPort)) {
  // A tool may move the flag to the command line, or take it out of the environment before it starts a worker.
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ')
  const settings = settingsIn(flags) ?? (getEnvironmentData(KEY) as Settings | undefined)
  if (settings) {
    setEnvironmentData(KEY, settings)
    Object.defineProperty(thread, SWAPPER, { value: new Swapper(settings) })
  }
}

/** For the modules in `dist/swapped`. */
export const standInAt = (url: string): unknown => thread[SWAPPER]?.standInFor(copyAt(url))

/** For the facades of wrapped packages. */
export const wrapExports = (file: string, exports: unknown): unknown =>
  thread[SWAPPER]?.wrapExports(file, exports) ?? exports
