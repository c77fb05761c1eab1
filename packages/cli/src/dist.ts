import { fileURLToPath } from 'node:url'

/** A path in this package's build. It holds from `src` and from `dist`, which is why this file is in no subfolder. */
export function inDist(path: string): string {
  return fileURLToPath(new URL(`../dist/${path}`, import.meta.url))
}
