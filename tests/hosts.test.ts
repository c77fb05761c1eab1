import { expect, test } from 'vitest'
import { node, outputOf } from './support.js'

const hosts = ['lacks', 'replaces Promise', 'replaces timers', 'freezes']

test.each(hosts)('the native API and the callback flavours work on a host that %s', async (host) => {
  expect(await outputOf(node(['programs/unusual-host.js', host]))).toBe('works\n')
})
