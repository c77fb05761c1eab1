import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { bin, json } from '../tests/cli/support.js'
import { folderWith, outputOf, root, run } from '../tests/support.js'
import { toolsFolder } from './tools.js'

// A command that passes alone passes under `ware try` and `ware profile`, and is swapped. Node 20 has only
// `module.register`, and the later ones have `registerHooks`.

const registry = new URL((await outputOf(run('npm', ['config', 'get', 'registry']))).trim())
const UNIFIEDS = { unified: '11', 'unified-9': 'npm:unified@9' }
const tools = toolsFolder({
  ...UNIFIEDS,
  next: '15',
  react: '19',
  'react-dom': '19',
  vitest: '5',
  'yarn-4.9': 'npm:@yarnpkg/cli-dist@4.9',
  'yarn-4': 'npm:@yarnpkg/cli-dist@4',
})
const nodes = [
  [20, dirname(process.execPath)],
  ...[22, 24].map((major) => [major, join(toolsFolder({ node: String(major) }), 'node_modules/.bin')]),
]

const settings = {
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
  YARN_ENABLE_TELEMETRY: 'false',
  YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
  YARN_GLOBAL_FOLDER: folderWith({}),
  YARN_NPM_REGISTRY_SERVER: registry.href.replace(/\/$/, ''),
  YARN_UNSAFE_HTTP_WHITELIST: registry.hostname,
  npm_config_update_notifier: 'false',
  // Vitest sets it to `test`.
  NODE_ENV: undefined,
}

/** Its plugin fails with a falsy value, which trough lets pass. So the result shows whether that was swapped. */
const probe = (unified) =>
  `await ${unified}().use(function planted() { return () => Promise.reject() }).run({ type: 'root' })
    .then(() => 'on trough', () => 'on ware')`

const bothUnifieds = `import { unified } from 'unified'
  import unified9 from 'unified-9'
  console.log(${probe('unified')}, ${probe('unified9')})`

/** A project that has all of `tools` installed. */
function projectWith(files, manifest = {}) {
  const folder = folderWith({ 'package.json': json({ name: 'site', dependencies: UNIFIEDS, ...manifest }), ...files })
  symlinkSync(join(tools, 'node_modules'), join(folder, 'node_modules'))
  return folder
}

const plain = projectWith({ 'main.mjs': bothUnifieds })

const requiring = projectWith({
  'main.cjs': `const { unified } = require('unified');
    (async () => console.log(${probe('unified')}))()`,
})

const vitestSite = projectWith({
  'one.test.mjs': `import { unified } from 'unified'
    test('runs', async () => {
      console.log(${probe('unified')})
      // Errors are of this file's realm: the drop-in's, and one that must not be reported as foreign.
      for (const step of [() => Promise.reject(), () => new Error('Plain')]) {
        await expect(unified().use(() => step).run({ type: 'root' })).rejects.toBeInstanceOf(Error)
      }
    })`,
})

const turboSite = projectWith(
  {
    'package-lock.json': json({ lockfileVersion: 3, packages: {} }),
    'turbo.json': json({ tasks: { build: { inputs: ['main.mjs'] } } }),
    'main.mjs': bothUnifieds,
  },
  { packageManager: 'npm@10.9.0', scripts: { build: 'node main.mjs' } },
)
const turbo = [join(root, 'node_modules/.bin/turbo'), 'run', 'build']

// Inside `tools`, because Next bundles a package that it finds through a link.
const nextSite = join(tools, 'site')
const yarnSites = ['yarn-4.9', 'yarn-4'].map((name) => ({
  name,
  yarn: ['node', join(tools, 'node_modules', name, 'bin/yarn.js')],
  folder: folderWith({ 'package.json': json({ dependencies: UNIFIEDS }), 'yarn.lock': '', 'main.mjs': bothUnifieds }),
}))

beforeAll(async () => {
  mkdirSync(join(nextSite, 'pages'), { recursive: true })
  const files = {
    'package.json': json({ dependencies: UNIFIEDS }),
    'next.config.js': 'module.exports = { experimental: { cpus: 1 }, outputFileTracingExcludes: { "*": ["**"] } }',
    'own.cjs': 'globalThis.own = "preloaded"',
    'pages/index.js': `import { unified } from 'unified'
      export async function getStaticProps() {
        console.log(${probe('unified')}, globalThis.own)
        return { props: {} }
      }
      export default function Page() { return null }`,
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(nextSite, name), text)
  for (const { yarn, folder } of yarnSites) await outputOf(run(yarn[0], [yarn[1], 'install'], folder, settings))
})

describe.each(nodes)('on Node %i', (major, path) => {
  const runIn = (folder, [program, ...args], env = {}) =>
    run(program, args, folder, { ...settings, PATH: path + delimiter + process.env.PATH, ...env })

  /** Runs a command under both, and gives the report of `ware try`. A row for set-up shows that unified was wrapped. */
  async function expectSwapped(folder, command, printed, { env = {}, row = / \(set-up\) / } = {}) {
    const reports = {}
    for (const name of ['try', 'profile']) {
      const { status, stdout, stderr } = await runIn(folder, ['node', bin, name, '--', ...command], env)
      expect([status, stdout], stderr).toEqual([0, expect.stringContaining(printed)])
      reports[name] = stderr
    }
    expect(reports.try).toMatch(/ware try: swapped .*The program met 1 listed difference/s)
    expect(reports.profile).toMatch(row)
    return reports.try
  }

  test('a script', async () => {
    const version = await outputOf(runIn(plain, ['node', '-p', "process.version + !!require('module').registerHooks"]))
    expect(version).toMatch(new RegExp(`^v${major}\\..*${major > 20}`))
    expect(await outputOf(runIn(plain, ['node', 'main.mjs']))).toBe('on trough on trough\n')
    await expectSwapped(plain, ['node', 'main.mjs'], 'on ware on ware')
  })

  test('a script that requires an ES module', async () => {
    if (major > 20) return void (await expectSwapped(requiring, ['node', 'main.cjs'], 'on ware'))
    expect(await runIn(requiring, ['node', bin, 'try', 'node', 'main.cjs'])).toEqual({
      status: 0,
      stdout: 'on trough\n',
      stderr: expect.stringMatching(/unified\/index.js is an ES module that was required.*\nware does not know/),
    })
  })

  test('Next 15, with a --require of its own', async () => {
    const command = ['node', join(tools, 'node_modules/next/dist/bin/next'), 'build', '--no-lint']
    await expectSwapped(nextSite, command, 'on ware preloaded', { env: { NODE_OPTIONS: '--require ./own.cjs' } })
  })

  test.each(['vmThreads', 'vmForks'])("Vitest's pool %s", async (pool) => {
    // Vitest 5 needs Node 22.
    const vitest = join(major > 20 ? tools : root, 'node_modules/vitest/vitest.mjs')
    const command = ['node', vitest, 'run', '--globals', '--reporter=verbose', `--pool=${pool}`]
    // It loads what the test file imports by itself, so unified is not wrapped.
    expect(await expectSwapped(vitestSite, command, 'on ware', { row: /^one.test.mjs/m })).toContain('Add --pool=forks')
  })

  test('Turborepo, and then its cache', async () => {
    await expectSwapped(turboSite, [...turbo, '--force'], 'on ware on ware')
    expect((await runIn(turboSite, ['node', bin, 'try', ...turbo])).stderr).toMatch(/nothing was swapped.*add --force/s)
  })

  test.each(yarnSites)("Plug'n'Play of $name", async ({ yarn, folder }) => {
    const report = await expectSwapped(folder, [...yarn, 'node', 'main.mjs'], 'on ware on ware')
    expect(report).toContain('swapped 2 copies')
  })
})
