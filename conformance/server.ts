import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { onTestFinished } from 'vitest'

/** Serves on loopback until the test ends. Gives the server's URL. */
export async function listen(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

/** The same, but it gives a function that fetches from that server. */
export async function serve(listener: RequestListener): Promise<(init?: RequestInit) => Promise<Response>> {
  const url = await listen(listener)
  return (init) => fetch(url, init)
}

export function post(body: string): RequestInit {
  return { method: 'POST', headers: { 'content-type': 'application/json', origin: 'http://shop.example' }, body }
}

export const preflight: RequestInit = {
  method: 'OPTIONS',
  headers: { origin: 'http://shop.example', 'access-control-request-method': 'POST' },
}
