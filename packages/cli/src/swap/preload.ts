// `--require` loads this into every process and worker of the command.
import Module from 'node:module'
import { isMainThread, parentPort } from 'node:worker_threads'
import { SETTINGS_VARIABLE } from './settings.js'
import { type Loaders, Swapper } from './swapper.js'

const settings = process.env[SETTINGS_VARIABLE]
// Node's own thread for hooks has no port. It runs none of the program, and registering there would never end.
const swapper = settings && (isMainThread || parentPort) ? new Swapper(JSON.parse(settings)) : undefined
swapper?.hook(Module as unknown as Loaders)

/** For the modules in `dist/swapped`. */
export const standInAt = (url: string): unknown => swapper?.standInAt(url)
