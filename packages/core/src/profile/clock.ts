import { type AsyncHook, createHook, executionAsyncResource } from 'node:async_hooks'
import type { Row } from './record.js'

const OWNER = Symbol('ware.profile.owner')

type Owned<Owner> = { [OWNER]?: Owner | undefined }

/**
 * Gives each moment to one owner: the step whose code is on top of the stack, or nobody. A promise, a timer or a
 * request belongs to the step that made it, and so does the code that it calls back.
 */
export class Clock<Owner extends { row: Row }> {
  /** The time so far that was nobody's. */
  idle = 0
  /** The time up to which all has been booked. */
  booked: number
  owner: Owner | undefined
  /** The owner that has just returned, until other code is entered. */
  returned: Owner | undefined
  /** The rows whose figures have changed since this was last emptied. */
  readonly changed = new Set<Row>()
  readonly #outer: (Owner | undefined)[] = []
  readonly #now: () => number
  // An AsyncLocalStorage would need these hooks as well, and one more frame on the stack for each step.
  readonly #hook: AsyncHook = createHook({
    init: (_id, _type, _trigger, resource: Owned<Owner>) => {
      resource[OWNER] = this.owner
    },
    before: () => {
      const owner = (executionAsyncResource() as Owned<Owner>)[OWNER]
      this.#tickIfNot(owner)
      this.enter(owner)
    },
    after: () => this.leave(),
  })

  constructor(now: () => number) {
    this.#now = now
    this.booked = now()
  }

  /** Begins to follow callbacks, which slows every promise down. */
  follow(): void {
    this.#hook.enable()
  }

  stop(): void {
    this.#hook.disable()
  }

  /** Books the time since the last tick. */
  tick(owner: Owner | undefined = this.owner): void {
    const { booked } = this
    this.skip()
    if (owner) {
      owner.row.running += this.booked - booked
      this.changed.add(owner.row)
    } else this.idle += this.booked - booked
  }

  /** Leaves the time since the last tick out: the profiler has spent it. */
  skip(): void {
    this.booked = this.#now()
  }

  /** From the last tick until `leave`, the time belongs to `owner`. */
  enter(owner: Owner | undefined): void {
    this.#outer.push(this.owner)
    this.owner = owner
    this.returned = undefined
  }

  leave(): void {
    const outer = this.#outer.pop()
    this.#tickIfNot(outer)
    this.returned = this.owner
    this.owner = outer
  }

  /** Reading the time is the larger part of the cost, and most callbacks change no owner. */
  #tickIfNot(next: Owner | undefined): void {
    if (next?.row !== this.owner?.row) this.tick()
  }
}
