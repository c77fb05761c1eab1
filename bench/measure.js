import { measure } from 'mitata'
import { SUM } from './steps.js'

/**
 * A function that runs a contender `count` times, one after the other, and checks every result.
 * It adds no promise between runs, which would hide a part of the difference.
 */
export function batch(contender, count, sum = SUM) {
  return () =>
    new Promise((resolve, reject) => {
      let started = 0
      let ended = 0
      let looping = false
      function done(error, result) {
        if (error || result !== ended + sum) return reject(error ?? new Error(`Expected ${ended + sum}, not ${result}`))
        ended++
        if (!looping) loop()
      }
      function loop() {
        looping = true
        while (started === ended && started < count) contender(started++, done)
        looping = false
        if (ended === count) resolve()
      }
      loop()
    })
}

/** The median time of `action`, in nanoseconds. */
export async function time(action, milliseconds = 8) {
  const { p50 } = await measure(action, { min_cpu_time: milliseconds * 1e6, min_samples: 3, gc: false })
  return p50
}

/** The result with the median ratio. */
export function medianOf(results) {
  return results.toSorted((a, b) => a.ratio - b.ratio)[results.length >> 1]
}

/** Times two actions in turns, so that a slow spell of the machine hits both. The ratio is `peer` over `ours`. */
export async function compare(ours, peer, rounds = 31) {
  const pairs = []
  for (let round = 0; round < rounds; round++) {
    const [first, second] = round % 2 ? [peer, ours] : [ours, peer]
    const times = [await time(first), await time(second)]
    pairs.push(round % 2 ? times.reverse() : times)
  }
  return medianOf(pairs.map(([ours, peer]) => ({ ours, peer, ratio: peer / ours })))
}

const RUNS = 1000

/** Warms every contender up first, and then compares each pair. Times are for one run. */
export async function comparePairs(pairs) {
  const batches = pairs.map(({ ours, peer }) => [batch(ours, RUNS), batch(peer, RUNS)])
  for (let round = 0; round < 30; round++) for (const action of batches.flat()) await action()

  const results = []
  for (const [index, { ours: _ours, peer: _peer, ...labels }] of pairs.entries()) {
    const { ours, peer, ratio } = await compare(...batches[index])
    results.push({ ...labels, ours: ours / RUNS, peer: peer / RUNS, ratio })
  }
  return results
}
