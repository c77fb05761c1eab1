// node bench/main.js [suite…] [--write] [--only TEXT] [--processes COUNT]
//
// Runs the named suites, or all of them, and prints their tables and how they stand to our targets.
// --write also puts the tables and the chart into docs/. The other two flags are for a quick look while tuning:
// --only keeps the cases whose name holds the text, in server, speed, rivals and hook.
// --processes changes the count of a suite that has one below.
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { toChart } from './chart.js'
import { medianOf } from './measure.js'
import { writeChart, writeTables } from './page.js'
import { tablesOf } from './tables.js'
import { toTargets } from './targets.js'

/**
 * In how many processes each suite is repeated. What V8 makes of the same code differs from one process to the next,
 * by more than one round does from another. Those with none give their own range, or have no ratio.
 */
const SUITES = {
  server: {},
  speed: { processes: 3 },
  rivals: { processes: 3 },
  sizes: {},
  profiler: {},
  hook: { processes: 5 },
  remark: { processes: 3 },
  scaling: {},
}

const { values: flags, positionals } = parseArgs({
  options: { write: { type: 'boolean' }, only: { type: 'string' }, processes: { type: 'string' } },
  allowPositionals: true,
})

function refuse(message) {
  console.error(message)
  process.exit(2)
}

const names = positionals.length > 0 ? positionals : Object.keys(SUITES)
const unknown = names.find((name) => !Object.hasOwn(SUITES, name))
if (unknown !== undefined) refuse(`There is no suite "${unknown}". Choose from: ${Object.keys(SUITES).join(', ')}`)
if (!/^[1-9]\d*$/.test(flags.processes ?? '1')) refuse('--processes takes a whole number above 0')
if (flags.write && (flags.only || flags.processes)) refuse('--write needs whole suites: drop --only and --processes')

function runSuite(name) {
  const path = fileURLToPath(new URL(`suites/${name}.js`, import.meta.url))
  const stdio = ['ignore', 'pipe', 'inherit']
  return JSON.parse(execFileSync(process.execPath, ['--expose-gc', path, flags.only ?? ''], { stdio }))
}

/** The result with the median ratio, and the range over all. */
function summarise(results) {
  const ratios = results.map(({ ratio }) => ratio)
  return { ...medianOf(results), lowest: Math.min(...ratios), highest: Math.max(...ratios) }
}

function rowsOf(name) {
  const { processes } = SUITES[name]
  if (!processes) return runSuite(name)
  const runs = Array.from({ length: Number(flags.processes ?? processes) }, () => runSuite(name))
  return runs[0].map((_, index) => summarise(runs.map((rows) => rows[index])))
}

const machine = `Measured on Node ${process.versions.node}, ${process.platform}, ${cpus().length} cores of ${cpus()[0].model}.`

/** Runs a suite, prints and writes its tables, and gives its rows. */
function report(name) {
  const start = performance.now()
  const rows = rowsOf(name)
  const tables = tablesOf[name](rows)
  console.log(`## ${name} (took ${Math.round((performance.now() - start) / 1000)} s)\n`)
  for (const text of Object.values(tables)) console.log(`${text}\n`)
  if (flags.write) writeTables({ machine, ...tables })
  if (flags.write && name === 'speed') writeChart(toChart(rows.filter(({ group }) => group === 'flavours')))
  return rows
}

console.log(`${machine}\n`)
const results = {}
for (const name of names) {
  try {
    results[name] = report(name)
  } catch (error) {
    // The other suites take minutes, and their figures are still good.
    console.error(`## ${name} FAILED\n\n${error.message}\n`)
    process.exitCode = 1
  }
}
console.log(`## Targets\n\n${toTargets(results)}`)
