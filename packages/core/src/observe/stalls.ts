import { captureContext } from '../engine/async-context.js'
import type { StepStart } from './events.js'
import type { ObservedRun, RunObserver } from './registry.js'

export interface Stall {
  step: StepStart
  /** The pending steps around it, outermost first. */
  path: StepStart[]
  /** Whether it was in the path of an earlier stall. */
  isNamedAlready: boolean
}

/** One call of a step. */
interface Call {
  step: StepStart
  run: ObservedRun | undefined
  /** The call that began this one's run. */
  outer: Call | undefined
  /** How many calls are around it. */
  level: number
  /** When it counts as stalled. */
  due: number
  isOver: boolean
  /** It is overdue, but a step inside it is to have its turn first. */
  isPutOff: boolean
  isNamedAlready: boolean
}

interface FollowedRun extends RunObserver {
  /** Its latest step. */
  call: Call | undefined
}

/** Finds steps that are pending for too long. A step costs it one reading of the clock: all share a single timer. */
export class StallFinder {
  readonly #limit: number
  readonly #onStall: (stall: Stall) => void
  /** The runs whose latest step may yet stall. */
  readonly #runs = new Set<FollowedRun>()
  /** Calls that were put off. They are reported even if they end meanwhile. */
  #putOff: Call[] = []
  #timer: ReturnType<typeof setTimeout> | undefined
  #isStopped = false
  /** Calls a function, a microtask later, in the async context in which this was made. */
  #inOwnContext = captureContext()

  constructor(limit: number, onStall: (stall: Stall) => void) {
    this.#limit = limit
    this.#onStall = onStall
  }

  follow(parent: (RunObserver & Partial<FollowedRun>) | undefined, run: ObservedRun | undefined): RunObserver {
    const outer = parent?.call
    const level = outer ? outer.level + 1 : 0
    const followed: FollowedRun = {
      call: undefined,
      notify: (event) => {
        if (event.type === 'step:start' && !this.#isStopped) {
          const due = readClock() + this.#limit
          followed.call = { step: event, run, outer, level, due, isOver: false, isPutOff: false, isNamedAlready: false }
          this.#runs.add(followed)
          if (this.#timer === undefined) this.#wake(due)
        } else if (event.type === 'run:end') this.#runs.delete(followed)
        else if (followed.call && (event.type === 'step:end' || event.type === 'step:fail')) followed.call.isOver = true
      },
    }
    return followed
  }

  stop(): void {
    this.#isStopped = true
    clearTimeout(this.#timer)
    this.#runs.clear()
  }

  /** A timer keeps the async context of the step that set it, and the reports of all later steps would get that. */
  #wake(time: number): void {
    this.#checkAt(time, this.#limit)
    const borrowed = this.#timer
    this.#inOwnContext(() => {
      this.#inOwnContext = captureContext()
      if (this.#timer === borrowed && !this.#isStopped) this.#checkAt(time, this.#limit)
    })
  }

  #checkAt(time: number, delay: number): void {
    clearTimeout(this.#timer)
    // A timer may fire a little before the clock agrees, or be a test's fake one.
    this.#timer = setTimeout(() => this.#check(Math.max(time, readClock())), delay)
    // A browser's timer is a number.
    this.#timer.unref?.()
  }

  #check(now: number): void {
    const overdue = this.#putOff.filter(({ due }) => due <= now)
    const waiting = this.#putOff.filter(({ due }) => due > now)
    for (const followed of this.#runs) {
      const { call } = followed
      if (call && !call.isOver && !call.isPutOff && call.due > now) waiting.push(call)
      else {
        this.#runs.delete(followed)
        if (call && !call.isOver && !call.isPutOff) overdue.push(call)
      }
    }

    const stalled = sparingAnswered(overdue, waiting)
    for (const call of waiting) {
      for (const outer of callsAround(call)) {
        if (!stalled.has(outer) || outer.isPutOff) continue
        stalled.delete(outer)
        outer.isPutOff = true
        outer.due = call.due
        this.#putOff.push(outer)
      }
    }
    this.#putOff = this.#putOff.filter(({ due }) => due > now)

    this.#timer = undefined
    // Checks are a hundredth of the limit apart at least, so that a busy server is not scanned for each step.
    const next = waiting.reduce((earliest, { due }) => Math.min(earliest, due), Infinity)
    const delay = Math.max(next - now, this.#limit / 100)
    if (waiting.length > 0) this.#checkAt(now + delay, delay)
    this.#report([...stalled].sort((one, other) => other.level - one.level))
  }

  /** If one report throws, the others are still made. */
  #report(calls: Call[]): void {
    for (const call of calls) {
      const around = callsAround(call)
      const stall = {
        step: call.step,
        path: around.map(({ step }) => step).reverse(),
        isNamedAlready: call.isNamedAlready,
      }
      for (const outer of around) outer.isNamedAlready = true
      try {
        if (!this.#isStopped) this.#onStall(stall)
      } catch (error) {
        setTimeout(() => {
          throw error
        })
      }
    }
  }
}

function readClock(): number {
  return typeof performance === 'object' ? performance.now() : Date.now()
}

/** The calls around `call` that are pending, innermost first. */
function callsAround(call: Call): Call[] {
  const around: Call[] = []
  for (let { outer } = call; outer && !outer.isOver; outer = outer.outer) around.push(outer)
  return around
}

/** The overdue calls, but for those that have answered, or wait for one that has. */
function sparingAnswered(overdue: Call[], waiting: Call[]): Set<Call> {
  const stalled = new Set(overdue)
  for (const call of [...overdue, ...waiting]) {
    if (call.isOver || !call.run?.hasAnswered?.()) continue
    for (const spared of [call, ...callsAround(call)]) stalled.delete(spared)
  }
  return stalled
}
