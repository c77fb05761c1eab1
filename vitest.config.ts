import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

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
    execArgv: ['--expose-gc'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    coverage: {
      include: ['packages/*/src/**/*.ts'],
      reporter: [['text', { skipFull: true }], 'text-summary'],
      thresholds: { 100: true },
    },
  },
})
