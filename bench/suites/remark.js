// A whole remark run, on ware and on trough.
import { readFileSync } from 'node:fs'
import { bundleText, load } from '../bundled.js'
import { compare } from '../measure.js'

const markdown = readFileSync(new URL('../../examples/remark/sample.md', import.meta.url), 'utf8')
const source = `
  import { remark } from 'remark'
  import gfm from 'remark-gfm'
  import lint from 'remark-preset-lint-recommended'
  import toc from 'remark-toc'
  export const processor = remark().use(lint).use(gfm).use(toc)`

async function runOn(trough) {
  const { processor } = await load(bundleText(source, { platform: 'node', alias: { trough } }))
  return async () => {
    const file = await processor.process(markdown)
    return String(file) + file.messages
  }
}

const [ours, peer] = [await runOn('@ware/trough-compat'), await runOn('trough-2')]
for (let round = 0; round < 250; round++) if ((await ours()) !== (await peer())) throw new Error('The results differ')
console.log(JSON.stringify([{ name: 'remark with GFM, contents and lint', ...(await compare(ours, peer, 41)) }]))
