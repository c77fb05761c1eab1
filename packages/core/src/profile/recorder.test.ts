import { stat } from 'node:fs'
import { join } from 'node:path'
import { runInThisContext } from 'node:vm'
import myddle from '@ware/myddle-compat'
import trough from '@ware/trough-compat'
import { describe, expect, test } from 'vitest'
import { nextTurn, throwing } from '../../../../conformance/support.js'
import { rowsIn } from '../../../../tests/profile-table.js'
import { mark, pipeline } from '../index.js'
import { Recorder } from './recorder.js'
import { formatReport } from './report.js'
import { describeFile, MAX_ROWS } from './rows.js'
import { MAX_EVENTS } from './timeline.js'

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

/** Lets time pass outside every step. */
const idle = (milliseconds) => nextTurn(milliseconds).then(spend)

async function profile(action, withTimeline = false) {
  time = 0
  const recorder = new Recorder({ now: () => time, cwd: process.cwd(), withTimeline, onEvent: () => {} })
  await action()
  recorder.stop()
  const record = recorder.record()
  const lines = formatReport([record], Number.POSITIVE_INFINITY)
  return { record, lines, rows: rowsIn(lines.join('\n')) }
}

/** Each step's name, running time and waiting time. */
async function times(action) {
  return (await profile(action)).rows.map(({ name, running, waiting }) => `${name} ${running} ${waiting}`)
}

test('the table has each step, slowest first, with its place, calls, times, share and errors', async () => {
  const script = '[\n(spend) => async () => spend(1),\n(spend) => function slow() { spend(3); throw 1 }]'
  const filename = '/app/node_modules/a/node_modules/@scope/plugin/lib/index.js'
  const makers = runInThisContext(script, { filename })
  const { lines } = await profile(() =>
    Promise.all([run(makers.map((make) => make(spend))), run(makers.map((make) => make(spend))), spend(2)]),
  )
  expect(lines).toEqual([
    'ware profile: 8.00 ms running in steps, of 10.00 ms on the clock',
    'step           defined at                    calls  running ms       share  waiting ms       errors',
    'slow           @scope/plugin/lib/index.js:3      2  6.00 ███████▌      75%  0.00                  2',
    '@scope/plugin  @scope/plugin/lib/index.js:2      2  2.00 ██▌           25%  2.00 ██▌              0',
  ])
})

describe('running time', () => {
  test('leaves out the later steps inside next(), nested runs and the final callback', async () => {
    const inner = trough().use(named('inner', () => spend(20)))
    const outer = named('outer', (_value, next) => [spend(1), next(), spend(2)])
    const host = named('host', () => inner.run(1, () => spend(10)))
    const action = () => trough().use(outer).use(host).run(1, spend.bind(undefined, 500))
    expect(await times(action)).toEqual(['inner 20 0', 'host 10 0', 'outer 3 0'])
  })

  test.each([
    ['an await', (callback) => nextTurn().then(callback)],
    ['a timer', setTimeout],
    ['a tick', process.nextTick],
    ['a microtask', queueMicrotask],
    ['a request', (callback) => stat('.', callback)],
  ])('includes what a step computes after %s, while another run waits', async (_name, later) => {
    const computes = named('computes', (_value, next) => later(() => next(spend(7))) && undefined)
    const waits = (running) => run(named('waits', () => running))
    expect(
      await times(() =>
        waits(
          run(
            computes,
            named('then', () => spend(1)),
          ),
        ),
      ),
    ).toEqual(['computes 7 0', 'then 1 0', 'waits 0 0'])
  })

  test('includes the work of a lazy thenable that an async step returns', async () => {
    // biome-ignore lint/suspicious/noThenProperty: it is meant to be a thenable
    const query = named('query', async () => ({ then: (resolve) => resolve(spend(4)) }))
    expect(await times(() => run(query))).toEqual(['query 4 0'])
  })

  test('includes work that a step leaves behind, but not what the caller does after the run', async () => {
    let detached
    const starter = named('starter', () => {
      detached = nextTurn().then(() => [spend(2), run(named('later', () => spend(5)))])
    })
    async function action() {
      await run(starter)
      spend(100)
      await detached
    }
    expect(await times(action)).toEqual(['later 5 0', 'starter 2 0'])
  })
})

describe('waiting time', () => {
  test('is none for a synchronous step, though the engine takes time around it', async () => {
    const recorder = new Recorder({ now: () => time++, cwd: '', withTimeline: false, onEvent: () => {} })
    pipeline().use(String).use(throwing(1)).catch(Number).runSync()
    await run(Boolean)
    recorder.stop()
    expect(recorder.record().rows.map(({ waiting }) => waiting)).toEqual([0, 0, 0, 0])
  })

  test('counts once for calls that overlap', async () => {
    const waits = (until) => run(named('waits', () => until))
    async function action() {
      await Promise.all([waits(idle(10)), waits(nextTurn().then(() => idle(5)))])
      spend(100)
      await waits(idle(1))
    }
    expect(await times(action)).toEqual(['waits 0 16'])
  })

  test('leaves out a nested run, also one that starts after an await', async () => {
    const gates = [1, 20, 2].map((milliseconds) => {
      const gate = { milliseconds }
      gate.passed = new Promise((resolve) => Object.assign(gate, { open: resolve }))
      return gate
    })
    const host = named('host', async () => {
      await gates[0].passed
      await run(named('inner', () => gates[1].passed))
      await gates[2].passed
    })
    async function action() {
      const running = run(host)
      for (const { milliseconds, open } of gates) open(await idle(milliseconds))
      await running
    }
    expect(await times(action)).toEqual(['host 0 3', 'inner 0 20'])
  })

  test('leaves out the steps inside a wrapper, whoever calls its next', async () => {
    const queue = []
    const steps = pipeline()
      .around((value, next) => new Promise((resolve) => queue.push(() => resolve(next(value)))), { name: 'queue' })
      .use(never, { name: 'inner' })
    expect(await times(() => [steps.run(), spend(1), queue[0](), spend(9)])).toEqual(['queue 0 1', 'inner 0 9'])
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
  expect(rows.map(({ name, location }) => [name, location])).toEqual([
    ['marked', 'steps.js:3'],
    ['bound', 'steps.js:3'],
    ['steps.js', 'steps.js:3'],
    ['abs', '(unknown)'],
    ['anonymous', '(unknown)'],
    ['(anonymous)', '(unknown)'],
    ['(nested pipeline)', '(unknown)'],
  ])
})

describe('closures with the same long text', () => {
  const source = `() => function alike() { return '${'long '.repeat(20)}' }`
  const [here, there] = ['here', 'there'].map((filename) => runInThisContext(source, { filename }))
  async function callsOf(makers) {
    const { rows } = await profile(() => Promise.all(makers.map((make) => run(make()))))
    return rows.map(({ location, calls }) => `${location} ${calls}`)
  }

  test('are told apart if both come early', async () => {
    expect(await callsOf(Array(50).fill([here, here, there]).flat())).toEqual(['here:1 100', 'there:1 50'])
  })

  test('are told apart from the next sample on, if one comes late', async () => {
    expect(await callsOf([...Array(60).fill(here), ...Array(60).fill(there)])).toEqual(['here:1 61', 'there:1 59'])
  })
})

test.each([
  ['/app/node_modules/.pnpm/a@1/node_modules/a/index.js', { file: 'a/index.js', owner: 'a' }],
  ['C:\\app\\node_modules\\a\\index.js', { file: 'a/index.js', owner: 'a' }],
  ['node_modules/a/index.js', { file: 'a/index.js', owner: 'a' }],
  ['node:fs', { file: 'node:fs', owner: 'node:fs' }],
])('the file %s', (path, description) => {
  expect(describeFile(path, '/app')).toEqual(description)
})

test('each step that is pending gets a line, innermost first', async () => {
  const stalled = named('stalled', (_value, _next) => {})
  const host = named('host', () => run(stalled))
  const wait = () => [run(named('waiting', never)), spend(10)]
  const { lines } = await profile(() => void [run(host), wait(), wait()])
  expect(lines.slice(5).map((line) => line.replace(/\(.*\) /, ''))).toEqual([
    'pending at exit: stalled never called next, in 20 ms',
    'pending at exit: host never settled, in 20 ms',
    'pending at exit: waiting never settled, 2 times, in 15 ms on average',
  ])
})

test("users' text stays text", async () => {
  const { lines } = await profile(() => void run(named('a\nb\u001b[2J\u202e%s', never)))
  expect(lines.slice(2).map((line) => line.includes('a\\u000ab\\u001b[2J\\u202e%s'))).toEqual([true, true])
})

test('the number of rows has a limit', async () => {
  const names = [...Array(MAX_ROWS + 5).keys(), 0].map(String)
  const { rows } = (await profile(() => run(...names.map((name) => named(name, String))))).record
  expect(rows).toHaveLength(MAX_ROWS + 1)
  expect([rows[0], rows.at(-1)].map(({ name, calls }) => `${name}: ${calls}`)).toEqual(['0: 2', '(other steps): 5'])
})

test('a run that goes on after the recording has stopped adds nothing', async () => {
  let running
  const { record } = await profile(() => {
    running = run(nextTurn, String)
  })
  await running
  expect(record.rows).toMatchObject([{ pending: { promise: 1 } }])
})

test('with no step, it asks whether the library was replaced', async () => {
  const { lines } = await profile(() => myddle([(_error, _context, done) => done()]))
  expect(lines).toEqual([expect.stringContaining('no step ran')])
})

describe('the timeline', () => {
  test('has each run and step, with overlapping runs in lanes of their own', async () => {
    const slow = named('slow', () => nextTurn(2).then(spend))
    const { record } = await profile(async () => {
      await Promise.all([run(slow), run(slow, named('failing', throwing(1)))])
      run(named('stalled', never))
    }, true)
    expect(
      record.slices.map(({ step, lane, start, end, failed }) => [
        record.rows[step?.row]?.name,
        lane,
        start,
        end,
        failed,
      ]),
    ).toEqual([
      [undefined, 1, 0, 2, false],
      ['slow', 1, 0, 2, false],
      [undefined, 2, 0, 4, true],
      ['slow', 2, 0, 4, false],
      ['failing', 2, 4, 4, true],
      [undefined, 2, 4, undefined, undefined],
      ['stalled', 2, 4, undefined, undefined],
    ])
  })

  test('stops at its limit, while the table counts on', async () => {
    const { record, rows } = await profile(() => run(Array(MAX_EVENTS).fill(Number)).then(() => run(Number)), true)
    expect([rows[0].calls, record.slices.length, record.truncated]).toEqual([MAX_EVENTS + 1, MAX_EVENTS, true])
  })
})

test('a hidden run has no rows, and the runs inside it have theirs', () => {
  const heard = []
  const hidden = { isHidden: true, notify: ({ type }) => heard.push(type) }
  const guide = {
    plan: ({ flavour }) => (flavour === 'trough' ? hidden : {}),
    begin() {},
    end() {},
    spend() {},
    switchTo() {},
  }
  const recorder = new Recorder({ now: () => time, cwd: process.cwd(), withTimeline: false, onEvent() {}, guide })
  const inner = pipeline().use(named('inner', String))
  trough()
    .use(named('outer', (value) => inner.runSync(value)))
    .run(1, String)
  recorder.stop()
  expect(recorder.record().rows.map(({ name }) => name)).toEqual(['inner'])
  expect(heard).toEqual(['run:start', 'step:start', 'step:end', 'run:end'])
})

test("a hidden run's next belongs to that run's caller, also when another run calls it", async () => {
  const callers = []
  function plan({ flavour }, caller) {
    if (flavour === 'pipeline') callers.push(caller)
    return { isHidden: flavour === 'pipeline' }
  }
  const guide = { plan, begin() {}, end() {}, spend() {}, switchTo() {} }
  const recorder = new Recorder({ now: () => time, cwd: process.cwd(), withTimeline: false, onEvent() {}, guide })
  await pipeline()
    .around((_value, next) => run((value) => next(value)))
    .run(1)
  recorder.stop()
  expect(callers).toEqual([undefined, undefined])
})
