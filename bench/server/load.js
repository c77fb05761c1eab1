import { fork } from 'node:child_process'
import { once } from 'node:events'
import autocannon from 'autocannon'

const CONNECTIONS = 10
const MOST_SECONDS = 60

/** Starts a server in a process of its own. */
export async function startServer(name, side) {
  // Our own output is the results, so all that the server prints goes to stderr.
  const child = fork(new URL('serve.js', import.meta.url), [name, side], {
    env: { ...process.env, NODE_ENV: 'production' },
    stdio: ['ignore', 2, 2, 'ipc'],
  })
  const exited = once(child, 'exit')
  async function reply() {
    const [message] = await Promise.race([once(child, 'message'), exited.then(() => [])])
    if (message === undefined) throw new Error(`The server has exited: ${name}, ${side}`)
    return message
  }
  return {
    url: `http://127.0.0.1:${await reply()}/`,
    async cpuNanoseconds() {
      child.send('cpu')
      const { user, system } = await reply()
      return (user + system) * 1000
    },
    async close() {
      if (child.connected) child.disconnect()
      await exited
    },
  }
}

/** One whole response, without the date. */
export async function responseOf({ url }) {
  const response = await fetch(url, { signal: AbortSignal.timeout(MOST_SECONDS * 1000) })
  const { date: _date, ...headers } = Object.fromEntries(response.headers)
  return { status: response.status, headers, body: await response.text() }
}

/**
 * Sends `amount` requests, and checks the status and body of every response.
 * Gives the nanoseconds for one request, by the clock and of the server's CPU time.
 */
export async function load(server, amount, expectBody) {
  const cpuBefore = await server.cpuNanoseconds()
  const run = autocannon({ url: server.url, connections: CONNECTIONS, amount, expectBody, bailout: 1, sampleInt: 10 })
  // autocannon's own duration includes setting up, and is rounded up to its next sample.
  let first
  let last
  run.on('response', () => {
    last = performance.now()
    first ??= last
  })
  const deadline = setTimeout(() => run.stop(), MOST_SECONDS * 1000)
  const { '2xx': answered, errors, mismatches } = await run
  clearTimeout(deadline)
  if (answered !== amount || errors || mismatches) {
    throw new Error(
      `Of ${amount} requests, ${answered} succeeded, with ${mismatches} wrong bodies and ${errors} errors`,
    )
  }
  return { clock: ((last - first) * 1e6) / (amount - 1), cpu: ((await server.cpuNanoseconds()) - cpuBefore) / amount }
}
