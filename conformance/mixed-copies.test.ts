import { createRequire } from 'node:module'
import { describe, expect, test, vi } from 'vitest'

// The other suites again, where each call of a function of core goes to one of two copies: the source, or the CommonJS
// build. The flavours run on the build's engine.

const mix = vi.hoisted(() => {
  let seed = 1

  function either(...functions) {
    return (...args) => {
      seed = (seed * 48_271) % 2_147_483_647
      return functions[(seed >> 8) % 2](...args)
    }
  }
  return (one, other) =>
    Object.fromEntries(
      Object.entries(one).map(([name, value]) => [
        name,
        /^[a-z]/.test(name) ? either(value, other[name]) : other[name],
      ]),
    )
})

const built = createRequire(import.meta.url)
vi.mock('@ware/core', async (source) => mix(await source(), built('@ware/core')))
vi.mock('@ware/core/connect', async (source) => mix(await source(), built('@ware/core/connect')))
vi.mock('@ware/core/interop', async (source) => mix(await source(), built('@ware/core/interop')))
vi.mock('@ware/core/koa', async (source) => mix(await source(), built('@ware/core/koa')))
vi.mock('@ware/core/observe', async (source) => mix(await source(), built('@ware/core/observe')))
vi.mock('@ware/core/engine', () => ({ ...built('@ware/core/engine') }))

describe('the guarantees', async () => void (await import('./guarantees.test.js')))
describe('the interop pairs', async () => void (await import('./interop.test.js')))
describe('the comparison with Express and Connect', async () => void (await import('./connect-comparison.test.js')))
describe('the comparison with Koa', async () => void (await import('./koa-comparison.test.js')))

test('both copies have taken part', async () => {
  const { pipeline } = await import('@ware/core')
  const prototypes = new Set(Array.from({ length: 20 }, () => Object.getPrototypeOf(pipeline())))
  expect(prototypes.size).toBe(2)
})
