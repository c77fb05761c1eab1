import { readFileSync, writeFileSync } from 'node:fs'
import { libraries } from '../src/libraries.js'

/** Writes the five tables of differences into `dist`, so that a report quotes the manual's own words. */
export function buildDifferences(): void {
  const tables = libraries.map(({ name }) => {
    const [, section = ''] = readFileSync(`../${name}-compat/README.md`, 'utf8').split(`## Differences from ${name}\n`)
    const table = /(^\|.*\n)+/m.exec(section)?.[0]
    if (!table) throw new Error(`Expected a table of differences in the README for ${name}`)
    const lines = table.trim().split('\n').slice(2)
    // A link would lead nowhere from a terminal.
    const cellsOf = (line: string): string[] =>
      line
        .replace(/\[([^\]]+)]\(#[^)]+\)/g, `$1 in the README of @ware/${name}-compat`)
        .replace(/\[([^\]]+)]\(\.[^)]+\)/g, '$1')
        .slice(2, -2)
        .split(' | ')
    return [name, lines.map(cellsOf)]
  })
  writeFileSync('dist/differences.json', JSON.stringify(Object.fromEntries(tables)))
}
