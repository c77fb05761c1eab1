import { readFileSync } from 'node:fs'
import { compileFunction } from 'node:vm'
import { gunzipSync } from 'node:zlib'
import { pipeline, stop } from '@ware/core'
import * as connect from '@ware/core/connect'
import { toFunction } from '@ware/core/interop'
import * as koa from '@ware/core/koa'
import express from 'express'
import { describe, expect, test, vi } from 'vitest'
import { serve } from './server.js'
import { throwing, thrownBy } from './support.js'

// Pipelines of different releases in each other. releases/ has core as it was at each commit, bundled by esbuild.

function load(commit) {
  const module = {}
  const source = gunzipSync(readFileSync(new URL(`releases/core-${commit}.cjs.gz`, import.meta.url)))
  compileFunction(String(source), ['module'])(module)
  return module.exports
}

const first = load('a731f55')
const second = load('1dbefe0')

/** All that a release with other internals may show of a pipeline. */
const CONTRACT = Symbol.for('ware.contract.1')
const asLater = (steps) => ({ [CONTRACT]: steps[CONTRACT] })

const error = new Error('failed')
const double = (count) => count * 2
const neverContinues = () => {}

function expectOtherRelease(action) {
  const thrown = thrownBy(action)
  expect(thrown).toMatchObject({ code: 'WARE_INVALID_ARGUMENT', message: expect.stringContaining('Upgrade every') })
  expect(thrown).not.toBeInstanceOf(TypeError)
}

describe.each([
  ['the first release', first, (steps) => steps],
  ['the second release', second, (steps) => steps],
  ['a later release', { pipeline, stop, connect, koa }, asLater],
])('a pipeline of %s', (_name, release, shown) => {
  const of = (step) => shown(release.pipeline().use(step))

  test('gives its value or its error under use, tap and add', async () => {
    expect(pipeline().use(of(double)).tap(of(double)).runSync(1)).toBe(2)
    expect(
      await pipeline()
        .add({ b: of(async ({ a }) => a + 1) })
        .run({ a: 1 }),
    ).toEqual({ a: 1, b: 2 })
    await expect(
      pipeline()
        .use(of(throwing(error)))
        .run(),
    ).rejects.toBe(error)
  })

  test('keeps its stop to itself', () => {
    expect(pipeline().use(of(release.stop)).use(double).runSync(2)).toBe(4)
  })

  test('is aborted with the run', async () => {
    let seen
    const waiting = of((_value, { signal }) => new Promise(() => (seen = signal)))
    await expect(pipeline().use(waiting).run(1, { timeout: 1 })).rejects.toMatchObject({ code: 'WARE_TIMEOUT' })
    expect(seen.reason.code).toBe('WARE_TIMEOUT')
  })

  test('is refused where its steps are needed', () => {
    expectOtherRelease(() => pipeline().include(of(double)))
    expectOtherRelease(() => pipeline().when(Boolean, of(double)))
    expectOtherRelease(() => pipeline().hold(String, () => of(double)))
    expectOtherRelease(() => koa.fromStep(of(double)))
  })

  describe.skipIf(release === first)('with an env or converted middleware', () => {
    test('is given the env', async () => {
      expect(
        await pipeline()
          .use(of((_value, { env }) => env))
          .run(1, { env: 'env' }),
      ).toBe('env')
    })

    test("ends this run when Koa's middleware does not continue", async () => {
      const later = vi.fn()
      const guards = shown(release.pipeline().around(release.koa.toWrapper(neverContinues)))
      await koa.fromStep(pipeline().use(pipeline().tap(guards)).tap(later))({}, later)
      await expect(toFunction(guards)({})).rejects.toMatchObject({ code: 'WARE_NOT_CONTINUED' })
      expect(later).not.toHaveBeenCalled()
    })

    test("ends this run when Express's middleware answers", async () => {
      const later = vi.fn()
      const { promise: unwound, resolve } = withResolvers()
      const steps = pipeline()
        .around((value, next) => next(value).finally(resolve))
        .tap(of(release.connect.toStep((_req, res) => res.sendStatus(401))))
        .tap(later)
      const request = await serve(express().use(connect.fromStep(steps), later))
      expect((await request()).status).toBe(401)
      await unwound
      expect(later).not.toHaveBeenCalled()
    })
  })
})

function withResolvers() {
  let resolve
  return { promise: new Promise((given) => (resolve = given)), resolve }
}

test('a guard of a later release is not passed by a catch', async () => {
  const later = vi.fn()
  const guarded = asLater(pipeline().guard(Boolean))
  for (const steps of [pipeline().use(guarded), pipeline().use(throwing(error)).use(guarded)]) {
    await expect(steps.catch(later).use(later).run(false)).rejects.toMatchObject({ code: 'WARE_REFUSED' })
  }
  expect(later).not.toHaveBeenCalled()
  expect(pipeline().use(guarded).use(double).runSync(1)).toBe(2)
})

test('converted middleware of the second release is a step or a wrapper here, and ends the run', async () => {
  const later = vi.fn()
  const guards = pipeline().around(second.koa.toWrapper(neverContinues))
  await koa.fromStep(pipeline().tap(guards).tap(later))({}, later)
  expect(later).not.toHaveBeenCalled()
  const step = second.interop.convertedStep((count, callback) => callback(null, count + 1), { name: 'old' })
  expect(pipeline().use(step).use(double).runSync(1)).toBe(4)
})

test('the second release refuses a pipeline of this one while it builds', () => {
  const steps = pipeline().use(double)
  expectOtherRelease(() => second.pipeline().use(steps))
  expectOtherRelease(() => second.pipeline().include(steps))
  expectOtherRelease(() => second.pipeline().add({ steps }))
  expectOtherRelease(() => second.pipeline().when(Boolean, steps))
})

test('the first release runs a pipeline of this one, unless its catch could pass a guard', () => {
  expect(first.pipeline().use(pipeline().use(double)).runSync(1)).toBe(2)
  expectOtherRelease(() => first.pipeline().use(pipeline().use(pipeline().guard(Boolean))))
})
