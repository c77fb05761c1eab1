import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, readdirSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { afterAll, describe, expect, test } from 'vitest'
import { DIFFERENCES } from '../../packages/cli/src/detect/rows.js'
import { folderWith, here, node, outputOf, root } from '../support.js'
import { allFive, at, bin, dropInFiles, json, read, real, snapshotOf, standIn, ware, wareInProcess } from './support.js'

/** A project with the real trough 1, and the real trough 2 as a dependency's. */
const projectWith = (files) =>
  folderWith({
    'package.json': json({ dependencies: { trough: '1', modern: '1' } }),
    ...at('node_modules/trough', real.trough1),
    'node_modules/modern/package.json': json({
      name: 'modern',
      version: '1.0.0',
      type: 'module',
      exports: './index.js',
      dependencies: { trough: '2' },
    }),
    'node_modules/modern/index.js': "export * from 'trough'",
    ...at('node_modules/modern/node_modules/trough', real.trough2),
    ...files,
  })

const { falsyError } = DIFFERENCES.trough
const oneRun = "require('trough')().use((count) => count + 1).run(1, () => {})"
const report = async (folder, ...command) => (await wareInProcess(['try', '--', ...command], folder)).stderr

describe.concurrent('the swap', () => {
  test('reaches require, import, child processes and workers, and changes nothing on disk', async () => {
    const folder = projectWith({
      'main.mjs': `
        import { execFileSync } from 'node:child_process'
        import { Worker } from 'node:worker_threads'
        import { trough } from 'modern'
        import old from 'trough'
        import wrap from 'trough/wrap.js'
        trough().use(() => Promise.reject()).run((error) => console.log(error?.code))
        old().run(() => {})
        wrap(() => {}, () => {})()
        execFileSync('sh', ['-c', 'node one.cjs'])
        new Worker('./one.cjs')`,
      'one.cjs': oneRun,
    })
    const temporary = folderWith({})
    const before = snapshotOf(folder)
    expect(await ware(['try', '--', 'node', 'main.mjs'], folder, { TMPDIR: temporary })).toEqual({
      status: 0,
      stdout: 'WARE_FALSY_ERROR\n',
      stderr: `
ware try: swapped 2 copies, which made 5 runs.
  trough 1.0.5  node_modules/trough                      4 runs
  trough 2.2.0  node_modules/modern/node_modules/trough  1 run
The program met 1 listed difference:
  ${falsyError.situation}
    on trough: ${falsyError.original}
    on ware: ${falsyError.here.replaceAll('**', '')}
    in the step (anonymous), defined at main.mjs:7
`,
    })
    expect(snapshotOf(folder)).toEqual(before)
    expect(readdirSync(temporary)).toEqual([])
  })

  test('covers all five, also behind an npm script', async () => {
    const folder = folderWith({
      ...allFive,
      'package.json': json({ scripts: { test: 'node main.cjs' } }),
      'main.cjs': read(here, 'programs/five-originals.cjs'),
    })
    const { stdout, stderr } = await ware(['try', '--', 'npm', '-s', 'test'], folder)
    expect(stdout).toBe('1 2 3 4 5\n')
    expect(stderr).toContain('swapped 5 copies, which made 5 runs')
    expect(stderr).toContain('Those runs met none of the differences that ware try can detect.')
  })

  test("keeps the user's NODE_OPTIONS, and works from a folder whose name has spaces and quotes", async () => {
    const home = join(folderWith({}), `it's "ware" $HOME #1`)
    for (const part of ['bin', 'dist', 'package.json'])
      cpSync(join(root, 'packages/cli', part), join(home, part), { recursive: true })
    symlinkSync(join(root, 'packages/cli/node_modules'), join(home, 'node_modules'))
    const folder = projectWith({
      'main.mjs': "(await import('modern')).trough().run(() => console.log(process.title))",
    })
    const { stdout, stderr } = await node([join(home, 'bin/ware.js'), 'try', 'node', 'main.mjs'], folder, {
      NODE_OPTIONS: '--title=kept',
    })
    expect([stdout, stderr]).toEqual(['kept\n', expect.stringContaining('swapped 1 copy, which made 1 run')])
  })

  test('needs no variable but NODE_OPTIONS, which still works once ware has ended', async () => {
    const folder = projectWith({ 'one.cjs': `${oneRun}; console.log(process.env.NODE_OPTIONS)` })
    const script = `env -i NODE_OPTIONS="$NODE_OPTIONS" '${process.execPath}' one.cjs`
    const { stdout, stderr } = await ware(['try', 'sh', '-c', script], folder)
    expect(stderr).toContain('swapped 1 copy, which made 1 run')
    expect(await node(['one.cjs'], folder, { NODE_OPTIONS: stdout.trim() })).toEqual({ status: 0, stdout, stderr: '' })
  })

  test('reaches CommonJS whose source a loader supplies', async () => {
    const folder = projectWith({
      'loader.mjs': `import { readFileSync } from 'node:fs'
        export async function load(url, context, next) {
          const loaded = await next(url, context)
          return loaded.format === 'commonjs' ? { ...loaded, source: readFileSync(new URL(url)) } : loaded
        }`,
      'main.mjs': "import './one.cjs'",
      'one.cjs': `${oneRun}; require('trough/wrap.js')(() => {}, () => {})()`,
    })
    const { status, stderr } = await ware(['try', 'node', '--no-warnings', '--loader=./loader.mjs', 'main.mjs'], folder)
    expect([status, stderr]).toEqual([0, expect.stringContaining('swapped 1 copy, which made 2 runs')])
  })
})

describe.concurrent('the report', () => {
  test('names a copy that was never loaded, and one that is left alone', async () => {
    const folder = projectWith({
      'package.json': json({ dependencies: { trough: '1', modern: '1', rippleware: '*', myddle: '*' } }),
      ...at('node_modules/rippleware', standIn('rippleware', '0.2.0-alpha.46')),
      ...at('node_modules/myddle', standIn('myddle', '7.0.0')),
    })
    const lines = await report(
      folder,
      'node',
      '-e',
      `${oneRun}; assert.equal(require('rippleware'), 'stand-in 0.2.0-alpha.46')`,
    )
    expect(lines).toMatch(/rippleware 0.2.0-alpha.46 .* left alone: ware matches only rippleware \^0.2.0-alpha.47\n/)
    expect(lines).toMatch(/myddle 7.0.0 .* left alone: ware matches only myddle/)
    expect(lines).toMatch(/trough 2.2.0 .* not swapped, so not tried\n/)
    expect(lines).not.toContain('The command failed')
  })

  test.each([
    ['loads one, and runs nothing', projectWith({}), "require('trough')", 'Nothing ran on ware, so nothing was tried.'],
    ['is in a project with none', folderWith({ 'package.json': '{}' }), '', 'This project has no trough, warewolf'],
    ['is in no project', folderWith({}), '', 'There is no package.json'],
    ['is in a project that is on ware', folderWith({ ...allFive, ...dropInFiles() }), '', 'on ware already'],
  ])('gives no all-clear for a command that %s', async (_case, folder, source, advice) => {
    const lines = await report(folder, 'node', '-e', source)
    expect(lines).toContain(advice)
    expect(lines).not.toContain('met none')
  })

  test('gives none under Jest, which resolves for itself', async () => {
    const folder = projectWith({ 'one.test.js': `test('runs', () => { ${oneRun} })` })
    const { status, stderr } = await ware(
      ['try', '--', join(here, 'node_modules/.bin/jest'), '--cacheDirectory=cache'],
      folder,
    )
    expect([status, stderr]).toEqual([0, expect.stringMatching(/nothing was swapped.*The command ran Jest/s)])
  })

  test('counts the runs of a drop-in that is installed', async () => {
    const folder = folderWith({ ...allFive, ...dropInFiles() })
    expect(await report(folder, 'node', '-e', oneRun)).toMatch(/trough \S+ \(ware's\) +node_modules\/trough +1 run\n/)
  })

  test('shows ten places for a difference, a call by its place, and a name as plain text', async () => {
    const steps = Array.from({ length: 12 }, () => 'trough().use(() => { throw 0 }).run(() => {})')
    const folder = folderWith({
      ...allFive,
      'main.js': `const trough = require('trough')\n${steps.join('\n')}
        require('warewolf')(() => {})(0)
        require('myddle')({}, [Object.defineProperty((_, done) => [done(), done()], 'name', { value: '\\x1b[2Jtwice' })], () => {})
        require('myddle')({}, [JSON.parse], () => {})`,
    })
    const lines = await report(folder, 'node', 'main.js')
    expect(lines).toMatch(/(?: {4}in the step \(anonymous\), defined at main.js:\d+\n){10} {4}and 2 more\n/)
    expect(lines).toContain('in a call at main.js:14\n')
    expect(lines).toContain('twice, defined at main.js:15\n')
    expect(lines).not.toContain('\x1b')
    expect(lines).toContain('in the step parse, defined at an unknown place\n')
  })

  test('says which runs never finished, also in a worker that was terminated', async () => {
    const folder = projectWith({
      'main.js': `const { Worker, isMainThread, parentPort } = require('node:worker_threads')
        const pipeline = require('trough')().use(isMainThread ? function forgets(next) {} : function stalls(next) {})
        pipeline.run(() => {})
        if (isMainThread) {
          pipeline.run(() => {})
          const worker = new Worker(__filename).on('message', () => worker.terminate())
        } else setInterval(() => parentPort.postMessage('ready'))`,
    })
    expect(await report(folder, 'node', 'main.js')).toContain(`3 runs never finished:
  2 runs stopped in the step forgets, defined at main.js:2
  1 run stopped in the step stalls
`)
  })

  test('keeps what a process met before it was killed', async () => {
    const source = "require('trough')().use(() => { throw 0 }).run(() => process.kill(process.pid, 'SIGKILL'))"
    const { status, stderr } = await wareInProcess(['try', '--', 'node', '-e', source], projectWith({}))
    expect([status, stderr]).toEqual([
      'SIGKILL',
      expect.stringMatching(/made 1 run.*1 listed difference.*failed \(SIGKILL\)/s),
    ])
  })
})

describe.concurrent('when nothing was swapped, the report gives one cause', () => {
  const folder = projectWith({
    '.npmrc': 'node-options=--max-old-space-size=4096\nupdate-notifier=false\n',
    'package.json': json({ dependencies: { trough: '1', modern: '1' }, scripts: { build: 'node one.cjs' } }),
    'one.cjs': oneRun,
    'bundle.js': `${real.trough1['index.js']}`.replace("require('./wrap.js')", 'null'),
  })
  const onlyIndirect = projectWith({ 'package.json': json({ dependencies: { modern: '1' } }) })
  rmSync(join(onlyIndirect, 'node_modules/trough'), { recursive: true })

  test.each([
    ['node-options in .npmrc', ['npm', '-s', 'run', 'build'], /^node-options in .npmrc replaced .*: node one.cjs$/],
    ['a script that sets NODE_OPTIONS', ['sh', '-c', 'NODE_OPTIONS= node one.cjs'], /replaced for "NODE_OPTIONS= node/],
    [
      'a child with an environment of its own',
      ['node', '-e', "child_process.fork('one.cjs', { env: {}, execArgv: [] })"],
      /replaced for "node one.cjs"/,
    ],
    ['a bundle', ['node', 'bundle.js'], /^bundle.js has trough bundled into it/],
    ['a crash', ['node', '-e', 'process.exit(3)'], /^The command failed \(3\) before anything was swapped/],
    ['no Node', ['true'], /^No Node process loaded the swap/],
    ['no evidence', ['node', '-e', "child_process.spawn('true', { env: {} })"], /^ware does not know why/],
    ['a dependency that is not used', ['node', '-e', ''], /^The command never loaded modern 1.0.0, and/, onlyIndirect],
  ])('%s', async (_case, command, cause, where = folder) => {
    const [head, ...rest] = (await report(where, ...command)).trim().split('\n')
    expect([head, ...rest.filter((line) => !line.startsWith(' '))]).toEqual([
      expect.stringContaining('nothing was swapped'),
      expect.stringMatching(cause),
    ])
  })
})

describe.concurrent('the command', () => {
  const children = []
  afterAll(() => {
    for (const child of children) child.kill()
  })

  function start(source) {
    const child = spawn(process.execPath, [bin, 'try', '--', 'node', '-e', source], {
      cwd: projectWith({}),
      detached: true,
    })
    children.push(child)
    return { child, ended: once(child, 'close'), stderr: text(child.stderr) }
  }

  test('gets its arguments as text, also those that look like ours', async () => {
    const args = ['two words', `it's "so"`, '$HOME', '`id`', '; echo no', '*', '', '--cwd', '--help', '--']
    const folder = join(
      folderWith({ 'a "b" $c/main.js': 'console.log(JSON.stringify(process.argv.slice(2)))' }),
      'a "b" $c',
    )
    expect(JSON.parse(await outputOf(ware(['try', '--cwd', folder, '--', 'node', 'main.js', ...args])))).toEqual(args)
  })

  test.sequential('is not run without a temporary folder', async () => {
    expect(await wareInProcess(['try', 'true'], here, { TMPDIR: join(here, 'missing') })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^ware: Cannot make a folder in .*missing \(ENOENT\).*\n$/),
    })
  })

  test('has stdin and stdout, and gives the exit code', async () => {
    const { child, ended, stderr } = start(`${oneRun}; process.stdin.pipe(process.stdout); process.exitCode = 7`)
    child.stdin.end('From stdin')
    expect([await text(child.stdout), await ended]).toEqual(['From stdin', [7, null]])
    expect(await stderr).toContain('The command failed (7). See whether it does so without ware too.')
  })

  const waiting = `${oneRun}; process.stdin.resume(); console.log('ready')`

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('is ended by %s, and after the report so is ware', async (signal) => {
    const { child, ended, stderr } = start(waiting)
    await once(child.stdout, 'data')
    child.kill(signal)
    expect(await ended).toEqual([null, signal])
    expect(await stderr).toContain('made 1 run')
  })

  test.each([
    ['ware alone', (pid) => pid],
    ['the whole group, as Ctrl-C does', (pid) => -pid],
  ])('gets a signal once when it is sent to %s, and keeps control', async (_case, targetOf) => {
    const { child, ended } = start(`
      let count = 0
      process.on('SIGINT', () => count++ || setTimeout(() => process.exit(40 + count), 500))
      ${waiting}`)
    await once(child.stdout, 'data')
    process.kill(targetOf(child.pid), 'SIGINT')
    expect(await ended).toEqual([41, null])
  })
})
