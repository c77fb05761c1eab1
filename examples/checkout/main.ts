import type { AddressInfo } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { createApp } from './express-app.js'
import { openStore } from './store.js'

const app = createApp({
  db: await openStore(),
  // Stands in for a carrier's API.
  quote: (country, signal) => sleep(20, country === 'NL' ? 400 : 900, { signal }),
  log: console.error,
})

const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', (error) => {
  if (error) throw error
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
})
