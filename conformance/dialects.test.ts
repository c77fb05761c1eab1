import { expect, test } from 'vitest'
import { dialect as myddle } from '../packages/myddle-compat/src/dialect.js'
import { dialect as pipe } from '../packages/processing-pipe-compat/src/dialect.js'
import { dialect as rippleware } from '../packages/rippleware-compat/src/dialect.js'
import { dialect as trough } from '../packages/trough-compat/src/dialect.js'
import { dialect as warewolf } from '../packages/warewolf-compat/src/dialect.js'

// With many shapes in one process, every read of a dialect in the loop is slower.
test.each([myddle, pipe, rippleware, warewolf])('the dialect of $flavour has the same shape as trough', (dialect) => {
  expect(Object.keys(dialect)).toEqual(Object.keys(trough))
})
