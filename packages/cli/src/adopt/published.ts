import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { type Manifest, valueAt } from '../project/manifest.js'

/** The fields whose packages are installed for whoever installs the package that has them. */
export const SHIPPED_FIELDS = ['dependencies', 'optionalDependencies']

// `npm init` gives every application a name, a version and a `main`, so those say nothing.
const SIGNS = [
  ...['files', 'publishConfig', 'exports', 'bin', 'types', 'typings', 'module', 'peerDependencies'],
  ...['prepublishOnly', 'prepublish', 'prepack', 'publish', 'release'].map((name) => `scripts.${name}`),
]

/** What suggests that a package is published, for a sentence. */
export function signOfPublishing(folder: string, manifest: Manifest): string | undefined {
  if (manifest.private || !manifest.name) return undefined
  const field = SIGNS.find((sign) => valueAt(manifest, sign.split('.')))
  return field ? `"${field}"` : existsSync(join(folder, '.npmignore')) ? 'an .npmignore' : undefined
}
