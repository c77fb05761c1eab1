import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { pipeline } from '@ware/core'
import { compare } from '@ware/core/testing'
import { trough } from '@ware/trough-compat'
import * as troughInterop from '@ware/trough-compat/interop'
import warewolf from '@ware/warewolf-compat'
import { toStep } from '@ware/warewolf-compat/interop'
import { build as bundle } from 'esbuild'
import { describe, expect, test } from 'vitest'
import * as originalBuild from '../examples/migration/build/1-original.js'
import * as swappedBuild from '../examples/migration/build/2-swapped.js'
import * as build from '../examples/migration/build/check.js'
import { addTitle, countWords, rename } from '../examples/migration/build/old-steps.js'
import * as originalService from '../examples/migration/service/1-original.js'
import * as swappedService from '../examples/migration/service/2-swapped.js'
import * as service from '../examples/migration/service/check.js'
import { refund } from '../examples/migration/service/new-steps.js'
import { explain, signIn } from '../examples/migration/service/old-steps.js'
import { refunded, replyTo } from '../examples/migration/service/payments.js'
import { folderWith, here, node, outputOf, root } from './support.js'

async function reportOf(...args) {
  const error = await compare(...args).then(
    () => expect.unreachable('They were found alike'),
    (error) => error,
  )
  expect(error.code).toBe('WARE_MISMATCH')
  return error.message
}

test('compare holds each stage to the first, and has seen its steps', async () => {
  const { status, stdout, stderr } = await node([join(root, 'examples/migration/main.js')])
  expect([status, stderr]).toEqual([0, ''])
  expect(stdout.replaceAll(' the same results, and the same runs of', '').split('\n')).toEqual([
    'service/2-swapped: the same results',
    'service/3-native-step: signIn, refund, explain',
    'service/4-native-pipeline: signIn, refund',
    'service/5-native: signIn, refund',
    'service/on-trough: signIn, refund',
    'build/2-swapped: the same results',
    'build/3-native-step: addTitle, countWords, rename',
    'build/4-native-pipeline: addTitle, countWords, rename',
    'build/5-native: addTitle, countWords, rename',
    '',
  ])
})

test('the inputs take every way through the first stages', async () => {
  const replies = await Promise.all(service.inputs.map(service.sideOf(originalService)))
  expect(replies.map(({ statusCode }) => statusCode)).toEqual([200, 404, 401])
  expect(await Promise.allSettled(structuredClone(build.inputs).map(build.sideOf(originalBuild)))).toMatchObject([
    { value: { tree: ['# birds.txt', 'Wrens sing.', 'Owls hunt.'], file: { path: 'birds.md', words: 6 } } },
    { reason: { message: 'empty.txt is empty' } },
  ])
})

describe('compare catches a refund that runs for everyone', () => {
  const before = service.sideOf(swappedService)
  // `explain` turns the 401 into a success, so the steps after this one run.
  const explained = toStep(warewolf(signIn, explain), { values: ['event', 'context'] })

  test('where the reply has changed too', async () => {
    const report = await reportOf(before, pipeline().tap(explained).use(refund).catch(replyTo), service.inputs)
    expect(report).toContain('The result at .statusCode differs:\n    before: 401\n    after:  200')
    expect(report).toContain('only after ran refund')
  })

  test('where the reply is the same', async () => {
    const after = pipeline()
      .add({ denial: explained })
      .add({ refund })
      .use(({ denial, refund }) => (denial.statusCode ? denial : refund))
    const stranger = service.inputs.slice(-1)

    refunded.length = 0
    await compare(before, after, stranger, { steps: false })
    expect(refunded).toEqual(['a-17'])
    const report = await reportOf(before, after, stranger)
    expect(report).toContain('only after ran refund')
    expect(readFileSync(join(root, 'docs/migrating.md'), 'utf8')).toContain(report)
  })
})

describe('in the build, compare catches', () => {
  const before = build.sideOf(swappedBuild)

  test('a dropped value', async () => {
    const old = trough().use(addTitle).use(countWords).use(rename)
    // `promisify` keeps only the first output.
    const after = async ({ tree, file }) => ({ tree: await promisify(old.run)(tree, file), file })
    expect(await reportOf(before, after, build.inputs)).toContain(
      "The result at .file.path differs:\n    before: 'birds.md'\n    after:  'birds.txt'",
    )
  })

  test('a hang', async () => {
    // With one value, trough takes the parameter `file` for `next`, and waits for it.
    const after = pipeline().use(troughInterop.toStep(countWords, { values: ['tree'] }))
    // This input is done with before any timer, so a short timeout is safe.
    expect(await reportOf(before, after, build.inputs.slice(1), { timeout: 10 })).toContain(
      'after:  did not finish, and its last named step was countWords',
    )
  })
})

test.each([
  ['remark', 'trough-2', '{ remark }'],
  ['remark-13', 'trough-1', 'remark'],
])('fromStep works in %s on the original %s', async (remark, original, imported) => {
  const contents = `
    import ${imported} from '${remark}'
    import { observe } from '@ware/core/observe'
    import { fromStep } from '@ware/trough-compat/interop'

    const flavours = new Set()
    observe(({ flavour }) => flavours.add(flavour))
    const first = (tree) => ({ ...tree, children: tree.children.slice(0, 1) })
    const mark = async ({ file }) => void (file.data.isSeen = true)
    const processor = remark().use(() => fromStep(first))
    console.log(String(processor.processSync('a\\n\\nb')).trim())
    processor().use(() => fromStep(mark, { values: ['tree', 'file'] })).process('a').then(({ data }) => console.log(data.isSeen, ...flavours))`
  const outfile = join(folderWith({}), 'main.cjs')
  const alias = { trough: createRequire(import.meta.url).resolve(original) }
  await bundle({
    stdin: { contents, resolveDir: here },
    alias,
    outfile,
    bundle: true,
    platform: 'node',
    tsconfigRaw: {},
    logLevel: 'error',
  })
  // No run of trough is observed, so it is the original.
  expect(await outputOf(node([outfile]))).toBe('a\ntrue pipeline\n')
})
