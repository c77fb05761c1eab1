import { beforeAll } from 'vitest'
import { folderWith, outputOf, run } from '../tests/support.js'

/** A folder where these packages are installed from the registry before the tests of the calling file. */
export function toolsFolder(dependencies: Record<string, string>): string {
  // Their install scripts put the binary for this platform in place.
  const allowScripts = { bun: true, deno: true, node: true, pnpm: true }
  const folder = folderWith({ 'package.json': JSON.stringify({ dependencies, allowScripts }) })
  beforeAll(() => outputOf(run('npm', ['install'], folder)))
  return folder
}
