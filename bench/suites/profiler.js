// What profiling costs: remark-cli over a folder, from the start of the process to its end, with and without.
// A row's times are CPU time, which other load on the machine changes little. `clock` has the same by the clock.
import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { medianOf } from '../measure.js'

const FILES = 200
const ROUNDS = 9

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const plugins = ['remark-gfm', 'remark-toc', 'remark-preset-lint-recommended'].map((plugin) => `--use=${plugin}`)
const folder = mkdtempSync(join(tmpdir(), 'ware-bench-'))
process.on('exit', () => rmSync(folder, { recursive: true }))
for (let file = 0; file < FILES; file++)
  copyFileSync(here('../../examples/remark/sample.md'), join(folder, `${file}.md`))

// Loaded after the profiler, so that it also counts the report.
const printCpuTime = `data:text/javascript,process.on('exit', () => console.log(JSON.stringify(process.cpuUsage())))`

function remark(flags, trace) {
  const args = [...flags, '--import', printCpuTime, here('../node_modules/remark-cli/cli.js'), folder, ...plugins]
  const options = { cwd: here('..'), env: { ...process.env, WARE_TRACE: trace }, encoding: 'utf8' }
  const start = process.hrtime.bigint()
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options)
  const clock = Number(process.hrtime.bigint() - start)
  if (status !== 0) throw new Error(`remark-cli failed:\n${stderr}`)
  const [messages, profile] = stderr.split('\nware profile: ')
  const { user, system } = JSON.parse(stdout)
  return { cpu: (user + system) * 1000, clock, messages, profile }
}

const profiled = ['--import', '@ware/core/profile']
const contenders = [
  { name: 'plain', flags: [] },
  { name: `remark-cli on ${FILES} files, profiled`, flags: profiled },
  { name: `remark-cli on ${FILES} files, profiled with a trace`, flags: profiled, trace: join(folder, 'trace.json') },
]

/** The times of each contender. They take turns to go first, so that a slow spell of the machine hits all. */
function round(_, number) {
  const results = []
  for (let turn = 0; turn < contenders.length; turn++) {
    const index = (number + turn) % contenders.length
    results[index] = remark(contenders[index].flags, contenders[index].trace)
  }
  const [plain, ...others] = results
  for (const { messages, profile } of others) {
    if (messages !== plain.messages) throw new Error('The results differ')
    if (!profile?.includes('remark-toc')) throw new Error('The plugins were not profiled')
  }
  return results
}

const rounds = Array.from({ length: ROUNDS }, round)

function medianRound(index, kind) {
  const pairs = rounds.map((results) => ({ ours: results[index][kind], peer: results[0][kind] }))
  const compared = pairs.map((pair) => ({ ...pair, ratio: pair.peer / pair.ours }))
  const ratios = compared.map(({ ratio }) => ratio)
  return { ...medianOf(compared), lowest: Math.min(...ratios), highest: Math.max(...ratios) }
}

const rows = contenders.map(({ name }, index) => ({
  name,
  ...medianRound(index, 'cpu'),
  clock: medianRound(index, 'clock'),
}))
console.log(JSON.stringify(rows.slice(1)))
