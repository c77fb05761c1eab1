import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { expect, test } from 'vitest'
import { bundleText } from '../bench/bundled.js'
import { listen } from '../conformance/server.js'
import { manifests, outputOf, projectWith, root, run } from '../tests/support.js'
import { openPage, PLAYWRIGHT } from './chromium.js'
import { toolsFolder } from './tools.js'

const tools = toolsFolder({ bun: '1.5.0', deno: '2.9.6', node: '24', ...PLAYWRIGHT })

const corpus = join(root, 'conformance/corpus')
const corpora = Object.fromEntries(
  readdirSync(corpus).map((file) => [basename(file, '.jsonl'), readFileSync(join(corpus, file), 'utf8')]),
)

const source = `
  import { observe, watchdog } from '@ware/core/observe'
  import { replayAll } from '../conformance/replay.ts'
  import runEveryPackage from '../tests/programs/every-package.cjs'
  const corpora = ${JSON.stringify(corpora)}
  const modules = { ${manifests.map(({ name }) => `'${name}': await import('${name}')`)} }

  const plain = await replayAll(corpora)
  let runs = 0
  const stops = [observe(({ type }) => type === 'run:start' && runs++), watchdog(60000)]
  const observed = await replayAll(corpora)
  for (const stop of stops) stop()
  const result = { plain, observed, wasObserved: runs >= 1000, packages: await runEveryPackage((name) => modules[name]) }`

const allRight = { total: 1000, wrong: [] }
const expected = { plain: allRight, observed: allRight, wasObserved: true, packages: '1 2 3 4 5 6' }

test.each([
  ['Node 20', () => process.execPath, [], /^v20\./],
  ['Node 24', () => join(tools, 'node_modules/.bin/node'), [], /^v24\./],
  ['Bun', () => join(tools, 'node_modules/.bin/bun'), ['--no-install'], /^1\./],
  ['Deno', () => join(tools, 'node_modules/.bin/deno'), ['run', '--allow-read'], /^deno 2\./],
])('the scenarios pass on %s', async (_name, binary, flags, version) => {
  // The packages stay outside the bundle, for the runtime to resolve.
  const program = bundleText(`${source}\nconsole.log(JSON.stringify(result))`, { external: ['@ware/*'] })
  const folder = projectWith({ 'main.js': program })
  const env = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }
  expect(await outputOf(run(binary(), ['--version'], folder, env))).toMatch(version)
  expect(JSON.parse(await outputOf(run(binary(), [...flags, 'main.js'], folder, env)))).toEqual(expected)
})

test.each([
  ['Node 20', () => process.execPath],
  ['Node 24', () => join(tools, 'node_modules/.bin/node')],
])('100,000 runs on one signal leave the heap flat on %s', async (_name, binary) => {
  const bytesPerRun = await outputOf(run(binary(), ['--expose-gc', 'programs/long-lived-signal.js']))
  expect(Number.parseFloat(bytesPerRun)).toBeLessThan(10)
})

test('the scenarios pass in Chromium, under a policy that forbids eval', async () => {
  const ending = `
    try { new Function('') } catch (error) { result.refusal = error.name }
    document.body.append(Object.assign(document.createElement('output'), { textContent: JSON.stringify(result) }))`
  const script = bundleText(source + ending, { platform: 'browser' })
  const origin = await listen(({ url }, response) => {
    const isScript = url === '/main.js'
    response.setHeader('content-security-policy', "default-src 'none'; script-src 'self'")
    response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html')
    response.end(isScript ? script : '<!doctype html><body><script type="module" src="/main.js"></script>')
  })

  const page = await openPage(tools)
  const crashed = new Promise((_resolve, reject) => page.once('pageerror', reject))
  await page.goto(origin)
  const text = await Promise.race([page.textContent('output', { timeout: 300_000 }), crashed])
  expect(JSON.parse(text)).toEqual({ ...expected, refusal: 'EvalError' })
})
