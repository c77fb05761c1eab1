// Five parts of a checkout, each written for another library.
import myddle from '@ware/myddle-compat'
import Pipe from '@ware/processing-pipe-compat'
import compose from '@ware/rippleware-compat'
import { trough } from '@ware/trough-compat'
import warewolf from '@ware/warewolf-compat'

const PRICES = { tea: 450, mug: 1200 }

export const parse = trough()
  .use((body) => body.trim())
  .use((body) => JSON.parse(body))

export const validate = warewolf(
  (order, next) => next(order.customer ? null : new Error('An order needs a customer')),
  (order, next) =>
    next(order.items.every(({ sku }) => Object.hasOwn(PRICES, sku)) ? null : new Error('Unknown product')),
)

export const pricing = [
  (order, done) => myddle(order, order.items.map(addLine), done),
  (order, done) => {
    order.shipping = order.cents >= 2000 ? 0 : 395
    done()
  },
]

function addLine({ sku, count }) {
  return (order, done) => {
    order.cents = (order.cents ?? 0) + PRICES[sku] * count
    done()
  }
}

export const payment = new Pipe()
payment.place((next, order) => setTimeout(() => next({ ...order, charged: order.cents + order.shipping }), 5))

export const receipt = compose()
  .all((order) => order, /$.items.*.sku/)
  .all(([{ customer, charged }, skus]) => `${customer} paid ${(charged / 100).toFixed(2)} for ${skus.join(' and ')}`)
