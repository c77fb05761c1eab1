import { type EventEmitter, once } from 'node:events'
import { createServer, type IncomingMessage, request, type ServerResponse } from 'node:http'
import { connect, constants, createServer as createHttp2Server } from 'node:http2'
import type { AddressInfo } from 'node:net'
import { onTestFinished } from 'vitest'
import { nextTurn } from './support.js'

// One request at a time, with no clock: the server's code says when the client leaves and when it has work left.

export type Protocol = 'HTTP/1.1' | 'HTTP/2'

type Listener = (req: IncomingMessage, res: ServerResponse) => void

/** What the code under test is given for one request. */
export interface Visit {
  /** Adds to the record. */
  note(...facts: unknown[]): void
  /** Keeps the visit from ending before `work` has. */
  during<Value>(work: Promise<Value>): Promise<Value>
  /** Makes the client leave. Resolves once the server has noticed. */
  leave(): Promise<unknown>
  /** Resolves once the response has closed. */
  closed: Promise<unknown>
  isClosed: boolean
}

export interface Report {
  notes: unknown[][]
  answer: { status: number; body: string } | 'none' | 'left'
}

interface Client {
  answer: Promise<Report['answer']>
  leave(): void
}

const headers = { 'x-forwarded-for': '203.0.113.7' }

/** More turns of the event loop than a framework puts between two of its middleware. */
const QUIET_TURNS = 12

function answerOf(status: number, body: NodeJS.ReadableStream): Client['answer'] {
  let text = ''
  body.on('data', (chunk) => (text += chunk))
  return once(body, 'end').then(
    () => ({ status, body: text }),
    () => 'left',
  )
}

function http1Client(url: string): Client {
  const outgoing = request(url, { headers, agent: false }).end()
  return {
    answer: once(outgoing, 'response').then(
      ([incoming]) => answerOf(incoming.statusCode, incoming),
      () => 'left',
    ),
    leave: () => outgoing.destroy(),
  }
}

function http2Client(url: string): Client {
  const session = connect(url)
  const stream = session.request(headers).on('close', () => session.close())
  return {
    answer: once(stream, 'response').then(([received]) => answerOf(received[':status'], stream)),
    leave: () => stream.close(constants.NGHTTP2_CANCEL),
  }
}

/** Serves on loopback until the test ends. Gives a function that sends one request to the app that `build` makes. */
export async function visitor(protocol: Protocol): Promise<(build: (visit: Visit) => Listener) => Promise<Report>> {
  const server: EventEmitter & Pick<ReturnType<typeof createServer>, 'address'> & { close(): unknown } = (
    protocol === 'HTTP/2' ? createHttp2Server() : createServer()
  ).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close())
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`

  return async (build) => {
    const client = protocol === 'HTTP/2' ? http2Client(url) : http1Client(url)
    const [req, res] = (await once(server, 'request')) as Parameters<Listener>
    const notes: unknown[][] = []
    const work: Promise<unknown>[] = []
    let hasLeft = false
    const visit: Visit = {
      note: (...facts) => void notes.push(facts),
      during(promise) {
        work.push(promise)
        return promise
      },
      leave() {
        // An answer that is on its way would race with the client.
        if (!res.writableEnded) {
          hasLeft = true
          client.leave()
        }
        return visit.during(visit.closed)
      },
      closed: new Promise((resolve) => res.once('close', resolve)),
      isClosed: false,
    }
    res.once('close', () => (visit.isClosed = true))

    async function quiet(): Promise<void> {
      for (let turn = 0; turn < QUIET_TURNS; turn++) {
        if (work.length) turn = 0
        await Promise.allSettled(work.splice(0))
        await nextTurn()
      }
    }

    build(visit)(req, res)
    await quiet()
    const answer = hasLeft ? 'left' : res.writableEnded ? await client.answer : 'none'
    // What goes on once a stalled client has given up belongs in the record too.
    await visit.leave()
    await quiet()
    return { notes, answer }
  }
}

interface Entry {
  group?: string
  list?: Entry[]
}

/** Whether a run that a step begins by hand begins another. Nothing links those two, so a guard cannot end the outer. */
export function hasRunInRun(entries: Entry[], isInRun = false): boolean {
  return entries.some(
    ({ group, list = [] }) => (group === 'run' && isInRun) || hasRunInRun(list, isInRun || group === 'run'),
  )
}
