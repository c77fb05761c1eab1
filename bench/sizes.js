import { gzipSync } from 'node:zlib'
import { bundleText } from './bundled.js'

const whole = (entry) => `export * from '${entry}'; export { default } from '${entry}'`
const flavour = (entry, goal, limit = goal) => ({ name: entry, source: whole(entry), goal, limit })

/**
 * What is measured. The tests fail past `limit`, to catch accidents. It is above `goal` where meeting that would take
 * dropping a check or shortening a message.
 */
export const bundles = [
  flavour('@ware/trough-compat', 2600, 3000),
  flavour('@ware/warewolf-compat', 2600, 3100),
  flavour('@ware/myddle-compat', 2600),
  flavour('@ware/processing-pipe-compat', 2600, 3000),
  flavour('@ware/processing-pipe-compat/published', 2600, 3000),
  flavour('@ware/rippleware-compat', 31_000),
  flavour('@ware/rippleware-compat/published', 31_000),
  {
    name: 'the native API: pipeline, stop',
    source: "export { pipeline, stop } from '@ware/core'",
    goal: 6000,
    limit: 7600,
  },
  { name: 'the native API, mark and WareError', source: "export * from '@ware/core'" },
]

/** Bundles `source` for a browser, minified, with core and every other dependency. `bytes` is after gzip. */
export function bundle(source) {
  const text = bundleText(source, { minify: true, platform: 'browser' })
  return { text, bytes: gzipSync(text, { level: 9 }).length }
}
