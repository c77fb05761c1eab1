import type { Row } from './rows.js'

// Own time has two parts. While a step is on top of the stack, the time is its own. While no step is on the stack,
// the time goes to the steps that are waiting: in each tree of nested runs, to the innermost ones, in equal shares.

/** Splits the passing time between the step on top of the stack and idleness. */
export class StackClock {
  /** The time so far with no step on the stack. */
  idle = 0
  readonly #now: () => number
  readonly #owners: (Row | undefined)[] = []
  #last: number

  constructor(now: () => number) {
    this.#now = now
    this.#last = now()
  }

  /** Books the time since the last tick. */
  tick(): void {
    const elapsed = -this.#last + this.skip()
    const owner = this.#owners.at(-1)
    if (owner) owner.ownTime += elapsed
    else if (!this.#owners.length) this.idle += elapsed
  }

  /** Books the time since the last tick to nobody: the profiler has spent it. */
  skip(): number {
    this.#last = this.#now()
    return this.#last
  }

  /** Until `leave`, the time belongs to `owner`. */
  enter(owner: Row | undefined): void {
    this.tick()
    this.#owners.push(owner)
  }

  leave(): void {
    this.tick()
    this.#owners.pop()
  }
}

interface Level {
  waiting: number
  /** What one step would have been given, had it waited at this level all along. */
  share: number
}

/** Shares idle time among the waiting steps of one run and of the runs nested in it. */
export class WaitClock {
  readonly #levels: (Level | undefined)[] = []
  readonly #stack: StackClock
  #lastIdle = 0

  constructor(stack: StackClock) {
    this.#stack = stack
  }

  /** A step starts to wait. The returned function ends that, and gives the step's share. */
  wait(depth: number): () => number {
    this.#distribute()
    const level = this.#levels[depth] ?? { waiting: 0, share: 0 }
    this.#levels[depth] = level
    level.waiting++
    const before = level.share

    return () => {
      this.#distribute()
      level.waiting--
      while (this.#levels.length && !this.#levels.at(-1)?.waiting) this.#levels.pop()
      return level.share - before
    }
  }

  #distribute(): void {
    const innermost = this.#levels.at(-1)
    if (innermost) innermost.share += (this.#stack.idle - this.#lastIdle) / innermost.waiting
    this.#lastIdle = this.#stack.idle
  }
}
