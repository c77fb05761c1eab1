import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { rowsIn } from '../profile-table.js'
import { folderWith, here } from '../support.js'
import { allFive, bin, dropInFiles, read, ware, wareInProcess } from './support.js'

const running = (name) => `require('trough')().use(function ${name}() {}).run(() => {})`
const stepsIn = (output) =>
  rowsIn(output)
    .map(({ name, location, calls }) => `${name} ${location} ${calls}`)
    .sort()

test('gives one table and one trace for all processes and workers of a project that has never heard of ware', async () => {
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

test.each([
  ['originals', allFive],
  ['drop-ins', { ...allFive, ...dropInFiles() }],
])('sees the steps of all five %s', async (_kind, files) => {
  const folder = folderWith({ ...files, 'main.cjs': read(here, 'programs/five-originals.cjs') })
  const { stdout, stderr } = await ware(['profile', 'node', 'main.cjs'], folder)
  expect([stdout, rowsIn(stderr).length]).toEqual(['1 2 3 4 5\n', 5])
})

test('Ctrl-C prints the table, and ends ware as it ended the command', async () => {
  const source = `${running('beforeTheSignal')}; process.stdin.resume(); console.log('ready')`
  const child = spawn(process.execPath, [bin, 'profile', 'node', '-e', source], {
    cwd: folderWith(allFive),
    detached: true,
  })
  onTestFinished(() => void child.kill())
  await once(child.stdout, 'data')
  process.kill(-child.pid, 'SIGINT')
  const [stderr, ending] = await Promise.all([text(child.stderr), once(child, 'close')])
  expect([rowsIn(stderr).map(({ name }) => name), ending]).toEqual([['beforeTheSignal'], [null, 'SIGINT']])
})

test('says so when nothing was swapped, and only then', async () => {
  const folder = folderWith(allFive)
  const notes = async (source) =>
    (await wareInProcess(['profile', '--trace', 'trace.json', 'node', '-e', source], folder)).stderr
  expect(await notes('')).toMatch(/^ware profile: nothing was swapped. ware does not know why/)
  expect(await notes(running('step'))).toBe('')
})
