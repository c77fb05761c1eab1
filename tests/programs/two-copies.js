// Loads the ESM and the CommonJS builds together, and uses the parts of each with the other.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'

async function loadAll(load) {
  return {
    ...(await load('@ware/core')),
    ...(await load('@ware/core/observe')),
    ...(await load('@ware/trough-compat/interop')),
    trough: (await load('@ware/trough-compat')).trough,
    rippleware: await load('@ware/rippleware-compat'),
  }
}
const esm = await loadAll((entry) => import(entry))
const cjs = await loadAll(createRequire(import.meta.url))
assert.notEqual(esm.pipeline, cjs.pipeline)

for (const [one, other] of [
  [esm, cjs],
  [cjs, esm],
]) {
  const marked = one.mark((...args) => args.at(-1)(null, 'marked'), { takesNext: true })
  assert.equal(one.toStep(other.trough().use(marked))(1), 'marked')

  const stopping = one.pipeline().use(other.stop).use(assert.fail)
  assert.equal(other.pipeline().use(stopping).runSync(1), 1)
  assert.equal(one.toStep(one.trough().use(other.fromStep(stopping)))(1), 1)

  assert.throws(() => one.trough().use(5), other.WareError)
  assert.ok(new one.WareError('WARE_TIMEOUT', '') instanceof other.WareError)

  const app = one.rippleware.default().use(other.rippleware.pre(() => String))
  assert.deepEqual(await other.rippleware.default().use(app)(1), ['1'])

  const starts = []
  const stops = [one.observe((event) => event.type === 'run:start' && starts.push(event)), other.observe(() => {})]
  other.pipeline().use(stopping).runSync(1)
  stops.pop()()
  other.pipeline().runSync(1)
  stops.pop()()
  other.pipeline().runSync(1)
  assert.deepEqual(
    starts.map(({ parent }) => parent),
    [undefined, starts[0].run, undefined],
  )
}
console.log('recognised')
