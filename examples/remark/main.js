// Runs build.js under `ware profile`: on the file that is given, or else on this project's manual.
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { readMarkdown } from './read-markdown.js'

function fail(message) {
  console.error(message)
  process.exit(1)
}

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const [path, ...extra] = process.argv.slice(2)
if (extra.length || path === '--help') fail('Usage: npm start -- FILE, with one Markdown file')
// npm runs a script from the project's root, and says where the user was.
const folder = path === undefined ? here('../..') : (process.env.INIT_CWD ?? process.cwd())

try {
  if (path !== undefined) readMarkdown(resolve(folder, path))
} catch (error) {
  fail(`Cannot read ${JSON.stringify(path)}: ${error.message}.`)
}

process.argv.splice(2, 0, 'profile', '--cwd', folder, '--', process.execPath, here('build.js'))
await import('../../packages/cli/bin/ware.js')
