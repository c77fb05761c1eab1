import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { here, node, outputOf, projectWith, root } from './support.js'

const profiled = ['--import', '@ware/core/profile']
const tableOf = (stderr) =>
  stderr
    .slice(stderr.indexOf('ware profile:'))
    .split('\n')
    .slice(2)
    .map((line) => line.split(/ {2,}/))

describe('on remark-cli, over a folder of Markdown', () => {
  const sample = readFileSync(join(root, 'examples/remark/sample.md'), 'utf8')
  const folder = projectWith({
    'docs/a.md': sample,
    'docs/b.md': sample,
    'docs/more/c.md': sample,
    'slow.js': 'export default () =>\n  () => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500)',
    'stalled.js': 'export default () =>\n\n  (_tree, _file, _next) => {}',
  })
  const plugins = ['remark-gfm', 'remark-toc', 'remark-preset-lint-recommended']
  const remark = (flags, ...more) =>
    node(
      [
        ...flags,
        join(here, 'node_modules/remark-cli/cli.js'),
        'docs',
        ...[...plugins, ...more].map((plugin) => `--use=${plugin}`),
      ],
      folder,
    )

  test('it names the plugins, and a slow one comes first', async () => {
    const { status, stderr } = await remark(profiled, './slow.js')
    const table = tableOf(stderr)
    expect(status).toBe(0)
    expect(table[0].slice(0, 3)).toEqual(['slow.js', 'slow.js:2', '3'])
    expect(table.map((cells) => cells.slice(0, 3))).toEqual(
      expect.arrayContaining([
        ['remark-toc', expect.stringMatching(/^remark-toc\/lib\/index\.js:\d+$/), '3'],
        ['remark-lint-final-newline', expect.stringContaining('remark-lint-final-newline/'), '3'],
      ]),
    )
    expect(stderr).not.toContain('pending at exit')
  })

  test('it names a plugin that never calls next, and leaves the exit code as it was', async () => {
    const [plain, { status, stdout, stderr }] = await Promise.all(
      [[], profiled].map((flags) => remark(flags, './stalled.js')),
    )
    expect(stderr.match(/^pending at exit.*/m)[0]).toBe(
      'pending at exit: stalled.js (stalled.js:3) never called next, 3 times',
    )
    expect([status, stdout]).toEqual([plain.status, plain.stdout])
  })
})

describe.each([
  ['app.mjs', "import trough from '@ware/trough-compat'"],
  ['app.cjs', "const trough = require('@ware/trough-compat')"],
])('%s', (file, load) => {
  const program = (ending) =>
    `${load}\ntrough().use(function double(n) { return n * 2 }).run(2, console.log)\n${ending}`

  test.each([
    ['ends', '', 0],
    ['exits', 'process.exit(3)', 3],
    [
      'removes its folder',
      `import('node:fs').then((fs) => (fs.mkdirSync('a'), process.chdir('a'), fs.rmdirSync('../a')))`,
      0,
    ],
    ['crashes', 'throw new Error("crashed")', 1],
  ])('keeps its stdout and exit code when it %s', async (_name, ending, code) => {
    const { status, stdout, stderr } = await node([...profiled, file], projectWith({ [file]: program(ending) }))
    expect([status, stdout]).toEqual([code, 'null 4\n'])
    expect(tableOf(stderr)[0].slice(0, 3)).toEqual(['double', `${file}:2`, '1'])
  })

  test('WARE_TRACE writes a trace, or says why it cannot', async () => {
    const folder = projectWith({ [file]: program('process.chdir("..")') })
    await outputOf(node([...profiled, file], folder, { WARE_TRACE: 'trace.json' }))
    const { traceEvents } = JSON.parse(readFileSync(join(folder, 'trace.json'), 'utf8'))
    expect(traceEvents.filter(({ ph }) => ph === 'X').map(({ name }) => name)).toEqual(['trough run', 'double'])

    const { status, stderr } = await node([...profiled, file], folder, { WARE_TRACE: '.' })
    expect([status, tableOf(stderr)[0][0]]).toEqual([0, 'double'])
    expect(stderr).toContain(`cannot write the trace to ${folder} (EISDIR)`)
  })
})

test('its memory does not grow with the number of runs, though each makes new closures', async () => {
  const folder = projectWith({
    'app.js': `
      import trough from '@ware/trough-compat'
      async function heapAfter(runs) {
        for (let run = 0; run < runs; run++) {
          const held = Array(100).fill(run)
          await new Promise((resolve) => trough().use(async () => held.length).run(0, resolve))
        }
        await new Promise(setImmediate)
        gc()
        return process.memoryUsage().heapUsed
      }
      const before = await heapAfter(2000)
      console.log((await heapAfter(20000) - before) / 20000)`,
  })
  const { stdout, stderr } = await node(['--expose-gc', ...profiled, 'app.js'], folder)
  expect(tableOf(stderr)[0][2]).toBe('22000')
  // Bytes for each run. One kept closure would be over 800.
  expect(Number.parseFloat(stdout)).toBeLessThan(25)
})
