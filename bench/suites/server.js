// Requests through ware and without it, on real servers. This process makes the load, and each server has its own.
import { deepStrictEqual } from 'node:assert'
import { chosen, inTurns, medianRatio } from '../measure.js'
import { cases } from '../server/apps.js'
import { load, responseOf, startServer } from '../server/load.js'
import { SUM } from '../steps.js'

const BODY = JSON.stringify({ total: SUM })
/** A server's time for a request stops falling after about 6,000. */
const WARM_UP_REQUESTS = 10_000
const ROUNDS = 41

/** The median round, and the range of the middle half. Rounds are short, so the extremes show only the machine's stalls. */
function summarise(pairs) {
  const ratios = pairs.map(([ours, peer]) => peer / ours).sort((a, b) => a - b)
  const quarter = ratios.length >> 2
  return { ...medianRatio(pairs), lowest: ratios[quarter], highest: ratios.at(-1 - quarter) }
}

async function compareServers([ours, peer], requests) {
  deepStrictEqual(await responseOf(ours), await responseOf(peer))
  await Promise.all([ours, peer].map((server) => load(server, WARM_UP_REQUESTS, BODY)))
  const rounds = await inTurns(ours, peer, ROUNDS, (server) => load(server, requests, BODY))
  const summaryOf = (kind) => summarise(rounds.map((pair) => pair.map((times) => times[kind])))
  return { ...summaryOf('clock'), cpu: summaryOf('cpu') }
}

const rows = []
for (const { name, requests, floor, goal } of chosen(cases)) {
  const servers = await Promise.all([startServer(name, 'ours'), startServer(name, 'peer')])
  try {
    rows.push({ name, floor, goal, ...(await compareServers(servers, requests)) })
  } finally {
    await Promise.all(servers.map((server) => server.close()))
  }
}
console.log(JSON.stringify(rows))
