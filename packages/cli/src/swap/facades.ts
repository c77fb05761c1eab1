import fs from 'node:fs'
import { inDist } from '../dist.js'
import { type Swap, standInUrl } from './originals.js'

// The source of the small modules that an `import` is led to. They are written as they are needed, because a module
// cannot take the names of its exports from a variable.

const quote = JSON.stringify
const PRELOAD = `createRequire(${quote(inDist('preload.cjs'))})(${quote(inDist('preload.cjs'))})`

/** Exports all that the ES module at `url` does, and `names` as its wrapper gives them. */
export function moduleFacade(file: string, url: string, names: string[]): string {
  // `export *` leaves the default out, and only a module with this word can have one.
  const mayHaveDefault = /\bdefault\b/.test(fs.readFileSync(file, 'utf8'))
  return `import { createRequire } from 'node:module'
import * as original from ${quote(url)}
export * from ${quote(url)}
const wrapped = ${PRELOAD}.wrapExports(${quote(file)}, original)
export const { ${names.join(', ')} } = wrapped
${mayHaveDefault ? 'export default wrapped.default' : ''}`
}

/**
 * Exports the stand-in for a CommonJS file, or else the file as `require` wraps it. When a loader such as Plug'n'Play's
 * supplies the source of CommonJS, Node runs it past the hook on `require`, and with a `require` that may load no ES
 * module. The last line never runs: Node reads it for the names of the exports.
 */
export function commonJsFacade(file: string, swap: Swap | undefined): string {
  const exports = swap
    ? `${PRELOAD}.standInAt(${quote(standInUrl(swap.copy))})[${quote(swap.exported)}]`
    : `createRequire(${quote(file)})(${quote(file)})`
  return `const { createRequire } = require('node:module')
module.exports = ${exports}
if (false) module.exports = require(${quote(file)})`
}
