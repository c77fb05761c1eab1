import { type AsyncHook, createHook, executionAsyncResource } from 'node:async_hooks'
import type { Row } from './record.js'

// Taken now, before a test's fake timers replace it.
const { nextTick } = process

const OWNER = Symbol('ware.profile.owner')

type Owned<Owner> = { [OWNER]?: Owner | undefined }

/** Hears how the time is given out. */
export interface ClockListener<Owner> {
  spend(owner: Owner, milliseconds: number): void
  /**
   * Other code is about to run. The time that this takes is nobody's. The end of a callback is told only when the next
   * one begins or the thread goes idle, so that a step with many an `await` is told of once.
   */
  switchTo(owner: Owner | undefined): void
}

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
  readonly #listener: ClockListener<Owner> | undefined
  /** The owner that the listener last heard of. */
  #announced: Owner | undefined
  #isTickQueued = false
  // An AsyncLocalStorage would need these hooks as well, and one more frame on the stack for each step.
  readonly #hook: AsyncHook = createHook({
    init: (_id, _type, _trigger, resource: Owned<Owner>) => {
      resource[OWNER] = this.owner
    },
    before: () => {
      const owner = (executionAsyncResource() as Owned<Owner>)[OWNER]
      if (owner !== this.owner || owner !== this.#announced) this.tick()
      this.enter(owner)
    },
    after: () => {
      this.#return()
      if (this.#outer.length) this.#announce()
      else if (this.#listener && this.#announced) this.#announceBeforeIdle()
    },
  })

  constructor(now: () => number, listener?: ClockListener<Owner>) {
    this.#now = now
    this.#listener = listener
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
      this.#listener?.spend(owner, this.booked - booked)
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
    this.#announce()
  }

  leave(): void {
    this.#return()
    this.#announce()
  }

  #return(): void {
    const outer = this.#outer.pop()
    // Reading the time is the larger part of the cost, and most callbacks change no owner.
    if (outer !== this.owner || outer !== this.#announced) this.tick()
    this.returned = this.owner
    this.owner = outer
  }

  /** The tick is nobody's, so the listener hears of that as it begins. By then the promises have been served. */
  #announceBeforeIdle(): void {
    if (this.#isTickQueued) return
    this.#isTickQueued = true
    nextTick(() => {
      this.#isTickQueued = false
    })
  }

  #announce(): void {
    if (this.owner === this.#announced) return
    this.#announced = this.owner
    if (!this.#listener) return
    this.#listener.switchTo(this.owner)
    this.skip()
  }
}
