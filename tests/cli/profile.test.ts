import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { main } from '../../packages/cli/src/main.js'
import { profiled, stepIn } from '../planted.js'
import { rowsIn } from '../profile-table.js'
import { folderWith, here, node, projectWith } from '../support.js'
import { allFive, dropInFiles, read, ware, wareInProcess } from './support.js'

const running = (name) => `require('trough')().use(function ${name}() {}).run(() => {})`
const stepsIn = (output) =>
  rowsIn(output)
    .map(({ name, location, calls }) => `${name} ${location} ${calls}`)
    .sort()

test.concurrent('gives one table and one trace for all processes and workers of a project that has never heard of ware', async () => {
  const folder = folderWith({
    ...allFive,
    'main.mjs': `import trough from 'trough'
      import { execFileSync } from 'node:child_process'
      import { Worker } from 'node:worker_threads'
      trough().use(function inParent() {}).run(() => console.log('Its own output'))
      for (const args of [['child.js'], ['child.js'], ['--eval', '']]) execFileSync('node', args)
      new Worker('./worker.js')
      process.exitCode = 3`,
    'child.js': running('inChild'),
    'worker.js': running('inWorker'),
  })
  const temporary = folderWith({})
  const args = ['profile', '--cwd', folder, '--trace', 'a "trace".json', '--', 'node', 'main.mjs']
  const { status, stdout, stderr } = await ware(args, here, { TMPDIR: temporary })
  expect([status, stdout]).toEqual([3, 'Its own output\n'])
  expect(stderr.match(/^step +defined at/gm)).toHaveLength(1)
  expect(stepsIn(stderr)).toEqual(['inChild child.js:1 2', 'inParent main.mjs:4 1', 'inWorker worker.js:1 1'])

  const { traceEvents } = JSON.parse(read(folder, 'a "trace".json'))
  const traced = traceEvents.map(({ name }) => name).filter((name) => /^in[A-Z]/.test(name))
  expect(traced.sort()).toEqual(['inChild', 'inChild', 'inParent', 'inWorker'])
  expect(readdirSync(temporary)).toEqual([])
})

test.concurrent.each([
  ['originals', allFive],
  ['drop-ins', { ...allFive, ...dropInFiles() }],
])('sees the steps of all five %s', async (_kind, files) => {
  const folder = folderWith({ ...files, 'main.cjs': read(here, 'programs/five-originals.cjs') })
  const { stdout, stderr } = await ware(['profile', 'node', 'main.cjs'], folder)
  expect([stdout, rowsIn(stderr).length]).toEqual(['1 2 3 4 5\n', 5])
})

describe.concurrent('a command that is ended', () => {
  const looping = (name) =>
    `require('trough')().use(function ${name}() { fs.writeSync(2, 'ready'); for (;;); }).run(() => {})`
  const sending = (signal, toGroup) => ({
    react: (stderr, pid) => stderr.includes('ready') && process.kill(toGroup ? -pid : pid, signal),
  })

  test.each([
    ['Ctrl-C', 'SIGINT', true],
    ['kill', 'SIGTERM', false],
  ])('by %s in a loop has its table, and ware ends in the same way', async (_name, signal, toGroup) => {
    const source = `${running('before')}; ${looping('loops')}`
    const { stderr, ending } = await profiled(['node', '-e', source], folderWith(allFive), sending(signal, toGroup))
    expect([
      rowsIn(stderr)
        .map(({ name }) => name)
        .sort(),
      ending,
    ]).toEqual([['before', 'loops'], signal])
    expect(stderr).toMatch(/^pending at exit: loops \(.*\) was still running, in \d+ ms$/m)
  })

  test('has no signal listener of ours, and counts a child that it kills and a worker that it terminates', async () => {
    const folder = folderWith({
      ...allFive,
      'main.js': `${running('inParent')}
        const { once } = require('node:events')
        console.log(process.eventNames().filter((name) => /^SIG(INT|TERM)/.test(String(name))).length)
        const child = require('node:child_process').fork('child.js')
        const worker = new (require('node:worker_threads').Worker)('./worker.js')
        once(child, 'message').then(() => child.kill('SIGKILL'))
        once(worker, 'message').then(() => worker.terminate())`,
      'child.js': `${running('inChild')}; process.send('done'); for (;;);`,
      'worker.js': `require('trough')().use(function inWorker() { require('node:worker_threads').parentPort.postMessage(''); for (;;); }).run(() => {})`,
    })
    const { stdout, stderr, profile } = await profiled(['node', 'main.js'], folder)
    expect([stdout, profile.threads]).toEqual(['0\n', 3])
    expect(stepsIn(stderr)).toEqual(['inChild child.js:1 1', 'inParent main.js:1 1', 'inWorker worker.js:1 1'])
    expect(profile.steps.flatMap(({ name, pending }) => pending.map(({ reason }) => `${name} ${reason}`))).toEqual([
      'inWorker running',
    ])
  })
})

test.concurrent('waits for a child that outlives the command, and a program that loads the entry gets one table', async () => {
  const folder = projectWith({
    'main.js': `import { spawn } from 'node:child_process'
      spawn(process.execPath, ['--import', '@ware/core/profile', 'late.js'], { stdio: 'inherit' }).unref()`,
    'late.js': `import { pipeline } from '@ware/core'
      await pipeline().use(function late() {}).run()`,
  })
  const { stderr } = await profiled(['node', 'main.js'], folder)
  expect(stepsIn(stderr)).toEqual(['late late.js:2 1'])
})

test.concurrent('its memory does not grow with the number of documents, and their paths stay text', async () => {
  const folder = projectWith({
    'main.js': `import { remark } from 'remark'
      const processor = remark().use(() => (tree, { stem }) => {
        if (stem.length > 9) for (const start = process.cpuUsage(); process.cpuUsage(start).user < 300_000; );
      })
      async function heapAfter(from, to) {
        for (let page = from; page < to; page++) {
          processor.runSync({ type: 'root' }, { path: 'folder/'.repeat(20) + page + '.md' })
        }
        await new Promise((resolve) => setTimeout(resolve, 100))
        gc()
        return process.memoryUsage().heapUsed
      }
      const before = await heapAfter(0, 5000)
      processor.runSync({ type: 'root' }, { path: 'a\\nb\\u001b[2J%s__proto__.md' })
      console.log((await heapAfter(5000, 100_000) - before) / 95_000)`,
  })
  const { stdout, stderr, profile } = await profiled(['node', '--expose-gc', 'main.js'], folder)
  // Bytes for each document. Its path alone would be over 140.
  expect(Number(stdout)).toBeLessThan(50)
  expect(stepIn(profile, 'main.js').calls).toBe(100_001)
  expect(profile.documents.map(({ path }) => path)).toContain('a\nb\u001b[2J%s__proto__.md')
  expect(stderr).toContain('\na\\u000ab\\u001b[2J%s__proto__.md  ')
})

test.concurrent('its memory does not grow with the text of scripts that the program has dropped', async () => {
  const source = `${running('step')}
    const map = '\\n//# sourceMappingURL=data:application/json;base64,' + 'A'.repeat(100_000)
    async function memoryAfter(from, to) {
      for (let page = from; page < to; page++) {
        vm.runInThisContext(page + map + page, { filename: '/page.js' })
        if (page % 25 === 0) await new Promise(setImmediate).then(() => [gc(), gc()])
      }
      return process.memoryUsage().rss
    }
    memoryAfter(0, 200).then(async (before) => console.log((await memoryAfter(200, 1200) - before) / 1000))`
  const flags = ['--expose-gc', '--no-compilation-cache']
  const { stdout } = await profiled(['node', ...flags, '-e', source], folderWith(allFive))
  // Bytes for each script, whose map alone has 100,000.
  expect(Number.parseFloat(stdout)).toBeLessThan(50_000)
})

test.concurrent("a program's mocks of fs see none of its writes", async () => {
  const source = `const trough = require('trough')
    const calls = []
    for (const name of ['openSync', 'writeSync', 'writeFileSync', 'renameSync', 'closeSync']) fs[name] = () => calls.push(name)
    trough().use(function step() {}).run(() => {})
    process.exitCode = calls.length`
  const { ending, profile } = await profiled(['node', '-e', source], folderWith(allFive))
  expect([ending, stepIn(profile, 'step', 'step').calls]).toEqual([0, 1])
})

test.concurrent('a crash inside unified points at the same line, and its plugin is named', async () => {
  const folder = projectWith({
    'main.js': `import { remark } from 'remark'
      remark().use(function remarkFetch() { return async () => {} }).processSync({ path: 'a.md', value: 'a' })`,
  })
  const [plain, { stderr, ending }] = await Promise.all([
    node(['main.js'], folder),
    profiled(['node', 'main.js'], folder),
  ])
  expect([ending, stderr.split('    at ')[0]]).toEqual([plain.status, plain.stderr.split('    at ')[0]])
  expect(stderr).toContain('\nfinished async: remarkFetch (main.js:2) kept processSync waiting, on a.md\n')
})

test('says so when nothing was swapped, and only then', async () => {
  const folder = folderWith(allFive)
  const stderrOf = async (source) => (await wareInProcess(['profile', 'node', '-e', source], folder)).stderr
  expect(await stderrOf('')).toMatch(/^ware profile: nothing was swapped. ware does not know why/m)
  expect(await stderrOf(running('step'))).not.toContain('swapped')
})

test('the JSON and the trace have the documented shapes', async () => {
  const folder = projectWith({
    'main.js': `import { existsSync } from 'node:fs'; import { remark } from 'remark'
      remark().use(function remarkForget() { return (tree, file, next) => {} }).process({ path: 'a.md', value: 'a' })
      const timer = setInterval(() => existsSync('reported') && clearInterval(timer), 20)`,
  })
  const args = [
    'profile',
    '--cwd',
    folder,
    '--json',
    'a.json',
    '--trace',
    'trace.json',
    '--stall',
    '200',
    'node',
    'main.js',
  ]
  const error = (_format, line) => line.includes('has not called next') && writeFileSync(join(folder, 'reported'), '')
  expect(await main(args, { log: error, error })).toBe(0)

  const [time, document] = [expect.any(Number), 'a.md']
  const { steps, ...profile } = JSON.parse(read(folder, 'a.json'))
  const documentSteps = expect.arrayContaining([{ name: 'remarkParse', kind: 'parse', time }])
  expect(profile).toEqual({
    ...{ version: 1, running: time, clock: time, threads: 1, notes: [] },
    documents: [{ path: document, time, warmUp: 0, steps: documentSteps }],
  })
  expect(stepIn({ steps }, 'remarkForget')).toEqual({
    ...{
      name: 'remarkForget',
      kind: 'transform',
      location: 'main.js:2',
      calls: 1,
      errors: 0,
      running: time,
      waiting: time,
    },
    ...{ slowest: { time, document }, warmUp: null, failures: [], finishedAsync: null },
    pending: [{ reason: 'next', count: 1, time, documents: [document] }],
    stalls: expect.arrayContaining([{ reason: 'next', document }]),
  })
  const events = JSON.parse(read(folder, 'trace.json')).traceEvents.filter(({ args }) => args.document === document)
  expect(events.map(({ name }) => name).slice(-3)).toEqual(['remarkParse (parse)', 'trough run', 'remarkForget'])
})

test('fails if it cannot write the JSON, unless the command has failed', async () => {
  const folder = folderWith({})
  const profile = (code) => wareInProcess(['profile', '--json', '.', 'node', '-e', `process.exit(${code})`], folder)
  expect(await profile(0)).toMatchObject({ status: 2, stderr: expect.stringContaining('(EISDIR). Check --json.') })
  expect(await profile(5)).toMatchObject({ status: 5 })
})

test.each(['0', '-1', '1.5', '10s', ''])('refuses --stall %j', async (stall) => {
  const { status, stderr } = await wareInProcess(['profile', '--stall', stall, 'node'], here)
  expect([status, stderr]).toEqual([2, expect.stringContaining('Give a whole number of milliseconds')])
})
