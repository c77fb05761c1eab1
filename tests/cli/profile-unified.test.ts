import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { runInThisContext } from 'node:vm'
import fc from 'fast-check'
import remarkPresetLintRecommended from 'remark-preset-lint-recommended'
import { describe, expect, test } from 'vitest'
import { spend, startProfile, syntax, UNIFIED } from './profiling.js'

const timesIn = ({ steps }) => steps.map(({ name, kind, running }) => `${name} ${kind} ${running}`).sort()
const pathsIn = ({ documents }) => documents.map(({ path, time, warmUp }) => `${path} ${time + warmUp}`).sort()

function remarkWork() {
  spend(100)
  return (tree) => spend(10) ?? { ...tree }
}

describe.each([9, 10, 11])('unified %i', (major) => {
  const file = (path, text = 'text') => ({ path, [major < 10 ? 'contents' : 'value']: text })

  test.each([
    ['process', (processor) => processor.process(file('a.md'))],
    ['process with a callback', (processor) => processor.process(file('a.md'), () => {})],
    ['processSync', (processor) => processor.processSync(file('a.md'))],
    [
      'a copy of a frozen processor',
      (processor) =>
        processor()
          .freeze()
          .processSync(file(resolve('a.md'))),
    ],
    [
      'the phases, with the file',
      async (p) => p.stringify(await p.run(p.parse(file('a.md')), file('a.md')), file('a.md')),
    ],
    ['the phases, with the file only to parse', (p) => p.stringify(p.runSync(p.parse(file('a.md'))))],
    ['the phases, with the file only to run', (p) => p.stringify(p.runSync(p.parse('text'), file('a.md')))],
  ])('each part of the time has its row and its document, through %s', async (_name, action) => {
    const { unified, finish } = startProfile(major)
    await action(unified().use(syntax).use(remarkWork))
    const profile = finish()
    expect(timesIn(profile)).toEqual([
      'remarkWork set-up 100',
      'remarkWork transform 10',
      'syntax parse 4',
      'syntax set-up 1',
      'syntax stringify 2',
    ])
    expect([profile.running, profile.clock, pathsIn(profile)]).toEqual([117, 117, ['a.md 16']])
  })

  test('a processor inside a plugin has rows of its own, and works for the same document', () => {
    const { unified, finish } = startProfile(major)
    function remarkEmbed() {
      const inner = this().use(remarkEmbed, false)
      return () => void [spend(50), inner.processSync('ab')]
    }
    unified().use(syntax).use(remarkEmbed).processSync(file('a.md'))
    const profile = finish()
    expect(timesIn(profile)).toEqual(expect.arrayContaining(['remarkEmbed transform 50', 'syntax parse 6']))
    expect([profile.running, pathsIn(profile)]).toEqual([62, ['a.md 60']])
  })

  test.each(['processSync', 'runSync'])('the plugin that makes %s finish asynchronously is named', async (method) => {
    const { unified, finish } = startProfile(major)
    const remarkFetch = () => async () => {}
    const processor = unified().use([syntax, remarkFetch, remarkWork])
    const tree = method === 'runSync' ? [{ type: 'root' }] : []
    for (const path of ['a.md', 'b.md']) expect(() => processor[method](...tree, file(path))).toThrow('finished async')
    await processor.process('')
    expect(finish().lines.filter((line) => line.includes('async'))).toEqual([
      `finished async: remarkFetch kept ${method} waiting 2 times, first on a.md`,
    ])
  })

  test('a failure and a forgotten next have one line each, with the plugin and the document', async () => {
    const { unified, finish } = startProfile(major)
    function remarkCheck() {
      if (this.data('broken')) throw new Error('No options')
      return (_tree, { stem }, next) => stem === 'forgotten' || next(stem === 'failed' && new Error('No title'))
    }
    const processor = unified().use([syntax, remarkCheck])
    processor.process(file('forgotten.md'))
    await expect(processor.process(file('failed.md'))).rejects.toThrow('No title')
    await expect(processor.process(file('bad.md', '<'))).rejects.toThrow('Bad syntax')
    expect(() => processor().data('broken', true).processSync(file('first.md'))).toThrow('No options')
    expect(
      finish()
        .lines.filter((line) => /^(failed:|pending)/.test(line))
        .sort(),
    ).toEqual([
      'failed: remarkCheck (set-up), on first.md',
      'failed: remarkCheck, on failed.md: No title',
      'failed: syntax (parse), on bad.md',
      'pending at exit: remarkCheck never called next, in 6 ms, on forgotten.md',
    ])
  })

  test('each trace event has its document', () => {
    const { unified, finish } = startProfile(major, { withTimeline: true })
    unified().use([syntax, remarkWork]).processSync(file('a.md'))
    const [{ slices }] = finish().records
    expect(
      slices.map(({ flavour, document, lane, start, end }) => `${flavour} ${document} ${lane} ${start} ${end}`),
    ).toEqual([
      'set-up a.md 1 0 1',
      'set-up a.md 1 1 101',
      'parse a.md 1 101 105',
      'trough a.md 1 105 115',
      'trough a.md 1 105 115',
      'stringify a.md 1 115 117',
    ])
  })

  test('random programs see the same results, errors, plugins and processors', async () => {
    const index = fc.nat(3)
    const option = fc.constantFrom(undefined, true, false, { a: 1 }, { b: 2 })
    const habit = fc.constantFrom('plain', 'async', 'fails', 'throws', 'uses', 'disables', 'freezes', 'copies', 'none')
    const action = fc.oneof(
      { weight: 2, arbitrary: fc.tuple(fc.constant('use'), index, option) },
      fc.tuple(
        fc.constantFrom('copy', 'new', 'syntax', 'freeze', 'data', 'parse', 'run', 'runSync', 'badRun', 'badUse'),
      ),
      fc.tuple(fc.constantFrom('syntax', 'stringify', 'process', 'processSync', 'detached')),
    )
    const programs = fc.sample(
      fc.tuple(fc.tuple(habit, habit, habit, habit), fc.array(action, { maxLength: 14, size: 'max' })),
      { seed: 21, numRuns: 150 },
    )
    const play = async (unified) => {
      const logs = []
      for (const [habits, actions] of programs) logs.push(await playOn(unified, habits, actions))
      return logs
    }
    const expected = await play(UNIFIED[major].unified ?? UNIFIED[major])
    const { unified, finish } = startProfile(major)
    expect(await play(unified)).toEqual(expected)
    expect(new Set(finish().steps.map(({ kind }) => kind))).toEqual(
      new Set(['set-up', 'parse', 'transform', 'stringify']),
    )
  })
})

async function playOn(unified, habits, actions) {
  const log = []
  let processor = unified()
  const listOf = ({ attachers }) =>
    attachers.map(([plugin, ...options]) => [plugins.indexOf(plugin), structuredClone(options)])
  const plugins = habits.map(
    (habit, index) =>
      function plugin(...options) {
        log.push([index, structuredClone(options), this === processor, listOf(this)])
        if (habit === 'throws') throw new Error(`set-up ${index}`)
        if (habit === 'uses' || habit === 'disables') this.use(plugins[(index + 1) % 4], habit === 'uses' && { c: 3 })
        if (habit === 'freezes') this.freeze()
        if (habit === 'copies') log.push(listOf(this()))
        if (habit === 'async') return async () => void log.push(`async ${index}`)
        if (habit === 'fails') return () => new Error(`transform ${index}`)
        return habit === 'none' ? undefined : (tree) => ({ ...tree, text: tree.text + index })
      },
  )
  const tree = { type: 'root', text: 'tree' }
  const act = {
    use: (index, option) => processor.use(plugins[index], structuredClone(option)),
    badUse: () => processor.use([[undefined, 1]]),
    syntax: () => processor.use(syntax),
    copy: () => (processor = processor()),
    new: () => (processor = new processor()),
    data: () => processor.data('key', 1),
    freeze: () => processor.freeze(),
    parse: () => processor.parse('text'),
    run: () => processor.run(tree),
    runSync: () => processor.runSync(tree),
    badRun: () => processor.run('no tree'),
    stringify: () => processor.stringify(tree),
    process: () => processor.process('text').then(String),
    processSync: () => new Promise((resolve) => resolve(String(processor.processSync('text')))),
    detached: () => processor.parse.call(undefined, 'text'),
  }
  for (const [name, ...args] of actions) {
    // After "finished async", unified throws a later failure where nobody can catch it.
    if (name.endsWith('Sync') && habits.includes('async') && habits.includes('fails')) continue
    try {
      const result = await act[name](...args)
      log.push(result === processor ? 'itself' : result)
    } catch ({ name, message }) {
      log.push({ name, message })
    }
    log.push(listOf(processor), Object.keys(processor), [processor.parse.name, processor.run.length])
  }
  return log
}

describe('names', () => {
  const definedIn = (filename, source) => runInThisContext(source, { filename })
  function namesOf(...plugins) {
    const { unified, finish } = startProfile()
    unified().use(plugins).runSync({ type: 'root' })
    return finish()
      .steps.flatMap(({ name, kind }) => (kind === 'transform' ? name : []))
      .sort()
  }

  test("a plugin with none goes by its transformer's, its package or its file", () => {
    expect(
      namesOf(
        definedIn('/app/a.js', '({ default() { return function addTitle() {} } }).default'),
        definedIn('/app/node_modules/remark-b/index.js', '(() => () => {})'),
        definedIn('/app/c.js', '(() => () => {})'),
      ),
    ).toEqual(['addTitle', 'c.js', 'remark-b'])
  })

  test('plugins with one name are told apart by their files, their lines or their order', () => {
    const source = '(function plugin() { return () => {} })'
    const factory = () =>
      function made() {
        return String
      }
    expect(
      namesOf(
        ...['headings/index.js', 'lib/toc.js'].map((file) => definedIn(`/app/node_modules/site/${file}`, source)),
        ...definedIn('/app/mine.js', '[() => () => {},\n() => () => {}]'),
        factory(),
        factory(),
      ),
    ).toEqual(['made #1', 'made #2', 'mine.js:1', 'mine.js:2', 'plugin [headings]', 'plugin [toc]'])
  })

  test('two plugins that give the same function have a row each', () => {
    const shared = () => {}
    const [first, second] = [{ first: () => shared }.first, { second: () => shared }.second]
    expect(namesOf(first, second)).toEqual(['first', 'second'])
  })

  test('a lint rule has one row, which is located at the rule', async () => {
    const require = createRequire(import.meta.url)
    const aRule = createRequire(require.resolve('remark-preset-lint-recommended')).resolve('remark-lint-final-newline')
    const { lintRule } = await import(pathToFileURL(createRequire(aRule).resolve('unified-lint-rule')).href)
    const { unified, finish } = startProfile()
    const rule = lintRule('my:rule', () => spend(7) ?? new Promise(() => {}))
    const processor = unified().use(remarkPresetLintRecommended).use(rule)
    for (const path of ['a.md', 'b.md']) processor.run({ type: 'root', children: [] }, { path })
    const { steps, lines } = finish()
    expect(steps.filter(({ kind }) => kind === 'step')).toEqual([])
    expect(steps[0]).toMatchObject({
      name: 'my:rule',
      calls: 2,
      running: 14,
      location: expect.stringMatching(/^tests/),
    })
    expect(lines.at(-1)).toBe('pending at exit: my:rule never settled, 2 times, in 11 ms on average, on a.md, b.md')
  })
})

test('a document goes by its first path, from any folder, or else by its first words', () => {
  const { unified, finish } = startProfile()
  const remarkRename = () => (_tree, file) => {
    file.path = 'renamed.html'
  }
  const processor = unified().use(syntax)
  processor().use(remarkRename).processSync({ path: 'a.md', value: 'a' })
  processor.processSync({ path: 'b.md', cwd: resolve('docs'), value: 'b' })
  processor.parse(pathToFileURL('c.md'))
  processor.processSync('---\n# Title\nText')
  processor.processSync(Buffer.from('Bytes'))
  processor.stringify({ type: 'root', text: '' })
  expect(pathsIn(finish())).toEqual([
    '(no path 1) # Title 18',
    '(no path 2) Bytes 7',
    '(no path 3) 2',
    'a.md 3',
    'c.md 0',
    'docs/b.md 3',
  ])
})

test('on a version that it does not know, it profiles the steps and says what is missing', () => {
  const { unified, finish } = startProfile(8)
  const remarkOld = () =>
    function transformOld() {
      spend(5)
    }
  unified().use([syntax, remarkOld]).processSync({ path: 'a.md', contents: 'text' })
  const profile = finish()
  expect([unified, timesIn(profile)]).toEqual([UNIFIED[8], expect.arrayContaining(['transformOld step 5'])])
  expect(pathsIn(profile)).toEqual(['a.md 5'])
  expect(profile.lines.at(-1)).toMatch(/does not know unified 8.0.0, so parsing, stringifying and set-up have no rows/)
})
