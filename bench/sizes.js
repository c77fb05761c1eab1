import { gzipSync } from 'node:zlib'
import { bundleText } from './bundled.js'

const whole = (entry) => `export * from '${entry}'; export { default } from '${entry}'`
const flavour = (entry, limit = 3200) => ({ name: entry, source: whole(entry), limit })

/** What is measured. The tests fail past `limit`, in bytes. */
export const bundles = [
  flavour('@ware/trough-compat'),
  flavour('@ware/warewolf-compat'),
  flavour('@ware/myddle-compat'),
  flavour('@ware/processing-pipe-compat'),
  flavour('@ware/processing-pipe-compat/published'),
  flavour('@ware/rippleware-compat', 31_000),
  flavour('@ware/rippleware-compat/published', 31_000),
  {
    name: 'the native API: pipeline, stop',
    source: "export { pipeline, stop } from '@ware/core'",
    limit: 9300,
    goal: 8200,
  },
  { name: 'the native API, mark and WareError', source: "export * from '@ware/core'" },
]

/** Bundles `source` for a browser, minified, with core and every other dependency. `bytes` is after gzip. */
export function bundle(source) {
  const text = bundleText(source, { minify: true, platform: 'browser' })
  return { text, bytes: gzipSync(text, { level: 9 }).length }
}
