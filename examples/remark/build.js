// Unmodified remark and plugins. Nothing in this file knows of ware.
import { readdirSync } from 'node:fs'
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

const processor = remark().use([remarkPresetLintRecommended, remarkFrontmatter, remarkGfm, remarkToc])
const build = (path) =>
  processor
    .process({ path, value: readMarkdown(path) })
    .catch((error) => fail(`remark failed on ${JSON.stringify(path)}: ${error}`))

// A reader such as `head` may stop early.
process.stdout.on('error', (error) => error.code === 'EPIPE' || fail(`Cannot write the result: ${error.code}.`))

const [path] = process.argv.slice(2)
if (path === undefined) {
  const pages = readdirSync('docs', { recursive: true }).filter((name) => name.endsWith('.md'))
  for (const page of pages.sort()) await build(`docs/${page}`)
  console.log(`remark has linted and formatted ${pages.length} pages. For yours: npm start -- FILE`)
} else {
  const file = await build(path)
  process.stdout.write(String(file))
  console.error('\n%s', reporter(file))
}
