import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { folderWith } from '../../../../tests/support.js'
import { wrapExports } from './wrappers.js'

const exports = { '.': { import: './lib/main.mjs', default: './lib/main.js' }, './other': './lib/other.js' }
const folder = folderWith({
  'package.json': JSON.stringify({ name: 'some', version: '1.2.3', exports }),
  'lib/package.json': '{ "type": "commonjs" }',
  'lib/main.mjs': 'export const one = 1, two = 2',
})
const wrapping = (wrap) => [{ name: 'some', exports: ['one'], wrap }]

test('the main entry is wrapped once, with its version, and no other file is', () => {
  const wrap = vi.fn(() => ({ wrapped: true }))
  const [original, main] = [{}, join(folder, 'lib/main.js')]
  const wrapped = wrapExports(main, original, wrapping(wrap))
  for (const again of [original, wrapped]) expect(wrapExports(main, again, wrapping(wrap))).toBe(wrapped)
  expect(wrapExports(join(folder, 'lib/other.js'), original, wrapping(wrap))).toBe(original)
  expect([wrapped, wrap.mock.calls]).toEqual([
    { wrapped: true },
    [[original, { version: '1.2.3', folder, format: 'commonjs' }]],
  ])
})

test.runIf(process.features.require_module)('an ES module keeps the exports that are not replaced', () => {
  const main = join(folder, 'lib/main.mjs')
  const wrappers = wrapping((_namespace, { format }) => ({ one: format }))
  expect({ ...wrapExports(main, createRequire(main)(main), wrappers) }).toEqual({ one: 'module', two: 2 })
})

test.each([() => undefined, () => JSON.parse('{')])('the wrapper %s changes nothing', (wrap) => {
  const original = {}
  expect(wrapExports(join(folder, 'lib/main.js'), original, wrapping(wrap))).toBe(original)
})
