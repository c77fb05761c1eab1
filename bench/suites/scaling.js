// Time and memory for each step, as pipelines grow. If growth is linear, these stay level.
import { contenders } from '../contenders.js'
import { batch, time } from '../measure.js'
import { callingBack, counting, nextFirst, promising, returning, SUM, wrapping } from '../steps.js'

const LENGTHS = [10, 1000, 100_000]
/** Short pipelines are made many times, so that every measurement covers at least this many steps. */
const LEAST_STEPS = 30_000

const subjects = [
  ['trough, returning steps', contenders.trough, returning],
  ['trough, callback steps', contenders.trough, callingBack],
  ['warewolf, callback mode', contenders.warewolf, counting],
  ['myddle', contenders.myddle, counting],
  ['processing-pipe', contenders.pipe, nextFirst],
  ['rippleware', contenders.rippleware, returning],
  ['native runSync', contenders.runSync, returning],
  ['native run, async steps', contenders.run, promising],
  ['native around', (steps) => contenders.run(steps, 'around'), wrapping],
]

async function heapUsed() {
  await new Promise(setImmediate)
  globalThis.gc()
  return process.memoryUsage().heapUsed
}

async function measure(make, tenSteps, length) {
  const steps = Math.max(length, LEAST_STEPS)
  async function buildAndRun() {
    const built = []
    for (let count = 0; count < steps; count += length) {
      built.push(make(Array.from({ length }, (_, index) => tenSteps[index % 10])))
      await batch(built.at(-1), 1, (SUM * length) / 10)()
    }
    return built
  }
  const nanoseconds = (await time(buildAndRun)) / steps
  const before = await heapUsed()
  const kept = await buildAndRun()
  const bytes = ((await heapUsed()) - before) / (kept.length * length)
  return { length, nanoseconds, bytes }
}

const results = []
for (const [name, make, steps] of subjects) {
  const points = []
  for (const length of LENGTHS) points.push(await measure(make, steps, length))
  results.push({ name, points })
}
console.log(JSON.stringify(results))
