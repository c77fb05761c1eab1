import { sep } from 'node:path'
import { inDist } from '../dist.js'
import type { ProfileSettings } from '../profile/start.js'

// The settings travel inside the path of the preload: `dist/ware-settings-BASE64/../preload.cjs`. Node drops the folder
// that is not there before it looks at the disk. So whatever passes NODE_OPTIONS on passes the settings too, as
// Turborepo does while it strips other variables. And unlike a temporary file, the path still loads in a process that
// outlives the launcher.

/** What the launcher tells every process of the command. */
export interface Settings {
  /** The folder for the journals. */
  journals: string
  /** Without these, it counts runs and looks for differences. That would distort a profile. */
  profile?: ProfileSettings | undefined
  /** Modules for the preload to load, each in place of a `--require` of its own. */
  requires?: string[]
}

const MARK = 'ware-settings-'
const ENCODED = new RegExp(String.raw`${MARK}([\w-]+)[\\/]+\.\.`)

/** The path to give to `--require`. */
export function preloadWith(settings: Settings): string {
  const encoded = Buffer.from(JSON.stringify(settings)).toString('base64url')
  return [inDist(MARK + encoded), '..', 'preload.cjs'].join(sep)
}

/** The settings in a text that has such a path. */
export function settingsIn(text: string): Settings | undefined {
  const encoded = ENCODED.exec(text)?.[1]
  return encoded && JSON.parse(Buffer.from(encoded, 'base64url').toString())
}
