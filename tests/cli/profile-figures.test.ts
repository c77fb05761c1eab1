import { readFileSync } from 'node:fs'
import { setTimeout as wait } from 'node:timers/promises'
import { pipeline } from '@ware/core'
import { readJournal } from '@ware/core/internal'
import trough from '@ware/trough-compat'
import { describe, expect, test, vi } from 'vitest'
import { KEPT_DOCUMENTS } from '../../packages/cli/src/profile/entries.js'
import { describeStall } from '../../packages/cli/src/profile/launcher/report.js'
import { MAX_PENDING } from '../../packages/cli/src/profile/thread/pending.js'
import { callbackStep } from '../../packages/core/src/pipeline/steps/callback-step.js'
import { spend, startProfile, syntax } from './profiling.js'

const page = (name, length = 10) => ({ path: `${name}.md`, value: 'x'.repeat(length) })
const ranking = ({ documents }) => documents.map(({ path, time, steps }) => `${path} ${time} ${steps[0].name}`)
const file = (path) => ({ message() {}, messages: [], history: [path] })

describe('the slowest documents', () => {
  test('the report', () => {
    const { unified, finish } = startProfile()
    let isWarm = false
    const remarkHighlight =
      () =>
      (_tree, { stem }) => {
        spend(!isWarm ? 905 : stem === 'slow' ? 300 : 5)
        isWarm = true
      }
    const processor = unified().use([syntax, remarkHighlight])
    for (const name of ['first', 'second', 'slow', 'last']) processor.processSync(page(name))
    expect(finish(80).lines.join('\n')).toMatchInlineSnapshot(`
      "ware profile: 1264.00 ms running in steps, of 1264.00 ms on the clock
      step                      calls  running ms     share  slowest  on
      remarkHighlight               4  1215.00 ████▊    96%   300.00  slow.md
      syntax (parse)                4    40.00 ▏         3%    10.00  second.md
      syntax (stringify)            4     8.00           1%     2.00  second.md
      syntax (set-up)               1     1.00           0%     1.00
      remarkHighlight (set-up)      1     0.00           0%

      slowest documents      ms  mostly in            ms
      slow.md            312.00  remarkHighlight  300.00
      second.md           17.00  syntax (parse)    10.00
      last.md             17.00  syntax (parse)    10.00
      first.md            17.00  syntax (parse)    10.00
      first call: remarkHighlight took 900 ms extra, on first.md"
    `)
  })

  test('a first document that is large is slow for that reason', () => {
    const { unified, finish } = startProfile()
    const processor = unified().use(syntax)
    for (const each of [page('table', 5000), page('b'), page('c', 20)]) processor.processSync(each)
    expect(ranking(finish())).toEqual(['table.md 5002 syntax', 'c.md 22 syntax', 'b.md 12 syntax'])
  })

  test('a step that is called only once may have been warming up', () => {
    const { unified, finish } = startProfile()
    const remarkOnce = () => () => spend(500)
    unified().use([syntax, remarkOnce]).processSync(page('a'))
    unified().use(syntax).processSync(page('b', 20))
    const profile = finish()
    expect(ranking(profile)).toEqual(['b.md 22 syntax', 'a.md 12 syntax'])
    expect(profile.lines.at(-1)).toBe('first call: remarkOnce took 500 ms extra, on a.md')
  })

  test('waiting counts, except for what the first call waits for', async () => {
    const { unified, finish } = startProfile()
    const loading = wait(100)
    const remarkFetch =
      () =>
      async (_tree, { stem }) => {
        await loading
        // Until the event loop has slept for long enough, which a busy machine delays.
        const until = performance.nodeTiming.idleTime + (stem === 'slow' ? 50 : 0)
        while (performance.nodeTiming.idleTime < until) await wait(20)
      }
    const processor = unified().use([syntax, remarkFetch])
    await Promise.all(['a', 'b', 'slow', 'd'].map((name) => processor.process(page(name))))
    const [slowest, ...others] = finish().documents
    expect([slowest.path, slowest.steps[0].name]).toEqual(['slow.md', 'remarkFetch'])
    expect(others.map(({ time }) => time)).toEqual([12, 12, 12])
  })

  test("waiting counts before and after a nested call, and that call's own waiting counts once", async () => {
    const { unified, finish } = startProfile()
    async function sleep() {
      const until = performance.nodeTiming.idleTime + 50
      while (performance.nodeTiming.idleTime < until) await wait(20)
    }
    const inner = unified().use(
      () =>
        (_tree, { stem }) =>
          stem === 'slow' ? sleep() : undefined,
    )
    const remarkEmbed = () => async (tree, given) => {
      if (given.stem === 'slow') await sleep()
      await inner.run(tree, given)
      if (given.stem === 'slow') await sleep()
    }
    const processor = unified().use(remarkEmbed)
    await processor.run({ type: 'root' }, page('first'))
    const before = performance.nodeTiming.idleTime
    await processor.run({ type: 'root' }, page('slow'))
    const slept = performance.nodeTiming.idleTime - before
    const [slowest] = finish().documents
    expect([slowest.path, slowest.time]).toEqual(['slow.md', expect.closeTo(slept, 0)])
  })

  test("a tool's own steps name the document, and add nothing to its time", () => {
    const { unified, finish } = startProfile()
    const processor = unified().use(syntax)
    const parse = (_context, { history }) => void [spend(100), processor.parse({ history, value: 'text' })]
    const write = (_context, _file, _next) => {}
    for (const path of ['a.md', 'b.md'])
      trough()
        .use(parse)
        .use(write)
        .run({}, file(path), () => {})
    const profile = finish()
    expect([profile.running, ranking(profile)]).toEqual([209, ['b.md 4 syntax', 'a.md 4 syntax']])
    expect(profile.lines.at(-1)).toMatch(/^pending at exit: write never called next, 2 times, .*, on a.md, b.md$/)
  })

  test('only the slowest are kept', () => {
    const { unified, finish, journal } = startProfile()
    const processor = unified().use(syntax)
    for (let index = 0; index < 5 * KEPT_DOCUMENTS; index++) processor.parse(page(index, index === 7 ? 99 : 1))
    const { documents } = finish()
    expect([documents[0].path, documents.length]).toEqual(['7.md', KEPT_DOCUMENTS])
    expect(Object.keys(readJournal(journal.path)).length).toBeLessThan(2 * KEPT_DOCUMENTS + 20)
  })
})

test('a step that fails or forgets on every page gets a few lines', () => {
  const { unified, finish } = startProfile()
  const remarkFail = () => () => {
    throw 'No title'
  }
  const remarkForget = () => (_tree, _file, _next) => {}
  const [failing, forgetting] = [remarkFail, remarkForget].map((plugin) => unified().use(plugin))
  for (let index = 0; index < 5; index++) failing.run({ type: 'root' }, page(index), () => {})
  for (let index = 0; index < MAX_PENDING + 5; index++) forgetting.run({ type: 'root' }, page(index), () => {})
  expect(finish().lines.slice(-5)).toEqual([
    ...[0, 1, 2].map((index) => `failed: remarkFail, on ${index}.md: No title`),
    'failed: remarkFail, 5 times in all',
    `pending at exit: remarkForget never called next, ${MAX_PENDING + 5} times, in 0 ms on average, on 0.md, 1.md, 2.md and others`,
  ])
})

test('a failure that is handed on has one line, and another one has its own', () => {
  const { finish } = startProfile()
  const inner = () => new Error('inner')
  const handsOn = (next) => trough().use(inner).run(next)
  const replaces = (next) =>
    trough()
      .use(handsOn)
      .run(() => next(new Error('outer')))
  trough()
    .use(replaces)
    .run(() => {})
  expect(finish().lines.slice(5).sort()).toEqual(['failed: inner: inner', 'failed: replaces: outer'])
})

describe('a thread that is killed', () => {
  test.each([
    ['its first call', 0],
    ['a later call', 2],
    ['a call of which nothing was written', 300],
  ])('counts up to then, in %s of a plugin that loops', (_name, before) => {
    const { unified, read } = startProfile()
    let profile
    const remarkLoop =
      () =>
      (_tree, { stem }) => {
        if (stem !== 'loop') return
        spend(5000)
        profile = read()
      }
    const processor = unified().use(remarkLoop)
    for (const name of [...Array(before).keys(), 'loop']) {
      spend(1 / 64)
      processor.runSync({ type: 'root' }, page(name))
    }
    expect(profile.steps[0]).toMatchObject({
      name: 'remarkLoop',
      running: 5000,
      slowest: { time: 5000, document: 'loop.md' },
    })
    expect(ranking(profile)[0]).toBe('loop.md 5000 remarkLoop')
    expect(profile.lines.filter((line) => line.startsWith('pending'))).toEqual([
      'pending at exit: remarkLoop was still running, in 5000 ms, on loop.md',
    ])
  })

  test('has written each of a few dozen documents, and far from every event of thousands', () => {
    const { unified, read, journal } = startProfile()
    const processor = unified().use([syntax, () => () => {}])
    const parsed = () => read().steps.find(({ kind }) => kind === 'parse').calls
    for (let index = 0; index < 40; index++) processor.processSync(page(index, 0))
    expect(parsed()).toBe(40)
    for (let index = 0; index < 2000; index++) processor.processSync(page(index, 0))
    expect(parsed()).toBeGreaterThan(2000)
    expect(readFileSync(journal.path, 'utf8').split('\n').length).toBeLessThan(1000)
  })
})

describe('a stall', () => {
  const linesOf = (stalls) => stalls.map((stall) => describeStall(stall, 100).replace(/ \((tests\S+|pid \d+)\)/g, ''))

  test('in a loop is seen from outside, and reported once', () => {
    const { unified, look, stalls, finish } = startProfile(11, { stall: 100 })
    const seen = []
    const remarkLoop = () => () => {
      for (let turn = 0; turn < 4; turn++) {
        spend(40)
        look()
        seen.push(stalls.length)
      }
    }
    unified().use(remarkLoop).runSync({ type: 'root' }, page('a'))
    look()
    expect([seen, linesOf(stalls)]).toEqual([
      [0, 0, 1, 1],
      ['ware profile: remarkLoop has run for over 100 ms, on a.md'],
    ])
    expect(finish().steps[0].stalls).toEqual([{ reason: 'running', document: 'a.md' }])
  })

  test('that is over before the launcher looks is reported too, for three documents at most', () => {
    const { unified, look, stalls } = startProfile(11, { stall: 100 })
    const processor = unified().use(() => () => spend(100))
    for (const name of 'aabcd') processor.runSync({ type: 'root' }, page(name))
    look()
    expect(stalls.map(({ document }) => document)).toEqual(['a.md', 'b.md', 'c.md'])
  })

  test('is that of the innermost step, in any flavour, and not of one that is held up or has answered', async () => {
    const { unified, look, stalls } = startProfile(11, { stall: 100 })
    const remarkForget = () => (_tree, _file, _next) => {}
    const transform = (_context, given, next) => unified().use(remarkForget).run({ type: 'root' }, given, next)
    const queue = (_context, _file, _next) => {}
    const query = () => new Promise(() => {})
    trough()
      .use(transform)
      .run({}, file('a.md'), () => {})
    trough()
      .use(queue)
      .run({}, file('b.md'), () => {})
    const serve = callbackStep(() => {}, { name: 'serve', hasAnswered: () => true })
    for (const step of [query, serve]) pipeline().use(step).run()
    spend(100)
    await vi.waitFor(() => expect([look(), stalls.length]).toEqual([undefined, 2]), 60_000)
    expect(linesOf(stalls)).toEqual([
      'ware profile: remarkForget has not called next in 100 ms, on a.md',
      'ware profile: query has not settled in 100 ms',
    ])
  })
})
