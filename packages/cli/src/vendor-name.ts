import { libraries } from './libraries.js'

// Projects keep these names in their manifests, so every later release must recognise them.

/**
 * The file name of a drop-in's tarball. Package managers cache by name, so other bytes must have another one.
 *
 * @example
 * tarballName('trough', '1.2.0', sha256) // 'ware-trough-1.2.0-9f86d081.tgz'
 */
export function tarballName(library: string, version: string, digest: string): string {
  return `ware-${library}-${version}-${digest.slice(0, 8)}.tgz`
}

const PATTERN = `ware-(${libraries.map(({ name }) => name).join('|')})-(\\d[\\w.+-]*)-[0-9a-f]{8}\\.tgz`
const NAME = new RegExp(`^${PATTERN}$`)

/** What a file name from `tarballName` says, or `undefined` for any other. */
export function parseTarballName(file: string): { library: string; version: string } | undefined {
  const [, library, version] = NAME.exec(file) ?? []
  return library && version ? { library, version } : undefined
}

/** Each file name from `tarballName` that a text mentions. */
export function tarballsNamedIn(text: string): string[] {
  return [...new Set(text.match(new RegExp(PATTERN, 'g')))]
}
