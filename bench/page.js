import { readFileSync, writeFileSync } from 'node:fs'

const PAGE = new URL('../docs/benchmarks.md', import.meta.url)

/** Puts each table between its `<!-- name -->` and `<!-- end -->` in the page. Other tables stay as they are. */
export function writeTables(tables) {
  let page = readFileSync(PAGE, 'utf8')
  for (const [name, text] of Object.entries(tables)) {
    const place = new RegExp(`<!-- ${name} -->.*?<!-- end -->`, 's')
    if (!place.test(page)) throw new Error(`docs/benchmarks.md has no place for the table "${name}"`)
    page = page.replace(place, () => `<!-- ${name} -->\n\n${text}\n\n<!-- end -->`)
  }
  writeFileSync(PAGE, page)
}

export function writeChart(svg) {
  writeFileSync(new URL('../docs/speed.svg', import.meta.url), svg)
}
