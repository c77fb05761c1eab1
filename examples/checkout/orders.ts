import { type AnyPipeline, type Context, failedStep, type Next, pipeline, stop, WareError } from '@ware/core'
import { ExponentialBackoff, handleAll, retry } from 'cockatiel'
import { type Call, type Env, Refused, type Reply, refusal } from './call.js'
import { type Cart, checkId, parseCart } from './cart.js'
import { findCustomer, findOrder, insertLines, insertOrder, priceItems, takeStock, totalOf } from './store.js'

export const DEADLINE = 5000

const retries = retry(handleAll, { maxAttempts: 2, backoff: new ExponentialBackoff({ initialDelay: 20 }) })

// Mount this with `toHandler`. Under `fromStep`, a `stop` lets Express go on.
const signedIn = pipeline<Call, Env>().use(async function signIn(call, { env }) {
  const token = call.authorization?.match(/^Bearer (.+)/)?.[1]
  const customer = token && (await findCustomer(env.db, token))
  return customer ? { ...call, customer } : stop(refusal(401, 'Sign in first'))
})

const shipping = pipeline<{ cart: Cart }, Env>()
  .around((order, next, { signal }) => retries.execute(() => next(order), signal), { name: 'retry' })
  .use(({ cart }, { env, signal }) => env.quote(cart.country, signal), { name: 'quote', timeout: 1000 })

function validate({ customer, id, body }: Call & { customer: string }) {
  return { customer, id: checkId(id), cart: parseCart(body) }
}

function transaction<Value extends object>(value: Value, next: Next<Value>, { env }: Context<Call, Env>) {
  return env.db.transaction((tx) => next({ ...value, tx }))
}

const place = pipeline<Call, Env>()
  .include(signedIn)
  .use(validate)
  .add({ lines: ({ cart }, { env }) => priceItems(env.db, cart), shipping }, { name: 'look up' })
  .hold(transaction, (inside) => inside.tap(insertOrder).tap(insertLines).tap(takeStock))
  .use((order) => ({ status: 201, body: { id: order.id, total: totalOf(order) } }))

const show = pipeline<Call, Env>()
  .include(signedIn)
  .use(({ customer, id }, { env }) => findOrder(env.db, customer, checkId(id)), { name: 'find' })
  .use((order) => (order ? { status: 200, body: order } : refusal(404, 'There is no such order')))

function explain(error: unknown, { env }: Context<Call, Env>): Reply {
  if (error instanceof Refused) return refusal(error.status, error.message)
  const step = failedStep(error)
  env.log(`${step && [...step.path, step].map(({ name }) => name).join(' > ')}: ${error}`)
  const isLate = error instanceof WareError && error.code === 'WARE_TIMEOUT'
  return isLate ? refusal(504, 'That took too long') : refusal(500, 'Something went wrong')
}

export type Route = AnyPipeline<Call, Reply, Env>

// The deadline is a step's `timeout`, because a `catch` does not see the run's.
const route = (name: string, steps: Route): Route =>
  pipeline<Call, Env>().use(steps, { name, timeout: DEADLINE }).catch(explain)

export const placeOrder = route('place order', place)
export const showOrder = route('show order', show)
