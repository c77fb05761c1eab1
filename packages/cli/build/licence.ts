import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { licenceOf } from './drop-ins.js'

/** esbuild puts the path of each module that it bundles in a comment. */
const BUNDLED_FOLDER = /(?<=^\/\/ )\S*node_modules\/(@[^/]+\/)?[^/]+/gm

/** Writes our licence, with those of the packages that the command and the drop-ins bundle. */
export function writeLicence(): void {
  const dropIns = readdirSync('dist/swapped').map((file) => readFileSync(`dist/swapped/${file}`, 'utf8'))
  const folders = new Set(['node_modules/semver', ...(dropIns.join('\n').match(BUNDLED_FOLDER) ?? [])])
  writeFileSync('LICENSE', [readFileSync('../../LICENSE'), ...[...folders].map(licenceOf)].join('\n'))
}
