// Prints by how many bytes a run grows the heap, over 100,000 runs on one signal. Needs --expose-gc.
import { setTimeout as sleep } from 'node:timers/promises'
import { pipeline } from '@ware/core'

const RUNS = 100_000
const { signal } = new AbortController()

const steps = pipeline()
  .tap((_value, context) => context.signal.addEventListener('abort', () => {}), { timeout: 60_000 })
  .add({ isAborted: (_value, context) => context.signal.aborted })

async function heapAfter(runs) {
  for (let count = 0; count < runs; count++) await steps.run({}, { signal })
  for (let turn = 0; turn < 4; turn++) {
    await sleep(1)
    globalThis.gc()
  }
  return process.memoryUsage().heapUsed
}

const before = await heapAfter(5000)
console.log(((await heapAfter(RUNS)) - before) / RUNS)
