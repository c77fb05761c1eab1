/** Counts work that is under way, for whoever must wait until there is none. The work counts in `outer` too. */
export class Tally {
  count = 0
  waiters: (() => void)[] = []
  readonly outer: Tally | undefined

  constructor(outer?: Tally) {
    this.outer = outer
  }

  add(amount: 1 | -1): void {
    for (let tally: Tally | undefined = this; tally; tally = tally.outer) {
      tally.count += amount
      if (tally.count === 0) for (const wake of tally.waiters.splice(0)) wake()
    }
  }

  async idle(): Promise<void> {
    // One piece of work may have ended only for the next to begin.
    while (this.count > 0) await new Promise<void>((resolve) => this.waiters.push(resolve))
  }
}
