import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { observe } from '@ware/core/observe'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { createApp } from '../examples/checkout/express-app.js'
import { handle } from '../examples/checkout/fetch-handler.js'
import { DEADLINE } from '../examples/checkout/orders.js'
import { openStore } from '../examples/checkout/store.js'
import { outputOf, root, typeCheck } from './support.js'

const examples = join(root, 'examples')
const cart = {
  country: 'NL',
  items: [
    { product: 'tea', quantity: 2 },
    { product: 'mug', quantity: 1 },
  ],
}
const placed = { id: 'a1', total: 2500 }
const nothing = { orders: 0, lines: 0, stock: 105 }
const whole = { orders: 1, lines: 2, stock: 102 }

let db
let server
/** The open sockets that have carried a request. After an abort, `fetch` opens a spare one that never does. */
const sockets = new Set()
let logged
/** Each call of the database or the carrier, as it begins. */
let calls
/** The calls that have not settled, and what went wrong in the database. */
let pending
let databaseErrors
/** Awaited before each call does its work, so that a test can step in there. */
let before

async function watched(name, work) {
  calls.push(name)
  pending++
  try {
    await before(name)
    return await work()
  } finally {
    pending--
  }
}

const watchedSql =
  (target) =>
  (strings, ...values) =>
    watched(strings[0].match(/^(insert into|update|select .* from) \w+/)[0], () =>
      target.sql(strings, ...values).catch((error) => {
        databaseErrors.push(error)
        throw error
      }),
    )

const env = {
  db: {
    sql: (...args) => watchedSql(db)(...args),
    transaction: (work) =>
      watched('begin', () =>
        db.transaction(async (tx) => {
          const result = await work({ sql: watchedSql(tx) })
          return watched('commit', () => result)
        }),
      ),
  },
  quote: vi.fn(),
  log: (line) => logged.push(line),
}

async function reset() {
  await db.exec(`truncate orders, lines; update products set stock = case name when 'tea' then 100 else 5 end`)
  logged = []
  calls = []
  databaseErrors = []
  pending = 0
  before = () => {}
  env.quote.mockReset().mockImplementation(() => watched('quote', () => 400))
}

/** What is stored, once nothing is at work or open any more. */
async function stored() {
  await vi.waitFor(() => expect([pending, sockets.size]).toEqual([0, 0]), { timeout: 60_000, interval: 5 })
  expect([db.isInTransaction(), databaseErrors]).toEqual([false, []])
  const { rows } = await db.query(`select
    (select count(*) from orders) as orders, (select count(*) from lines) as lines, sum(stock) as stock from products`)
  return rows[0]
}

beforeAll(async () => {
  db = await openStore()
  server = createApp(env).listen(0, '127.0.0.1')
  server.on('request', ({ socket }) => sockets.add(socket.once('close', () => sockets.delete(socket))))
  await once(server, 'listening')
})
afterAll(() => {
  server.close().closeAllConnections()
  return db.close()
})
beforeEach(reset)
afterEach(() => vi.useRealTimers())

function requestFor({ method = 'PUT', id = 'a1', token = 'ada-token', body = JSON.stringify(cart), signal } = {}) {
  return new Request(`http://127.0.0.1:${server.address().port}/orders/${id}`, {
    method,
    headers: { connection: 'close', ...(token && { authorization: `Bearer ${token}` }) },
    body: method === 'PUT' ? body : undefined,
    signal,
  })
}

/** The calls of an order that goes through. */
const everyCall = [
  'select name from customers',
  'select name, cents from products',
  'quote',
  'begin',
  'insert into orders',
  'insert into lines',
  'insert into lines',
  'update products',
  'update products',
  'commit',
]

/** Does `action` when the call at this index has begun, and before it does its work. */
function during(index, action) {
  before = () => (calls.length === index + 1 ? action() : undefined)
}

describe.each([
  ['through Express', (request) => fetch(request)],
  ['as a Fetch handler', (request) => handle(request, env)],
])('%s', (host, send) => {
  async function ask(options) {
    const response = await send(requestFor(options))
    return [response.status, await response.json()]
  }
  const withItems = (...items) => ({ body: JSON.stringify({ ...cart, items }) })

  test('an order is stored once, and shown to its customer only', async () => {
    expect(await ask()).toEqual([201, placed])
    expect(calls).toEqual(everyCall)
    expect(await ask()).toEqual([409, { error: 'Order a1 has been placed already' }])
    expect(await ask({ method: 'GET' })).toEqual([200, placed])
    expect(await ask({ method: 'GET', token: 'bo-token' })).toEqual([404, { error: 'There is no such order' }])
    expect(await stored()).toEqual(whole)
  })

  test.each(['PUT', 'GET'])('the guard ends a %s before anything else runs', async (method) => {
    expect(await ask({ method, token: '' })).toEqual([401, { error: 'Sign in first' }])
    expect(await ask({ method, token: 'unknown' })).toEqual([401, { error: 'Sign in first' }])
    expect(calls).toEqual(['select name from customers'])
  })

  test.each([
    ['no body', { body: '' }, 400, 'not JSON'],
    ['a malformed id', { id: 'a%20b' }, 400, 'Invalid string'],
    ['no items', withItems(), 400, 'at items'],
    ['a negative quantity', withItems({ product: 'tea', quantity: -1 }), 400, 'at items[0].quantity'],
    ['an unknown product', withItems({ product: 'pot', quantity: 1 }), 422, 'no product called pot'],
    ['too little stock', withItems(...cart.items, { product: 'mug', quantity: 5 }), 409, 'not enough mug'],
  ])('an order with %s is refused, and leaves nothing', async (_name, options, status, message) => {
    expect(await ask(options)).toEqual([status, { error: expect.stringContaining(message) }])
    expect([await stored(), logged]).toEqual([nothing, []])
  })

  test('overlapping orders do not sell more than there is', async () => {
    const twoMugs = withItems({ product: 'mug', quantity: 2 })
    const replies = await Promise.all(['a', 'b', 'c', 'd'].map((id) => ask({ id, ...twoMugs })))
    expect(replies.map(([status]) => status).sort()).toEqual([201, 201, 409, 409])
    expect(await stored()).toEqual({ orders: 2, lines: 2, stock: 101 })
  })

  test('a quote that fails, and then stalls, is asked for again', async () => {
    env.quote.mockRejectedValueOnce(new Error('Busy')).mockReturnValueOnce(new Promise(() => {}))
    expect(await ask()).toEqual([201, placed])
    expect(env.quote.mock.calls.map(([, signal]) => signal.aborted)).toEqual([false, true, false])
  })

  test('when it fails three times, the log names the step', async () => {
    env.quote.mockImplementation(() => Promise.reject(new Error('Busy')))
    expect(await ask()).toEqual([500, { error: 'Something went wrong' }])
    expect(env.quote).toHaveBeenCalledTimes(3)
    expect(logged).toEqual([expect.stringMatching(/^look up > .*quote: Error: Busy$/)])
    expect(await stored()).toEqual(nothing)
  })

  test.each([...everyCall.entries()])('the client leaves during call %i, %s', async (index, name) => {
    const client = new AbortController()
    const closed = host === 'through Express' && once(server, 'request').then(([, res]) => once(res, 'close'))
    during(index, () => {
      client.abort()
      return closed
    })
    await expect(ask({ signal: client.signal })).rejects.toMatchObject({ name: 'AbortError' })
    expect([await stored(), logged]).toEqual([name === 'commit' ? whole : nothing, []])
    expect(calls.includes('commit')).toBe(name === 'commit')
  })
})

test.each([...everyCall.entries()])('the deadline passes during call %i, %s', async (index, name) => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  during(index, () => vi.advanceTimersByTime(DEADLINE))
  const { status } = await handle(requestFor(), env)
  expect([status, db.isInTransaction()]).toEqual([504, false])
  expect(logged).toEqual([expect.stringContaining('5000 ms')])
  expect(await stored()).toEqual(name === 'commit' ? whole : nothing)
})

test('an abort at the start or the end of any step leaves the order whole or not at all', async () => {
  let onStep
  onTestFinished(observe((event) => /^step:(start|end)$/.test(event.type) && onStep(`${event.type} ${event.name}`)))
  const moments = []
  onStep = (moment) => moments.push(moment)
  await handle(requestFor(), env)
  const lastWrite = moments.indexOf('step:end takeStock')
  expect(lastWrite).toBeGreaterThan(15)

  for (const [index, moment] of moments.entries()) {
    await reset()
    const client = new AbortController()
    let seen = 0
    onStep = () => seen++ === index && client.abort()
    const outcome = await handle(requestFor({ signal: client.signal }), env).catch((error) => error)
    expect(db.isInTransaction(), moment).toBe(false)
    const found = await stored()
    if (index === lastWrite) expect([nothing, whole], moment).toContainEqual(found)
    else expect(found, moment).toEqual(index < lastWrite ? nothing : whole)
    if (index < lastWrite) expect(outcome, moment).toBe(client.signal.reason)
  }
})

test('the Fetch handler has no other routes', async () => {
  const replies = [requestFor({ method: 'DELETE' }), requestFor({ id: 'a1/lines' })].map((each) => handle(each, env))
  expect((await Promise.all(replies)).map(({ status }) => status)).toEqual([404, 404])
})

test('it compiles against the built package', async () => {
  const files = ['checkout/main.ts', 'checkout/fetch-handler.ts']
  expect(await outputOf(typeCheck(['--skipLibCheck', '--declaration', ...files], examples))).toBe('')
})

test('it runs as its README says', async () => {
  const options = { cwd: examples, env: { ...process.env, PORT: '0' }, stdio: ['ignore', 'pipe', 'inherit'] }
  const child = spawn(process.execPath, ['--import', 'tsx', 'checkout/main.ts'], options)
  onTestFinished(() => void child.kill())
  const [address] = await once(child.stdout, 'data')
  const response = await fetch(`${String(address).trim()}/orders/first`, {
    method: 'PUT',
    headers: { authorization: 'Bearer ada-token' },
    body: '{ "country": "NL", "items": [{ "product": "tea", "quantity": 2 }] }',
  })
  expect(await response.text()).toBe('{"id":"first","total":1300}')
})
