import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'fflate'
import { createTar, parseTar } from 'nanotar'
import type { Library } from '../libraries.js'
import { parseTarballName, tarballName } from '../vendor-name.js'

/** The format of what this release stores in a project. */
export const FORMAT = 2

/** A drop-in, packed. */
export interface Tarball {
  name: string
  bytes: Buffer
  /** The version of ware that it is from. */
  release: string
}

/**
 * A drop-in has a version of the original, so that it fits the ranges that ask for it. Ranges ignore what follows `+`.
 *
 * @example
 * dropInVersion('2.2.0', '1.4.0') // '2.2.0+ware.1.4.0'
 */
export function dropInVersion(original: string, release: string): string {
  return `${original}+ware.${release}`
}

/** The same files always give the same bytes. So it stores no times, and avoids zlib, whose output differs by build. */
export function pack(library: Library, release: string, files: Record<string, string>): Tarball {
  const attrs = { mtime: 0, mode: '644' }
  const tar = createTar(Object.entries(files).map(([name, data]) => ({ name: `package/${name}`, data, attrs })))
  const bytes = Buffer.from(gzipSync(tar, { mtime: 0 }))
  return { name: tarballName(library.name, release, createHash('sha256').update(bytes).digest('hex')), bytes, release }
}

/** A library's drop-in from the folder `carried`, as one that stands for this version of the original. */
export function repack(library: Library, version: string, carried: string): Tarball {
  const name = readdirSync(carried).find((each) => parseTarballName(each)?.library === library.name) as string
  const release = parseTarballName(name)?.version as string
  const files = Object.fromEntries(
    parseTar(gunzipSync(readFileSync(join(carried, name)))).map((file) => [
      file.name.replace('package/', ''),
      file.text,
    ]),
  )
  const manifest = { ...JSON.parse(files['package.json'] as string), version: dropInVersion(version, release) }
  return pack(library, release, { ...files, 'package.json': `${JSON.stringify(manifest, null, 2)}\n` })
}
