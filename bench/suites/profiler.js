// What profiling costs, and how much of a build's Markdown time the profile accounts for.
// A cost is in CPU time, which other load on the machine changes less. `clock` has the same by the clock.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { medianOf, medianRatio } from '../measure.js'

const ROUNDS = 3

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const sample = readFileSync(here('../../examples/remark/sample.md'), 'utf8')
const scratch = mkdtempSync(join(tmpdir(), 'ware-bench-'))
process.on('exit', () => rmSync(scratch, { recursive: true }))

const node = [process.execPath]
// On a loaded machine a step may stall, and the line for that would make the results differ.
const profile = [here('../../packages/cli/bin/ware.js'), 'profile', '--stall', '3600000']
const ware = (...flags) => [...node, ...profile, ...flags, '--', ...node]

function pages(count, text) {
  const folder = join(scratch, `${count}-${text.length}`)
  mkdirSync(folder)
  for (let page = 0; page < count; page++) writeFileSync(join(folder, `${page}.md`), text)
  return folder
}

/** Through a shell, whose `times` ends with the CPU time of all the command's processes. */
function run(command) {
  const options = { cwd: here('..'), env: { ...process.env, WARE_TRACE: '' }, encoding: 'utf8', maxBuffer: 2 ** 28 }
  const start = performance.now()
  const { status, stdout, stderr } = spawnSync('sh', ['-c', '"$@" && times', 'sh', ...command], options)
  const clock = performance.now() - start
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stderr}`)
  const times = [...stdout.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2)
  const cpu = times.reduce((sum, [, minutes, seconds]) => sum + 1000 * (60 * minutes + Number(seconds)), 0)
  const [messages, profile] = stderr.split('\nware profile: ')
  return { cpu, clock, stdout, messages, profile }
}

/** What each of `ways` to start remark-cli costs. They take turns to go first, so that a slow spell hits all. */
function costs(site, folder, ways) {
  const plugins = ['remark-gfm', 'remark-toc', 'remark-preset-lint-recommended'].map((plugin) => `--use=${plugin}`)
  const starts = [node, ...Object.values(ways)]
  const rounds = Array.from({ length: ROUNDS }, (_, round) => {
    const results = []
    for (let turn = 0; turn < starts.length; turn++) {
      const index = (round + turn) % starts.length
      results[index] = run([...starts[index], here('../node_modules/remark-cli/cli.js'), folder, ...plugins])
    }
    for (const { messages, profile } of results.slice(1)) {
      if (messages !== results[0].messages) throw new Error('The results differ')
      if (!profile?.includes('remark-lint')) throw new Error('The plugins were not profiled')
    }
    return results
  })

  function medianRound(index, kind) {
    const pairs = rounds.map((results) => [results[index][kind], results[0][kind]])
    const ratios = pairs.map(([ours, peer]) => peer / ours)
    return { ...medianRatio(pairs), lowest: Math.min(...ratios), highest: Math.max(...ratios) }
  }

  return Object.keys(ways).map((way, index) => ({
    name: `\`${way}\`, on ${site}`,
    ...medianRound(index + 1, 'cpu'),
    clock: medianRound(index + 1, 'clock'),
  }))
}

/** The running time in the profile, in percent of the time that a build has measured itself. */
function accounted(name, build, folder) {
  const json = join(scratch, 'profile.json')
  const shares = Array.from({ length: ROUNDS }, () => {
    const { stdout } = run([...ware('--json', json), here(`../builds/${build}.js`), folder])
    return { ratio: JSON.parse(readFileSync(json, 'utf8')).running / Number.parseFloat(stdout) }
  })
  return { name, share: 100 * medianOf(shares).ratio }
}

const page = Array(8).fill(sample).join('\n')
const twentyPages = pages(20, page)
const rows = [
  ...costs('100 pages of 2 kB', pages(100, page), { 'ware profile': ware() }),
  ...costs('200 notes of 0.3 kB', pages(200, sample), {
    'ware profile': ware(),
    'ware profile --trace': ware('--trace', join(scratch, 'trace.json')),
    '--import @ware/core/profile': [...node, '--import', '@ware/core/profile'],
  }),
  accounted('a script, on 20 pages', 'script', twentyPages),
  accounted('Vite with MDX, on 20 pages', 'vite', twentyPages),
]
console.log(JSON.stringify(rows))
