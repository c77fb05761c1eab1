import { expect, test } from 'vitest'
import { isModule, ownerOf } from './owners.js'

test.each([
  ['index.js', 'module', true],
  ['index.cjs', 'module', false],
  ['index.js', undefined, false],
  ['index.mjs', undefined, true],
])('%s in a package of the type %s is an ES module: %s', (file, type, expected) => {
  expect(isModule(file, { folder: '/', manifest: { type } })).toBe(expected)
})

test('a file outside any package has no owner', () => {
  expect(ownerOf('/no/such/file.js')).toBeUndefined()
})
