import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { text } from 'node:stream/consumers'
import { buildSync } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { rowsIn } from './profile-table.js'
import { folderWith, here, node, outputOf, projectWith, root, run } from './support.js'

const profiled = ['--import', '@ware/core/profile']
const namesIn = (stderr) => rowsIn(stderr).map(({ name }) => name)
const tablesIn = (stderr) => stderr.match(/^ware profile: .* running in steps/gm)?.length ?? 0
const eventsIn = (folder) => JSON.parse(readFileSync(join(folder, 'trace.json'), 'utf8')).traceEvents
const stepsIn = (folder) => eventsIn(folder).filter(({ args }) => args.location)

/** Source for a program's own measure of its work, which a loaded machine stretches as it does the profiler's. */
const measuring = `
  let measured = 0
  function compute(milliseconds) {
    const start = performance.now()
    while (performance.now() - start < milliseconds);
    measured += performance.now() - start
  }
  process.on('exit', () => console.log(measured))`

/** Source for `step(name)`, which runs a step of that name. */
const stepping = `
  import { mark } from '@ware/core'
  import trough from '@ware/trough-compat'
  const step = (name, fn = () => {}) => trough().use(mark(fn, { name })).run(() => {})
  const stayAlive = () => setTimeout(() => {}, 100_000)`

function expectNear(time, measured) {
  expect(time / Number(measured)).toBeGreaterThan(0.8)
  expect(time / Number(measured)).toBeLessThan(1.2)
}

/** Starts a program in a process group of its own, as a shell does, and signals the group once it has printed. */
async function interrupt(signal, args, cwd, env = {}) {
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, WARE_TRACE: '', ...env },
    detached: true,
    timeout: 110_000,
    killSignal: 'SIGKILL',
  })
  let stdout = ''
  child.stdout.on('data', (data) => {
    stdout += data
  })
  child.stdout.once('data', () => process.kill(-child.pid, signal))
  const [stderr, [status, endedBy]] = await Promise.all([text(child.stderr), once(child, 'close')])
  return { ending: endedBy ?? status, stdout, stderr }
}

describe.concurrent('on remark-cli, over a folder of Markdown', () => {
  const sample = readFileSync(join(root, 'examples/remark/sample.md'), 'utf8')
  const folder = projectWith({
    'docs/a.md': sample,
    'docs/b.md': sample,
    'docs/more/c.md': sample,
    'computes.js': `import { wrap } from '@ware/trough-compat'
      const rule = async () => { await null; compute(150) }
      export default (asRule) => asRule?.lint ? (tree, file, next) => wrap(rule, next)(tree, file) : rule
      ${measuring}`,
    'waits.js': `import { stat } from 'node:fs/promises'
      export default () => async () => void (await stat('.'))`,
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

  test.each([
    ['./waits.js', './computes.js'],
    ['./computes.js', './waits.js'],
    ['./waits.js', './computes.js=lint:true'],
    ['./computes.js=lint:true', './waits.js'],
  ])('it names the steps, and the rule that computes after an await has that time: %s, %s', async (...planted) => {
    const { status, stdout, stderr } = await remark(profiled, ...planted)
    const rows = rowsIn(stderr)
    expect(status).toBe(0)
    const rule = rows.find(({ name }) => name === 'rule')
    expect(rule).toMatchObject({ location: 'computes.js:2', calls: 3 })
    expectNear(rule.running, stdout)
    expect(rows).toContainEqual(
      expect.objectContaining({ name: 'parse', location: expect.stringMatching(/^unified-engine\/.*:\d+$/), calls: 3 }),
    )
    expect(stderr).not.toContain('pending at exit')
  })

  test('it names a plugin that never calls next, and leaves the exit code as it was', async () => {
    const [plain, { status, stdout, stderr }] = await Promise.all(
      [[], profiled].map((flags) => remark(flags, './stalled.js')),
    )
    expect(stderr.match(/^pending at exit.*/m)[0]).toMatch(
      /^pending at exit: stalled.js \(stalled.js:3\) never called next, 3 times, in \d+ ms on average$/,
    )
    expect([status, stdout]).toEqual([plain.status, plain.stdout])
  })
})

describe.concurrent.each([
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
    expect(rowsIn(stderr)).toMatchObject([{ name: 'double', location: `${file}:2`, calls: 1 }])
  })

  test('WARE_TRACE writes a trace, or says why it cannot', async () => {
    const folder = projectWith({ [file]: program('process.chdir("..")') })
    await outputOf(node([...profiled, file], folder, { WARE_TRACE: 'trace.json' }))
    expect(
      eventsIn(folder)
        .filter(({ ph }) => ph === 'X')
        .map(({ name }) => name),
    ).toEqual(['trough run', 'double'])

    const { status, stderr } = await node([...profiled, file], folder, { WARE_TRACE: '.' })
    expect([status, namesIn(stderr)]).toEqual([0, ['double']])
    expect(stderr).toContain(`cannot write the trace to ${folder} (EISDIR)`)
  })
})

test.concurrent('its memory does not grow with the number of runs, though each makes new closures', async () => {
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
  expect(rowsIn(stderr)[0].calls).toBe(22000)
  // Bytes for each run. One kept closure would be over 800.
  expect(Number.parseFloat(stdout)).toBeLessThan(100)
})

test('of 50 overlapping runs, the step that computes comes first, and no figure is more than the clock', async () => {
  const folder = projectWith({
    'app.js': `${measuring}
      import { stat } from 'node:fs/promises'
      import { pipeline } from '@ware/core'
      const steps = pipeline()
        .use(async function waits() { await stat('.') })
        .use(async function computes() { await null; compute(10) })
      await Promise.all(Array.from({ length: 50 }, () => steps.run()))`,
  })
  const { stdout, stderr } = await node([...profiled, 'app.js'], folder)
  const [computes, waits] = rowsIn(stderr)
  expect([computes.name, waits.name]).toEqual(['computes', 'waits'])
  expectNear(computes.running, stdout)
  expect(computes.running + waits.running + waits.waiting).toBeLessThan(
    Number(/of (\S+) ms on the clock/.exec(stderr)[1]),
  )
})

test.concurrent.each([
  ['runSync', 'const steps = pipeline().use(() => steps.runSync()); steps.runSync()'],
  ['run', 'const steps = pipeline().use(() => steps.run()); await steps.run()'],
  [
    'a wrapper',
    'const steps = pipeline().around((value, next) => next(value)).use(() => steps.run()); await steps.run()',
  ],
])('endless recursion through %s meets the limit of depth before that of the stack', async (_name, source) => {
  const folder = projectWith({
    'app.js': `import { pipeline } from '@ware/core'
      import myddle from '@ware/myddle-compat'
      import trough from '@ware/trough-compat'
      try { ${source} } catch (error) { console.log(error.code) }`,
  })
  expect(await outputOf(node([...profiled, 'app.js'], folder))).toBe('WARE_TOO_DEEP\n')
})

test('a step that is pending for a second when the process exits shows that second', async () => {
  const folder = projectWith({
    'app.js': `${stepping}
      import { writeSync } from 'node:fs'
      let start
      step('stalled', () => new Promise(() => (start = performance.now())))
      // The first use of the console is slow, and would add to the wait.
      setTimeout(() => (writeSync(1, String(performance.now() - start)), process.exit()), 1000)`,
  })
  const { stdout, stderr } = await node([...profiled, 'app.js'], folder)
  expectNear(rowsIn(stderr)[0].waiting, stdout)
  expectNear(Number(/never settled, in (\d+) ms/.exec(stderr)[1]), stdout)
})

describe.concurrent('locations follow source maps', () => {
  const source = `import trough from '@ware/trough-compat'
    interface Unused {
      field: string
    }
    trough()
      .use(function first(value: number) { return value })
      .use((value: number): number => value)
      .run(1, () => {})`
  const locationsIn = ({ stderr }) =>
    rowsIn(stderr)
      .map(({ location }) => location)
      .sort()

  test.each(['app.ts', 'app.cts'])('of %s under tsx', async (file) => {
    const outcome = await node(['--import', 'tsx', ...profiled, file], projectWith({ [file]: source }))
    expect(locationsIn(outcome)).toEqual([`${file}:6`, `${file}:7`])
  })

  test.each(['linked', 'inline'])('of a minified bundle, whose map is %s', async (sourcemap) => {
    const folder = projectWith({ 'my src/app.ts': source })
    const options = { bundle: true, minify: true, format: 'esm', outfile: 'dist/bundle.js', sourcemap }
    buildSync({ ...options, entryPoints: ['my src/app.ts'], absWorkingDir: folder })
    expect(locationsIn(await node([...profiled, 'dist/bundle.js'], folder))).toEqual([
      'my src/app.ts:6',
      'my src/app.ts:7',
    ])
  })
})

test.concurrent.each(['on', 'prependListener'])('a program that runs a step in beforeExit ends: %s', async (method) => {
  const folder = projectWith({
    'app.js': `${stepping}
      let count = 0
      process.${method}('beforeExit', () => (++count < 100 ? step('flush') : process.exit()))
      process.on('exit', () => console.log(count))`,
  })
  const { stdout, stderr } = await node([...profiled, 'app.js'], folder)
  expect([stdout, namesIn(stderr)]).toEqual(['1\n', ['flush']])
})

test.concurrent('under the permission model it runs, with no locations', async () => {
  const flag = process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission'
  const folder = projectWith({ 'app.js': `${stepping}\nstep('allowed')` })
  const { status, stderr } = await node([flag, '--allow-fs-read=*', ...profiled, 'app.js'], folder, { WARE_TRACE: 't' })
  expect([status, rowsIn(stderr)]).toMatchObject([0, [{ name: 'allowed', location: '(unknown)' }]])
  expect(stderr).toContain('(ERR_ACCESS_DENIED)')
})

describe.concurrent.each(['SIGINT', 'SIGTERM'])('on %s', (signal) => {
  const reraise = `process.kill(process.pid, '${signal}')`

  test.each([
    ['has no handler', '', ['early']],
    ['has removed its handler', `process.on('${signal}', String).off('${signal}', String)`, ['early']],
    ['exits in its handler', `process.on('${signal}', () => { step('late'); process.exit(7) })`, ['early', 'late']],
    [
      'shuts down in its own time',
      `process.on('${signal}', () => setTimeout(() => { step('late'); clearTimeout(timer) }, 50))`,
      ['early', 'late'],
    ],
    [
      'raises it again from its handler',
      `process.once('${signal}', () => { clearTimeout(timer); ${reraise}; console.log('too far') })`,
      ['early'],
    ],
    [
      'ends only if no other listener is there',
      `process.on('${signal}', function polite() {
        if (process.listenerCount('${signal}') === 1) process.off('${signal}', polite), ${reraise}
      })`,
      ['early'],
    ],
  ])('a program that %s prints one table, and ends as it would have', async (_name, handling, names) => {
    const folder = projectWith({
      'app.js': `${stepping}\nconst timer = stayAlive()\nstep('early')\n${handling}\nconsole.log('ready')`,
    })
    const [plain, { ending, stdout, stderr }] = await Promise.all(
      [[], profiled].map((flags) => interrupt(signal, [...flags, 'app.js'], folder)),
    )
    expect([ending, stdout]).toEqual([plain.ending, plain.stdout])
    expect([tablesIn(stderr), namesIn(stderr).sort()]).toEqual([1, names])
  })

  test('a program whose last step is busy still ends by it', async () => {
    const send = `execFileSync(process.execPath, ['-e', 'process.kill(process.ppid, "${signal}")'])`
    const folder = projectWith({
      'app.js': `${stepping}\nimport { execFileSync } from 'node:child_process'\nstep('busy', () => ${send})`,
    })
    const { ending, stderr } = await interrupt(signal, [...profiled, 'app.js'], folder)
    expect([ending, namesIn(stderr)]).toEqual([signal, ['busy']])
  })
})

describe.concurrent('with several processes and workers', () => {
  const folder = projectWith({
    'package.json': JSON.stringify({
      type: 'module',
      scripts: { both: 'node one.js first && cd sub && node ../one.js second' },
    }),
    'sub/empty': '',
    'one.js': `${stepping}\nstep(process.argv[2])`,
    'cluster.js': `${stepping}
      import cluster from 'node:cluster'
      if (cluster.isPrimary) for (let count = 0; count < 4; count++) cluster.fork()
      else step('serve'), cluster.worker.disconnect()`,
    'server.js': `${stepping}
      import { fork } from 'node:child_process'
      import { once } from 'node:events'
      stayAlive()
      if (process.send) step('serve'), process.send('ready')
      else await Promise.all([1, 2].map(() => once(fork('server.js'), 'message'))), console.log('ready')`,
    'outlived.js': `
      import { spawn } from 'node:child_process'
      spawn(process.execPath, ['one.js', 'last'], { stdio: 'inherit' }).unref()`,
    'workers.js': `${stepping}
      import { once } from 'node:events'
      import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads'
      const start = (name) => new Worker(new URL(import.meta.url), { workerData: name })
      if (isMainThread) {
        await once(start('ended'), 'exit')
        const terminated = start('terminated')
        await once(terminated, 'message')
        await terminated.terminate()
        await once(start('left'), 'message')
        process.exit()
      }
      step(workerData, (_next) => parentPort.postMessage('begun'))
      if (workerData !== 'ended') stayAlive()`,
    'launcher.js': `
      import { spawn } from 'node:child_process'
      import { once } from 'node:events'
      import { collectProfiles } from '@ware/core/profile'
      const { env, finish } = collectProfiles({ trace: process.env.TRACE })
      const NODE_OPTIONS = '--import ' + import.meta.resolve('@ware/core/profile')
      process.on('SIGINT', () => {}).on('SIGTERM', () => {})
      const [command, ...args] = process.argv.slice(2)
      await once(spawn(command, args, { stdio: 'inherit', env: { ...process.env, ...env, NODE_OPTIONS } }), 'exit')
      await finish()`,
  })
  const NODE_OPTIONS = `--import ${JSON.stringify(join(root, 'packages/core/dist/profile.js'))}`
  const launchers = {
    NODE_OPTIONS: (command, trace) => [command, { NODE_OPTIONS, WARE_TRACE: trace }],
    'a launcher': (command, trace) => [[process.execPath, 'launcher.js', ...command], { TRACE: trace }],
  }

  describe.each(Object.keys(launchers))('through %s', (launcher) => {
    async function expectProfile(
      command,
      steps,
      processes,
      start = ([file, ...args], env) => run(file, args, folder, env),
    ) {
      const [output, temporary] = [
        folderWith({ 'trace.json': '{"traceEvents":["stale"],"otherData":{}}' }),
        folderWith({}),
      ]
      const [line, env] = launchers[launcher](command, relative(folder, join(output, 'trace.json')))
      const { stderr } = await start(line, { ...env, TMPDIR: temporary })

      expect(
        stepsIn(output)
          .map(({ name }) => name)
          .sort(),
        stderr,
      ).toEqual(steps)
      expect(new Set(stepsIn(output).map(({ pid, tid }) => `${pid} ${tid}`)).size).toBe(steps.length)
      expect(
        rowsIn(stderr)
          .flatMap(({ name, calls }) => Array(calls).fill(name))
          .sort(),
      ).toEqual(steps)
      expect(tablesIn(stderr)).toBe(launcher === 'a launcher' ? 1 : processes)
      expect(stderr).not.toContain('no step ran')
      expect(readdirSync(output)).toEqual(['trace.json'])
      expect(readdirSync(temporary).filter((name) => name.startsWith('ware'))).toEqual([])
    }

    test('a cluster', () => expectProfile([process.execPath, 'cluster.js'], Array(4).fill('serve'), 4))
    test('npm run', () => expectProfile(['npm', 'run', 'both'], ['first', 'second'], 2))
    test('workers, however they end', () =>
      expectProfile([process.execPath, 'workers.js'], ['ended', 'left', 'terminated'], 1))
    test('a child that outlives its parent', () => expectProfile([process.execPath, 'outlived.js'], ['last'], 1))
    test.each(['SIGINT', 'SIGTERM'])('servers that %s ends', (signal) =>
      expectProfile([process.execPath, 'server.js'], ['serve', 'serve'], 2, ([, ...args], env) =>
        interrupt(signal, args, folder, env),
      ),
    )

    test('if none runs a step, that is said once', async () => {
      const [[file, ...args], env] = launchers[launcher]([
        process.execPath,
        '-e',
        'child_process.execSync("node -e 0", { stdio: "inherit" })',
      ])
      expect((await run(file, args, folder, env)).stderr).toMatch(/^\nware profile: no step ran.*\n$/)
    })
  })
})
