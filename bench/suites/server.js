// Requests through ware and without it, on real servers. This process makes the load, and each server has its own.
import { deepStrictEqual } from 'node:assert'
import { chosen, inTurns, medianRatio } from '../measure.js'
import { cases } from '../server/apps.js'
import { load, responseOf, startServer } from '../server/load.js'
import { SUM } from '../steps.js'

const BODY = JSON.stringify({ total: SUM })
const WARM_UP_REQUESTS = 8000
const REQUESTS = 2000
const ROUNDS = 9

async function compareServers(ours, peer) {
  deepStrictEqual(await responseOf(ours), await responseOf(peer))
  for (const server of [ours, peer]) await load(server, WARM_UP_REQUESTS, BODY)
  const rounds = await inTurns(ours, peer, ROUNDS, (server) => load(server, REQUESTS, BODY))
  const medianBy = (kind) => medianRatio(rounds.map((pair) => pair.map((times) => times[kind])))
  return { ...medianBy('clock'), cpu: medianBy('cpu') }
}

const rows = []
for (const { name, floor, goal } of chosen(cases)) {
  const servers = await Promise.all([startServer(name, 'ours'), startServer(name, 'peer')])
  try {
    rows.push({ name, floor, goal, ...(await compareServers(...servers)) })
  } finally {
    await Promise.all(servers.map((server) => server.close()))
  }
}
console.log(JSON.stringify(rows))
