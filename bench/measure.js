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
  // An action is a batch already. Without a threshold of 0, mitata would run a quick one 4,096 times for each sample.
  const options = { min_cpu_time: milliseconds * 1e6, min_samples: 3, batch_threshold: 0, gc: false }
  const { p50 } = await measure(action, options)
  return p50
}

/** The result with the median ratio. */
export function medianOf(results) {
  return results.toSorted((a, b) => a.ratio - b.ratio)[results.length >> 1]
}

/** Of pairs of times, ours and then the peer's, the one with the median ratio. The ratio is `peer` over `ours`. */
export function medianRatio(pairs) {
  return medianOf(pairs.map(([ours, peer]) => ({ ours, peer, ratio: peer / ours })))
}

/** Measures two sides in turns, so that a slow spell of the machine hits both. Gives `[ours, peer]` for each round. */
export async function inTurns(ours, peer, rounds, measureSide) {
  const pairs = []
  for (let round = 0; round < rounds; round++) {
    const [first, second] = round % 2 ? [peer, ours] : [ours, peer]
    const results = [await measureSide(first), await measureSide(second)]
    pairs.push(round % 2 ? results.reverse() : results)
  }
  return pairs
}

/** Times two actions in turns, and gives the median round. */
export async function compare(ours, peer, rounds = 15) {
  return medianRatio(await inTurns(ours, peer, rounds, time))
}

/** The cases whose name holds the text that this process was given, which is that of `--only`. */
export function chosen(cases) {
  return cases.filter(({ name }) => name.includes(process.argv[2] ?? ''))
}

/** Warms every contender up first, and then compares each pair in batches of `runs`. Times are for one run. */
export async function comparePairs(pairs, { runs = 1000, warmUpRuns = 30_000 } = {}) {
  const wanted = chosen(pairs)
  const batches = wanted.map(({ ours, peer }) => [batch(ours, runs), batch(peer, runs)])
  for (let round = 0; round < warmUpRuns / runs; round++) for (const action of batches.flat()) await action()

  const results = []
  for (const [index, { ours: _ours, peer: _peer, ...labels }] of wanted.entries()) {
    const { ours, peer, ratio } = await compare(...batches[index])
    results.push({ ...labels, ours: ours / runs, peer: peer / runs, ratio })
  }
  return results
}
