/** So many writes can be saved up. */
const CAPACITY = 200
/** Of those, so many are kept for moments at which a piece of work is complete. */
const RESERVE = 170
const MILLISECONDS_PER_WRITE = 50

/**
 * Decides when a thread writes its journal. To write at every event would double the time of a quick build. So a short
 * burst of work is written exactly, and a thread that is killed in a long one loses its last 50 ms at most.
 */
export class Pace {
  #saved = CAPACITY
  #lastWrite = 0

  /** Whether to write now. If so, the write is counted. */
  allows(now: number, isComplete: boolean): boolean {
    const earned = (now - this.#lastWrite) / MILLISECONDS_PER_WRITE
    if (earned < 1 && this.#saved < (isComplete ? 1 : RESERVE)) return false
    this.#saved = Math.min(CAPACITY, this.#saved + earned - 1)
    this.#lastWrite = now
    return true
  }
}
