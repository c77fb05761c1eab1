import { pipeline, stop } from '@ware/core'
import { toStep as fromMyddle } from '@ware/myddle-compat/interop'
import { toStep as fromPipe } from '@ware/processing-pipe-compat/interop'
import { toStep as fromRippleware } from '@ware/rippleware-compat/interop'
import { toStep as fromTrough } from '@ware/trough-compat/interop'
import { toStep as fromWarewolf } from '@ware/warewolf-compat/interop'
import { parse, payment, pricing, receipt, validate } from './legacy.js'

const checkout = pipeline()
  .use(fromTrough(parse))
  .use(fromWarewolf(validate))
  .use((order) => (order.items.length ? order : stop('Nothing to pay')))
  .use(fromMyddle(pricing))
  .use(fromPipe(payment, { stopOnAbort: true }), { name: 'payment', timeout: 2000 })
  .use(fromRippleware(receipt))
  .catch((error) => `Failed: ${error.message}`)

for (const body of [
  '{ "customer": "c-17", "items": [{ "sku": "tea", "count": 2 }, { "sku": "mug", "count": 1 }] }',
  '{ "customer": "c-18", "items": [] }',
  '{ "customer": "c-19", "items": [{ "sku": "kettle", "count": 1 }] }',
]) {
  console.log(await checkout.run(body))
}
