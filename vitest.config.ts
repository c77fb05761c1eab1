import { fileURLToPath } from 'node:url'
import { defaultExclude, defineConfig } from 'vitest/config'

const packages = fileURLToPath(new URL('packages', import.meta.url))

export default defineConfig({
  resolve: {
    // What a test imports is the source. What it bundles or runs in another process is the build.
    alias: [
      { find: /^@ware\/([\w-]+)$/, replacement: `${packages}/$1/src/index` },
      { find: /^@ware\/([\w-]+)\/(\w+)$/, replacement: `${packages}/$1/src/$2` },
    ],
  },
  test: {
    include: ['{packages,conformance,tests}/**/*.test.ts'],
    // .ci/run has this one, which repeats four long suites.
    exclude: [...defaultExclude, 'conformance/mixed-copies.test.ts'],
    // By default, one core is left idle.
    maxWorkers: '100%',
    execArgv: ['--expose-gc'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    coverage: {
      include: ['packages/*/src/**/*.ts'],
      reporter: [['text', { skipFull: true }], 'text-summary'],
      // These run only inside the processes of a user's command, where the tests reach them and coverage does not.
      exclude: ['packages/cli/src/swap/{facades,hooks,imports,loaders,originals,preload,scout,swapper}.ts'],
      thresholds: {
        'packages/{core,*-compat}/src/**': { 100: true },
        // The rest is how the command takes signals and ends, which is tested from outside too.
        'packages/cli/src/**': { statements: 95, branches: 92, functions: 95, lines: 95 },
      },
    },
  },
})
