import { type AnyPipeline, type Context, failedStep, type Next, pipeline, refuse, WareError } from '@ware/core'
import { ExponentialBackoff, handleAll, retry } from 'cockatiel'
import { type Call, type Env, errorReply, type Reply } from './call.js'
import { type Cart, checkId, parseCart } from './cart.js'
import { findCustomer, findOrder, insertLines, insertOrder, priceItems, takeStock, totalOf } from './store.js'

export const DEADLINE = 5000

const retries = retry(handleAll, { maxAttempts: 2, backoff: new ExponentialBackoff({ initialDelay: 20 }) })

const signedIn = pipeline<Call, Env>().use(async function signIn(call, { env }) {
  const token = call.authorization?.match(/^Bearer (.+)/)?.[1]
  const customer = token && (await findCustomer(env.db, token))
  return customer ? { ...call, customer } : refuse('Sign in first', { status: 401 })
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

export const placeOrder = pipeline<Call, Env>({ name: 'place order' })
  .include(signedIn)
  .use(validate)
  .add({ lines: ({ cart }, { env }) => priceItems(env.db, cart), shipping }, { name: 'look up' })
  .hold(transaction, (inside) => inside.tap(insertOrder).tap(insertLines).tap(takeStock))
  .use((order) => ({ status: 201, body: { id: order.id, total: totalOf(order) } }))

export const showOrder = pipeline<Call, Env>({ name: 'show order' })
  .include(signedIn)
  .use(({ customer, id }, { env }) => findOrder(env.db, customer, checkId(id)), { name: 'find' })
  .use((order) => ({ status: 200, body: order ?? refuse('There is no such order', { status: 404 }) }))

export type Route = AnyPipeline<Call, Reply, Env>

/** Runs a route, and turns a refusal or a failure into a reply. Rejects only if `signal` aborts. */
export async function answer(route: Route, call: Call, env: Env, signal: AbortSignal): Promise<Reply> {
  try {
    return await route.run(call, { env, signal, timeout: DEADLINE })
  } catch (error) {
    signal.throwIfAborted()
    return explain(error, env)
  }
}

function explain(error: unknown, { log }: Env): Reply {
  if (isRefusal(error) && error.expose) return errorReply(error.status, error.message)
  const step = failedStep(error)
  log(`${step && [...step.path, step].map(({ name }) => name).join(' > ')}: ${error}`)
  return hasCode(error, 'WARE_TIMEOUT')
    ? errorReply(504, 'That took too long')
    : errorReply(500, 'Something went wrong')
}

const hasCode = (error: unknown, code: string): boolean => error instanceof WareError && error.code === code
const isRefusal = (error: unknown): error is Error & { status: number; expose: boolean } =>
  hasCode(error, 'WARE_REFUSED')
