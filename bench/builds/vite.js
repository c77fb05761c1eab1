// Vite with MDX over a folder. It prints the milliseconds that it spent in MDX's plugin.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import mdx from '@mdx-js/rollup'
import remarkGfm from 'remark-gfm'
import { build } from 'vite'

const [folder] = process.argv.slice(2)
const plugin = mdx({ remarkPlugins: [remarkGfm] })
let time = 0
let previous = Promise.resolve()

/** One page at a time, so that no moment is measured twice. */
function transform(code, id) {
  previous = previous.then(async () => {
    const start = performance.now()
    const result = await plugin.transform.call(this, code, id)
    time += performance.now() - start
    return result
  })
  return previous
}

const entry = readdirSync(folder).map((name) => join(folder, name))
await build({
  root: folder,
  configFile: false,
  logLevel: 'error',
  plugins: [{ ...plugin, transform }],
  build: { write: false, lib: { entry, formats: ['es'] }, rollupOptions: { external: /^react/ } },
})
console.log(time)
