import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { getEnvironmentData, Worker } from 'node:worker_threads'
import trough from '@ware/trough-compat'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { rowsIn } from '../../../../tests/profile-table.js'
import { folderWith } from '../../../../tests/support.js'
import { getShared } from '../engine/shared.js'
import { mark } from '../index.js'
import { attach } from '../observe/watch.js'
import { startCollection } from './collect.js'
import { GROUP_VARIABLE, Group } from './group.js'
import { SPARE_LINES } from './journal.js'
import { profileProcess } from './profiler.js'
import { readRecord } from './record-journal.js'
import { profileWorker } from './worker.js'

// Here one thread plays each part in turn. Real processes and workers play them in tests/profiler.test.ts.
const thread = vi.hoisted(() => ({ id: 0 }))
vi.mock('node:worker_threads', async (original) => ({
  ...(await original()),
  get threadId() {
    return thread.id
  },
  get isMainThread() {
    return !thread.id
  },
}))

let temporary
let printed
beforeEach(() => {
  temporary = folderWith({})
  printed = ''
  thread.id = 0
  for (const [name, value] of [['TMPDIR', temporary], ['WARE_TRACE'], [GROUP_VARIABLE]]) vi.stubEnv(name, value)
  vi.spyOn(console, 'error').mockImplementation((_format, text) => {
    printed += text
  })
  return () => [vi.unstubAllEnvs(), vi.restoreAllMocks()]
})

const noop = () => {}
const step = (name, fn = noop) =>
  trough()
    .use(mark(fn, { name }))
    .run(() => {})
const namesPrinted = () =>
  rowsIn(printed)
    .map(({ name }) => name)
    .sort()
const stepsIn = (path) =>
  JSON.parse(readFileSync(path, 'utf8')).traceEvents.flatMap(({ name, args }) => (args.location ? name : []))

/** Starts a profiler. `exit` is what it does when its thread ends, and `kill` ends it without that. */
function begin(start = profileProcess) {
  const kill = start()
  onTestFinished(kill)
  return { kill, exit: process.listeners('exit').at(-1) }
}

/** Does `action` as a worker of the process that began last, while that does not record. */
function inWorker(id, action) {
  const { observers } = getShared().registry
  const others = [...observers]
  observers.clear()
  thread.id = id
  action(begin(() => profileWorker(getEnvironmentData(GROUP_VARIABLE))))
  thread.id = 0
  for (const observer of others) onTestFinished(attach(observer))
}

function joinGroup(fields = {}) {
  const group = new Group({ ...Group.found().fields, ...fields })
  vi.stubEnv(GROUP_VARIABLE, JSON.stringify(group.fields))
  return group
}

function startChild(source = 'setTimeout(() => {}, 100_000)') {
  const child = spawn(process.execPath, ['-e', source])
  onTestFinished(() => void child.kill())
  return child
}

describe('a process', () => {
  test('prints its table and writes its trace at exit', () => {
    const trace = join(folderWith({}), 'trace.json')
    vi.stubEnv('WARE_TRACE', trace)
    const { exit } = begin()
    step('seen')
    exit()
    expect([namesPrinted(), stepsIn(trace), readdirSync(temporary)]).toEqual([['seen'], ['seen'], []])
    expect(printed).toMatch(/\nware profile: wrote the trace to .*$/)
  })

  test('says that no step ran, if it is the first and its children have ended', async () => {
    const { exit } = begin()
    await once(startChild(''), 'exit')
    spawn(join(temporary, 'node')).on('error', () => {})
    exit()
    expect(printed).toContain('no step ran')
  })

  test.each([
    ['another has run one', () => Group.inherit().mark('ran')],
    ['a child may yet', startChild],
  ])('with no step stays quiet if %s', (_name, action) => {
    const { exit } = begin()
    action()
    exit()
    expect([printed, readdirSync(temporary)]).toEqual(['', []])
  })

  test('that is not the first leaves signals alone until it runs a step, and then tells the first', () => {
    const group = joinGroup()
    const { exit } = begin()
    expect([process.listenerCount('SIGTERM'), group.has('ran')]).toEqual([0, false])
    step('seen')
    expect([process.listenerCount('SIGTERM'), group.has('ran')]).toEqual([1, true])
    exit()
    expect(namesPrinted()).toEqual(['seen'])
  })
})

describe('a worker', () => {
  test('is in the table of its process, whether it ends or is terminated', () => {
    const { exit } = begin()
    inWorker(1, (worker) => [step('ended'), worker.exit()])
    inWorker(2, (worker) => [step('terminated', (_next) => {}), worker.kill()])
    inWorker(3, (worker) => worker.exit())
    exit()
    expect([namesPrinted(), readdirSync(temporary)]).toEqual([['ended', 'terminated'], []])
    expect(printed).toMatch(/in 2 threads.*pending at exit: terminated /s)
  })

  test('keeps its journal short, and a line that was cut off does no harm', () => {
    vi.stubEnv('WARE_TRACE', join(temporary, 'trace.json'))
    begin()
    const path = Group.inherit().journalOf(process.pid, 1)
    const runs = SPARE_LINES / 4 + 10
    inWorker(1, (worker) => [Array.from({ length: runs }, () => step('busy', noop)), worker.kill()])
    appendFileSync(path, '{"pid":')
    const { rows, slices } = readRecord(path, 0)
    expect([rows[0].calls, slices.filter(({ end }) => end).length]).toEqual([runs, 2 * runs])
    expect(readFileSync(path, 'utf8').split('\n').length).toBeLessThan(50)
  })

  test('that is terminated waits only until then', async () => {
    begin()
    const group = Group.inherit()
    const worker = new Worker('setTimeout(() => {}, 100_000)', { eval: true })
    const path = group.journalOf(process.pid, worker.threadId)
    inWorker(worker.threadId, ({ kill }) => [step('stalled', (_next) => {}), kill()])
    await once(worker, 'online')
    await worker.terminate()
    expect(readRecord(path, 1e9).end).toBeLessThan(group.now())
  })

  test('that may not write prints a table of its own', () => {
    joinGroup({ folder: join(folderWith({ file: '' }), 'file') })
    begin()
    inWorker(1, (worker) => [step('alone'), worker.exit()])
    expect(namesPrinted()).toEqual(['alone'])
  })
})

describe('a collection', () => {
  function collect(options = {}) {
    const collection = startCollection(options)
    for (const [name, value] of Object.entries(collection.env)) vi.stubEnv(name, value)
    return collection
  }

  test('makes the one table and the one trace', async () => {
    const trace = join(folderWith({}), 'trace.json')
    const { finish } = collect({ trace, cwd: join(process.cwd(), 'packages') })
    begin().exit()
    const { exit } = begin()
    step('main')
    inWorker(1, (worker) => [step('worker'), worker.kill()])
    exit()
    expect(printed).toBe('')
    await finish()
    expect([namesPrinted(), stepsIn(trace), readdirSync(temporary)]).toEqual([
      ['main', 'worker'],
      ['main', 'worker'],
      [],
    ])
    expect(rowsIn(printed)[0].location).toMatch(/^core\/src\/profile\/profiler.test.ts:/)
  })

  test('waits for a process that has run a step, but not for a daemon that has not', async () => {
    const { finish } = collect()
    const { exit } = begin()
    const [busy] = [startChild(), startChild()]
    Group.inherit().mark(`${busy.pid}-0.jsonl`)
    step('seen')
    exit()
    const finishing = finish()
    await vi.waitFor(() => expect(printed).toContain(`waiting for 1 process (pid ${busy.pid})`), 60_000)
    await new Promise((resolve) => setTimeout(resolve, 50))
    busy.kill('SIGKILL')
    await finishing
    expect(printed).toMatch(/^\n[^\n]*waiting for.*\nseen .*\nware profile: left out 1 process that ran steps/s)
  })

  test('reports at once on an abort, and a process that ends later reports for itself', async () => {
    const { finish } = collect()
    const { exit } = begin()
    step('late')
    Group.inherit().mark('1-0.jsonl')
    await finish(AbortSignal.abort())
    expect(printed).toBe('\nware profile: left out 2 processes that ran steps: killed, or still running')
    exit()
    expect([namesPrinted(), readdirSync(temporary)]).toEqual([['late'], []])
  })

  test('leaves the table to a process that cannot write to it', () => {
    collect()
    mkdirSync(`${Group.inherit().journalOf(process.pid, 0)}.new`)
    const { exit } = begin()
    step('denied')
    exit()
    expect(namesPrinted()).toEqual(['denied'])
  })

  test('takes only paths', () => {
    expect(() => startCollection({ trace: true })).toThrow(expect.objectContaining({ code: 'WARE_INVALID_ARGUMENT' }))
  })
})

describe('the entry', () => {
  function load() {
    vi.resetModules()
    return import('./index.js')
  }

  beforeEach(() => () => {
    getShared().stopProfiling?.()
    getShared().profiling = false
  })

  test('starts one profiler however often it is loaded, and a launcher stops that', async () => {
    const before = process.listenerCount('exit')
    const { collectProfiles } = await load()
    await load()
    expect(process.listenerCount('exit')).toBe(before + 1)
    collectProfiles().discard()
    expect([process.listenerCount('exit'), process.listenerCount('SIGINT'), readdirSync(temporary)]).toEqual([
      before,
      0,
      [],
    ])
  })

  test('in a worker keeps a journal', async () => {
    begin().kill()
    thread.id = 5
    await load()
    step('seen')
    expect(Group.inherit().read(/-5\.jsonl$/)).toMatchObject([{ thread: 5, rows: [{ name: 'seen' }] }])
  })
})
