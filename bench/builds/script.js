// A plain script over a folder. It prints the milliseconds that it spent in `process`.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { remark } from 'remark'
import remarkGfm from 'remark-gfm'
import remarkPresetLintRecommended from 'remark-preset-lint-recommended'
import remarkToc from 'remark-toc'

const [folder] = process.argv.slice(2)
const processor = remark().use([remarkPresetLintRecommended, remarkGfm, remarkToc])
let time = 0
for (const name of readdirSync(folder)) {
  const path = join(folder, name)
  const value = readFileSync(path)
  const start = performance.now()
  await processor.process({ path, value })
  time += performance.now() - start
}
console.log(time)
