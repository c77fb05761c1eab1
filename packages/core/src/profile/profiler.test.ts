import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { runInThisContext } from 'node:vm'
import myddle from '@ware/myddle-compat'
import trough from '@ware/trough-compat'
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { nextTurn, throwing } from '../../../../conformance/support.js'
import { mark, pipeline } from '../index.js'
import { startProfiler } from './profiler.js'
import { describeScript, MAX_ROWS } from './rows.js'
import { MAX_EVENTS } from './timeline.js'

const folder = mkdtempSync(join(tmpdir(), 'ware-'))
afterAll(() => rmSync(folder, { recursive: true }))

// The clock moves only when a step says so.
let time = 0
const spend = (milliseconds) => {
  time += milliseconds
}
const named = (name, fn) => mark(fn, { name })
const never = () => new Promise(() => {})
const run = (...steps) =>
  new Promise((resolve) =>
    steps
      .flat()
      .reduce((all, step) => all.use(step), trough())
      .run(1, resolve),
  )

async function profile(action, tracePath) {
  time = 0
  const stop = startProfiler(tracePath, () => time)
  await action()
  const lines = stop().split('\n')
  const rows = lines.slice(2).map((line) => line.split(/ {2,}/))
  return { lines, rows: rows.filter((cells) => cells.length === 6) }
}

async function ownTimes(action) {
  return (await profile(action)).rows.map(([name, , , milliseconds]) => [name, Number(milliseconds)])
}

test('the table has each step, slowest first, with its place, calls, own time, share and errors', async () => {
  const script = '[\n(spend) => () => spend(1),\n(spend) => function slow() { spend(3); throw 1 }]'
  const filename = '/app/node_modules/a/node_modules/@scope/plugin/lib/index.js'
  const makers = runInThisContext(script, { filename })
  const { lines } = await profile(() => Promise.all([1, 2].map(() => run(...makers.map((make) => make(spend))))))
  expect(lines).toEqual([
    'ware profile: 8.00 ms in steps',
    'step           defined at                    calls  own ms  share  errors',
    'slow           @scope/plugin/lib/index.js:3      2    6.00  75.0%       2',
    '@scope/plugin  @scope/plugin/lib/index.js:2      2    2.00  25.0%       0',
  ])
})

describe('own time', () => {
  test('leaves out the later steps inside next(), nested runs and the final callback', async () => {
    const inner = trough().use(named('inner', () => spend(20)))
    const outer = named('outer', (_value, next) => [spend(1), next(), spend(2)])
    const host = named('host', () => inner.run(1, () => spend(10)))
    const action = () => trough().use(outer).use(host).run(1, spend.bind(undefined, 500))
    expect(await ownTimes(action)).toEqual([
      ['inner', 20],
      ['host', 10],
      ['outer', 3],
    ])
  })

  test('includes waiting, but not for a nested run', async () => {
    const wait = (milliseconds) => nextTurn(milliseconds).then(spend)
    const inner = named('inner', () => wait(20))
    const host = named('host', () =>
      wait(1)
        .then(() => Promise.all([run(inner), run(inner)]))
        .then(() => wait(2)),
    )
    expect(await ownTimes(() => run(host))).toEqual([
      ['inner', 40],
      ['host', 3],
    ])
  })

  test('goes to no step that has ended', async () => {
    const later = named('later', () => nextTurn(5).then(spend))
    let detached
    const starter = named('starter', () => {
      detached = nextTurn().then(() => run(later))
    })
    expect(await ownTimes(() => run(starter).then(() => detached))).toEqual([
      ['later', 5],
      ['starter', 0],
    ])
  })
})

test('a function is found behind a mark, a binding or a proxy', async () => {
  const fn = runInThisContext('\n\n(() => {})', { filename: join(process.cwd(), 'steps.js') })
  const steps = [
    named('marked', fn),
    fn.bind(),
    new Proxy(fn, {}),
    Math.abs,
    new Function(),
    runInThisContext('(() => {})', { filename: '' }),
  ]
  const { rows } = await profile(async () => [await run(...steps), pipeline().use(pipeline()).runSync()])
  expect(rows.map(([name, place]) => [name, place])).toEqual([
    ['marked', 'steps.js:3'],
    ['bound', 'steps.js:3'],
    ['steps.js', 'steps.js:3'],
    ['abs', '(unknown)'],
    ['anonymous', '(unknown)'],
    ['(anonymous)', '(unknown)'],
    ['(nested pipeline)', '(unknown)'],
  ])
})

test.each([
  ['file:///app/node_modules/.pnpm/a@1/node_modules/a/index.js', { file: 'a/index.js', owner: 'a' }],
  ['C:\\app\\node_modules\\a\\index.js', { file: 'a/index.js', owner: 'a' }],
  ['node:fs', { file: 'node:fs', owner: 'node:fs' }],
])('the script %s', (url, description) => {
  expect(describeScript(url, '/app')).toEqual(description)
})

test('each step that is pending gets a line, innermost first', async () => {
  const stalled = named('stalled', (_value, _next) => {})
  const host = named('host', () => run(stalled))
  const { lines } = await profile(() => void [run(host), run(named('waiting', never)), run(named('waiting', never))])
  expect(lines.slice(5).map((line) => line.replace(/\(.*\) /, ''))).toEqual([
    'pending at exit: stalled never called next',
    'pending at exit: host never settled',
    'pending at exit: waiting never settled, 2 times',
  ])
})

test("users' text stays text", async () => {
  const { lines } = await profile(() => void run(named('a\nb\u001b[2J\u202e%s', never)))
  expect(lines.slice(2).map((line) => line.includes('a\\u000ab\\u001b[2J\\u202e%s'))).toEqual([true, true])
})

test('the number of rows has a limit', async () => {
  const names = [...Array(MAX_ROWS + 5).keys(), 0].map(String)
  const { rows } = await profile(() => run(...names.map((name) => named(name, String))))
  expect(rows).toHaveLength(MAX_ROWS + 1)
  expect([rows[0], rows.at(-1)].map(([name, , calls]) => `${name}: ${calls}`)).toEqual(['0: 2', '(other steps): 5'])
})

test('with no step, it asks whether the library was replaced', async () => {
  const { lines } = await profile(() => myddle([(_error, _context, done) => done()]))
  expect(lines).toEqual([expect.stringContaining('no step ran')])
})

describe('the trace', () => {
  const path = join(folder, 'trace.json')
  const read = () => JSON.parse(readFileSync(path, 'utf8'))

  test('has each run and step, with overlapping runs in lanes of their own', async () => {
    const slow = named('"slow"\n</script>', () => nextTurn(2).then(spend))
    const { lines } = await profile(async () => {
      await Promise.all([run(slow), run(slow, named('failing', throwing(1)))])
      run(named('stalled', never))
      spend(1)
    }, path)
    expect(lines.at(-1)).toBe(`ware profile: wrote the trace to ${path}`)

    const slices = read().traceEvents.filter(({ ph }) => ph === 'X')
    expect(slices.map(({ name, tid, ts, dur, args }) => [name, tid, ts, dur, args.outcome])).toEqual([
      ['trough run', 1, 0, 2000, 'ended'],
      [slow.name, 1, 0, 2000, 'ended'],
      ['trough run', 2, 0, 4000, 'failed'],
      [slow.name, 2, 0, 4000, 'ended'],
      ['failing', 2, 4000, 0, 'failed'],
      ['trough run', 2, 4000, 1000, 'pending'],
      ['stalled', 2, 4000, 1000, 'pending'],
    ])
  })

  test('stops at its limit and says so, while the table counts on', async () => {
    const { lines, rows } = await profile(() => run(Array(MAX_EVENTS).fill(Number)).then(() => run(Number)), path)
    expect(lines.at(-1)).toContain(`Recording stopped after the first ${MAX_EVENTS} events`)
    expect(rows[0][2]).toBe(String(MAX_EVENTS + 1))
    const { traceEvents, otherData } = read()
    expect([traceEvents.filter(({ ph }) => ph === 'X').length, otherData.truncated]).toEqual([MAX_EVENTS, true])
  })

  test('that cannot be written gets a message, after the table', async () => {
    const missing = join(folder, 'missing', 'trace.json')
    const { lines, rows } = await profile(() => run(String), missing)
    expect(rows).toHaveLength(1)
    expect(lines.at(-1)).toBe(`ware profile: cannot write the trace to ${missing} (ENOENT). Check WARE_TRACE.`)
  })
})

test('the entry starts one profiler however often it is loaded, and prints at exit', async () => {
  const once = vi.spyOn(process, 'once').mockReturnValue(process)
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => vi.restoreAllMocks())
  await import('./index.js')
  await import('./index.js?again')
  await run(named('seen', String))

  expect(once.mock.calls).toEqual([['exit', expect.any(Function)]])
  once.mock.lastCall[1]()
  expect(log.mock.calls).toEqual([['%s', expect.stringMatching(/^seen .* 1 /m)]])
})
