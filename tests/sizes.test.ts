import { expect, test } from 'vitest'
import { bundle, bundles } from '../bench/sizes.js'

// A text that survives minifying, for each part that a bundle might hold.
const SIGNS = {
  trough: '"trough"',
  warewolf: '"warewolf"',
  myddle: '"myddle"',
  'processing-pipe': '"processing-pipe"',
  rippleware: '"rippleware"',
  native: '"pipeline"',
  observe: '"run:start"',
}
const partsIn = (source) => {
  const { text } = bundle(source)
  return Object.keys(SIGNS).filter((part) => text.includes(SIGNS[part]))
}

test.each(bundles.filter(({ limit }) => limit))('$name takes at most $limit bytes', ({ source, limit }) => {
  expect(bundle(source).bytes).toBeLessThanOrEqual(limit)
})

test.each(bundles)('$name pulls in no other part', ({ name, source }) => {
  expect(partsIn(source)).toEqual([Object.keys(SIGNS).find((part) => name.includes(part))])
})

test('observers bundle for a browser, with no flavour', () => {
  expect(partsIn("export * from '@ware/core/observe'")).toEqual(['observe'])
})
