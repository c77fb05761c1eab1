// Writes the tables of differences in the manual, from the data that `ware try` reports from.
import { readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const MARK = '<!-- scripts/differences.js writes the rows of this table. -->'

const inRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))
const read = (path) => readFileSync(inRoot(path), 'utf8')

/** Each page that has such a table, with the text that it should have. */
export function currentPages() {
  const tables = Object.entries(JSON.parse(read('packages/cli/src/detect/differences.json')))
  const undetectable = tables.flatMap(([library, rows]) =>
    Object.values(rows).flatMap((row) => (row.undetectable ? [[library, row.situation, row.undetectable]] : [])),
  )
  return [
    ...tables.map(([library, rows]) =>
      pageWith(
        `packages/${library}-compat/README.md`,
        Object.values(rows).map(({ situation, original, here }) => [situation, original, here]),
      ),
    ),
    pageWith('docs/reference/try.md', undetectable),
  ]
}

/** The table's head stays as the page has it. */
function pageWith(path, rows) {
  const table = new RegExp(`(${MARK}\\s+(?:\\|.*\\n){2})(?:\\|.*\\n)*`)
  const text = read(path)
  if (!table.test(text)) throw new Error(`Expected a table in ${path}, after the line ${MARK}`)
  const lines = rows.map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |\n`)
  return { path, text: text.replace(table, (_table, head) => head + lines.join('')) }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const { path, text } of currentPages()) writeFileSync(inRoot(path), text)
}
