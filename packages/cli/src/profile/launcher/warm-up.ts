import type { Figures, Sample } from '../entries.js'

/** A thread's first call of a step, in two parts. */
export interface FirstCall extends Sample {
  /** What it took beyond `time`, which is what its document would have cost later. */
  warmUp: number
}

/**
 * Splits the first calls of one step. A first call is taken to be worth a typical later one, and more if its document
 * is larger. `hasRivals` says whether there is any other document that it could be mistaken to be slower than.
 */
export function splitFirstCalls(threads: readonly Figures[], hasRivals: boolean): FirstCall[] {
  const typical = typicalOf(threads)
  return threads.flatMap(({ first }) => {
    if (!first) return []
    const growth = typical?.size && first.document ? Math.max(1, first.document.size / typical.size) : 1
    const worth = typical ? typical.time * growth : hasRivals && first.document ? 0 : first.time
    const time = Math.min(first.time, worth)
    return { time, document: first.document, warmUp: first.time - time }
  })
}

/** The mean of the later calls. Where there are enough, it leaves out the slowest. */
function typicalOf(threads: readonly Figures[]): { time: number; size: number } | undefined {
  const total = { calls: 0, time: 0, size: 0 }
  for (const { later, slowest } of threads) {
    const outlier = later.calls > 1 ? slowest : undefined
    total.calls += later.calls - (outlier ? 1 : 0)
    total.time += Math.max(0, later.time - (outlier?.time ?? 0))
    total.size += later.size - (outlier?.document?.size ?? 0)
  }
  return total.calls ? { time: total.time / total.calls, size: total.size / total.calls } : undefined
}
