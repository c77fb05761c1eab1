// Unmodified remark and plugins. They run on ware because pnpm-workspace.yaml overrides `trough`.
import { relative, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { remark } from 'remark'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkPresetLintRecommended from 'remark-preset-lint-recommended'
import remarkToc from 'remark-toc'
import { reporter } from 'vfile-reporter'
import { readMarkdown } from './read-markdown.js'

function fail(message) {
  console.error(message)
  process.exit(1)
}

// npm runs a script from the project's root, and says where the user was.
const folder = process.env.INIT_CWD ?? process.cwd()
const [given, ...extra] = process.argv.slice(2)
const path = given ?? relative(folder, fileURLToPath(new URL('sample.md', import.meta.url)))
if (extra.length || given === '--help') fail('Usage: npm start -- FILE, with one Markdown file')

let value
try {
  value = readMarkdown(resolve(folder, path))
} catch (error) {
  fail(`Cannot read ${JSON.stringify(path)}: ${error.message}.`)
}

// A reader such as `head` may stop early.
process.stdout.on('error', (error) => error.code === 'EPIPE' || fail(`Cannot write the result: ${error.code}.`))

// The same as `node --import @ware/core/profile`, but only once there is something to profile.
await import('@ware/core/profile')

const processor = remark().use([remarkPresetLintRecommended, remarkFrontmatter, remarkGfm, remarkToc])
const file = await processor
  .process({ path, value })
  .catch((error) => fail(`remark failed on ${JSON.stringify(path)}: ${error}`))
process.stdout.write(String(file))
console.error('\n%s', reporter(file))
