// Runs every suite, and prints the tables and how they stand to our targets.
// With --write, it also puts the tables and the chart into docs/.
import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { toChart } from './chart.js'
import { medianOf } from './measure.js'
import { bundle, bundles } from './sizes.js'
import { toTables } from './tables.js'
import { toTargets } from './targets.js'

const { values: flags } = parseArgs({ options: { write: { type: 'boolean' } } })

/** What V8 makes of the same code differs from one process to the next, by more than one round does from another. */
const PROCESSES = 5

function runSuite(name) {
  console.error(`Measuring: ${name}`)
  const path = fileURLToPath(new URL(`suites/${name}.js`, import.meta.url))
  return JSON.parse(execFileSync(process.execPath, ['--expose-gc', path]))
}

/** Each row from the process that gave its median ratio, with the range over all. */
function runRepeatedly(name) {
  const runs = Array.from({ length: PROCESSES }, () => runSuite(name))
  return runs[0].map((_, index) => {
    const results = runs.map((rows) => rows[index])
    const ratios = results.map(({ ratio }) => ratio)
    return { ...medianOf(results), lowest: Math.min(...ratios), highest: Math.max(...ratios) }
  })
}

const results = {
  machine: `Measured on Node ${process.versions.node}, ${process.platform}, ${cpus().length} cores of ${cpus()[0].model}.`,
  speed: runRepeatedly('speed'),
  remark: runRepeatedly('remark'),
  hook: runRepeatedly('hook'),
  profiler: runSuite('profiler'),
  scaling: runSuite('scaling'),
  sizes: bundles.map(({ source, ...labels }) => ({ ...labels, bytes: bundle(source).bytes })),
}
const tables = toTables(results)
console.log([...Object.values(tables), toTargets(results)].join('\n\n'))

if (flags.write) {
  const page = new URL('../docs/benchmarks.md', import.meta.url)
  const fill = (_old, name) => `<!-- ${name} -->\n\n${tables[name]}\n\n<!-- end -->`
  writeFileSync(page, readFileSync(page, 'utf8').replace(/<!-- (\w+) -->.*?<!-- end -->/gs, fill))
  writeFileSync(
    new URL('../docs/speed.svg', import.meta.url),
    toChart(results.speed.filter(({ group }) => group === 'flavours')),
  )
}
