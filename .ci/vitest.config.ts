import { defineConfig } from 'vitest/config'
import main from '../vitest.config.js'

export default defineConfig({
  resolve: main.resolve,
  test: {
    include: ['.ci/*.test.ts', 'conformance/mixed-copies.test.ts'],
    execArgv: ['--expose-gc'],
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
})
