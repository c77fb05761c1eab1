import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { root } from './support.js'

// A small site with planted faults, and what `ware profile` must say of any build of it.

const bin = join(root, 'packages/cli/bin/ware.js')
const sample = readFileSync(join(root, 'examples/remark/sample.md'), 'utf8')

/** `PLANT` in the environment picks the fault. */
export const plugins = `let isSetUp = false
export function remarkSlowStart() {
  if (!isSetUp && process.env.PLANT === 'slow') compute(400)
  isSetUp = true
}
export function remarkSlowPage() {
  return (tree, file) => void (isPlanted('slow', file) ? compute(400) : begin())
}
export function remarkForget() {
  return (tree, file, next) => void (isPlanted('forget', file) ? setInterval(() => {}, 1000) : next())
}
export function remarkLoop() {
  return (tree, file) => { while (isPlanted('loop', file)); }
}
// A tool may take its pages in any order, and a first call would count as warming up.
let begin
const begun = new Promise((resolve) => (begin = resolve))
const remarkOrder = () => (tree, file) => (isPlanted('slow', file) ? begun : undefined)
export default [remarkSlowStart, remarkOrder, remarkSlowPage, remarkForget, remarkLoop]
const isPlanted = (fault, file) => process.env.PLANT === fault && file.stem === 'c'
// By CPU time too, so that a loaded machine stretches it as it does the other steps.
function compute(milliseconds) {
  const [start, end] = [process.cpuUsage(), Date.now() + milliseconds]
  while (Date.now() < end || process.cpuUsage(start).user < milliseconds * 1000) for (let turn = 0; turn < 1e5; turn++);
}`

export const PAGES = ['a', 'b', 'c', 'd', 'e']

export const pagesIn = (folder, extension) =>
  Object.fromEntries(PAGES.map((name) => [`${folder}/${name}.${extension}`, `# Page ${name}\n\n${sample}`]))

/**
 * Runs `ware profile` in a process group of its own, as a shell does. `react` is given its stderr so far and its pid,
 * until it gives `true`.
 */
export async function profiled(args, folder, { env = {}, react = (_stderr, _pid) => false } = {}) {
  const json = join(folder, `profile-${Math.random()}.json`)
  const child = spawn(process.execPath, [bin, 'profile', '--json', json, ...args], {
    cwd: folder,
    env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: '1', WARE_TRACE: undefined, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: true,
  })
  const output = { stdout: '', stderr: '' }
  let hasReacted = false
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (data) => {
      output[stream] += data
      if (!hasReacted) hasReacted = react(output.stderr, child.pid)
    })
  }
  // A planted loop must not outlive a test that fails.
  const deadline = setTimeout(() => process.kill(-child.pid, 'SIGKILL'), 110_000)
  const [status, endedBy] = await once(child, 'close').finally(() => clearTimeout(deadline))
  try {
    return { ...output, ending: endedBy ?? status, profile: JSON.parse(readFileSync(json, 'utf8')) }
  } catch (cause) {
    throw new Error(`No profile after ${endedBy ?? status}:\n${output.stdout}${output.stderr}`, { cause })
  }
}

export const stepIn = (profile, name, kind = 'transform') =>
  profile.steps.find((step) => step.name === name && step.kind === kind)

/** `page` is the path of page c. */
export function expectSlowPartsNamed({ profile, stderr }, page) {
  const titles = profile.steps.map(({ name, kind }) => `${name} ${kind === 'step' ? 'transform' : kind}`)
  expect(new Set(titles).size).toBe(titles.length)
  expect(stepIn(profile, 'remarkParse', 'parse').calls).toBeGreaterThanOrEqual(PAGES.length)
  expect(profile.steps.some(({ kind }) => kind === 'stringify')).toBe(true)
  expect(stepIn(profile, 'remarkSlowStart', 'set-up').running).toBeGreaterThan(100)
  expect(stepIn(profile, 'remarkSlowPage').slowest.document).toBe(page)
  expect([profile.documents[0].path, profile.documents[0].steps[0].name]).toEqual([page, 'remarkSlowPage'])
  expect(profile.running).toBeLessThan(profile.clock)
  expect(stderr).toMatch(/^remarkSlowStart \(set-up\) +plugins.js:2 /m)
  expect(stderr).toMatch(new RegExp(`^slowest documents .*\n${page} +[\\d.]+ +remarkSlowPage `, 'm'))
  expect(stderr).not.toMatch(/pending at exit|nothing was swapped/)
}

export const HANGS = [
  ['forget', 'remarkForget (plugins.js:10)', 'has not called next in', 'never called next'],
  ['loop', 'remarkLoop (plugins.js:13)', 'has run for over', 'was still running'],
]

/**
 * Runs a build until the fault is reported, and then presses Ctrl-C. A tool that listens for that cannot hear it in a
 * loop, with or without ware, so there the process that the report names is killed.
 */
export async function expectHangNamed(
  { command, folder, page, listens = false, env = {} },
  [fault, step, stalled, pending],
) {
  const line = `ware profile: ${step} ${stalled} 300 ms, on ${page} (pid `
  const isDeaf = listens && fault === 'loop'
  function react(stderr, group) {
    const [, pid] = /^(\d+)\)/.exec(stderr.split(line)[1] ?? '') ?? []
    return !!pid && (isDeaf ? process.kill(Number(pid), 'SIGKILL') : process.kill(-group, 'SIGINT'))
  }
  const outcome = await profiled(['--stall', '300', ...command], folder, { env: { ...env, PLANT: fault }, react })
  expect(outcome.ending).toBe(isDeaf ? 'SIGKILL' : 'SIGINT')
  expect(outcome.stderr.split(line)).toHaveLength(2)
  const lines = outcome.stderr.split('\n').map((text) => text.replace(/in \d+ ms/, 'in N ms'))
  expect(lines).toContain(`pending at exit: ${step} ${pending}, in N ms, on ${page}`)
  expect(stepIn(outcome.profile, 'remarkParse', 'parse').calls).toBeGreaterThan(0)
}
