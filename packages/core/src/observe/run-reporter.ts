import type { NamedStep, Reporter, Surround } from '../engine/reporter.js'
import { shared } from '../engine/shared.js'
import { nameOf } from '../engine/step.js'
import { isThenable } from '../engine/values.js'
import type { RunEnd, RunStart, StepStart, WareEvent } from './events.js'
import { isMuted, MutedReporter } from './muted-reporter.js'
import { getRegistry, type ObservedRun, type Observer, type Registry, type RunObserver } from './registry.js'

/** A reporter for a run that is about to begin. `knownParent` is the run around it, if that need not be on the stack. */
export function reportRun(
  flavour: string,
  knownParent: object | undefined,
  name?: string,
  values?: unknown[],
): Reporter {
  const registry = getRegistry()
  // A listener that runs a pipeline would otherwise hear of it, and run it again.
  if (registry.notifying || isMuted(knownParent)) return new MutedReporter(registry)
  return new RunReporter(registry, flavour, isObservedRun(knownParent) ? knownParent : registry.current, name, values)
}

function isObservedRun(value: object | undefined): value is ObservedRun {
  return value !== undefined && 'observers' in value
}

/** An observer, and what it gave for one run. */
interface Member {
  observer: Observer
  runObserver: RunObserver
}

/** The observers of one run. For so few, a list is faster than a Map. */
class Audience {
  readonly members: Member[] = []

  get(wanted: Observer): RunObserver | undefined {
    return this.members.find(({ observer }) => observer === wanted)?.runObserver
  }
}

/** Makes the events of one run. Each is written out in full, because spreading the common fields takes far longer. */
class RunReporter implements Reporter, ObservedRun {
  readonly id: number
  readonly observers = new Audience()
  hasAnswered: (() => boolean) | undefined = undefined
  steps: Reporter['steps'] = undefined
  values: ObservedRun['values']
  readonly #registry: Registry
  readonly #flavour: string
  readonly #name: string | undefined
  readonly #parent: ObservedRun | undefined
  /** How many of its observers have a `surround`. */
  readonly #surrounds: number
  /** The limits of depth leave room on the stack for one `surround`. Each further one counts as a run. */
  readonly #extraDepth: number
  #pending: StepStart | undefined

  constructor(
    registry: Registry,
    flavour: string,
    parentRun: ObservedRun | undefined,
    name: string | undefined,
    values: unknown[] | undefined,
  ) {
    this.id = ++registry.lastId
    this.#registry = registry
    this.#flavour = flavour
    this.#name = name
    this.values = values
    this.#parent = parentRun

    const fields = { flavour, run: this.id, parent: parentRun?.id }
    let surrounds = 0
    registry.notifying = true
    try {
      for (const observer of registry.observers) {
        try {
          const runObserver = observer(fields, parentRun?.observers.get(observer), this)
          this.observers.members.push({ observer, runObserver })
          if (runObserver.surround) surrounds++
        } catch (error) {
          this.#logFailure(observer, error)
        }
      }
    } finally {
      // At the end of the stack, even the logging throws.
      registry.notifying = false
    }
    this.#surrounds = surrounds
    this.#extraDepth = Math.max(surrounds - 1, 0)
    this.#notify(this.#named({ type: 'run:start', flavour, run: fields.run, parent: fields.parent }))
  }

  #named<Event extends RunStart | RunEnd>(event: Event): Event {
    return this.#name === undefined ? event : { ...event, name: this.#name }
  }

  enter(): ObservedRun | undefined {
    const outer = this.#registry.current
    this.#registry.current = this
    shared.depth += this.#extraDepth
    return outer
  }

  leave(outer: ObservedRun | undefined): void {
    this.#registry.current = outer
    shared.depth -= this.#extraDepth
  }

  startStep(step: NamedStep, index: number, takesNext: boolean): Surround | undefined {
    const event: StepStart = {
      type: 'step:start',
      flavour: this.#flavour,
      run: this.id,
      parent: this.#parent?.id,
      index,
      name: nameOf(step),
      fn: step.fn,
      takesNext,
    }
    this.#pending = event
    this.#notify(event)
    return this.#surrounds > 0 ? this.#surround.bind(this, event) : undefined
  }

  endStep(error: unknown): void {
    if (!this.#pending) return
    const { flavour, run, parent, index, name, fn } = this.#pending
    this.#pending = this.hasAnswered = undefined
    if (error) this.#notify({ type: 'step:fail', flavour, run, parent, index, name, fn, error })
    else this.#notify({ type: 'step:end', flavour, run, parent, index, name, fn })
  }

  skipStep(step: NamedStep, index: number): void {
    const [flavour, run, parent] = [this.#flavour, this.id, this.#parent?.id]
    this.#notify({ type: 'step:skip', flavour, run, parent, index, name: nameOf(step), fn: step.fn })
  }

  ignoreStep(type: 'step:repeat' | 'step:late', step: NamedStep, index: number, error: unknown): void {
    const [flavour, run, parent] = [this.#flavour, this.id, this.#parent?.id]
    this.#notify({ type, flavour, run, parent, index, name: nameOf(step), fn: step.fn, error: error || undefined })
  }

  endRun(error: unknown, deliver: () => void): void {
    this.endStep(error)
    const [flavour, run, parent] = [this.#flavour, this.id, this.#parent?.id]
    const event = this.#named<RunEnd>({ type: 'run:end', flavour, run, parent, error: error || undefined })
    this.#notify(event)
    const call = this.#surround(event, deliver)
    const outer = this.enter()
    // The final callback is no part of this run, even when it is called from inside a step.
    this.#registry.current = this.#parent
    try {
      call()
    } finally {
      this.leave(outer)
      // A nested run that lives on keeps this one.
      this.values = this.steps = undefined
    }
  }

  /** Puts each observer's `surround` around `action`. A bound function takes no stack frame. */
  #surround(event: StepStart | RunEnd, action: () => unknown): () => unknown {
    let call = action
    for (const { runObserver } of this.observers.members) {
      if (runObserver.surround) call = runObserver.surround.bind(runObserver, event, call)
    }
    return call
  }

  /** An observer must not disturb the run, whether it throws or rejects. */
  #notify(event: WareEvent): void {
    const registry = this.#registry
    const { notifying } = registry
    registry.notifying = true
    const { members } = this.observers
    try {
      // By index, because an iterator costs a fifth of an event.
      for (let index = 0; index < members.length; index++) this.#tell(members[index] as Member, event)
    } finally {
      registry.notifying = notifying
    }
  }

  #tell({ observer, runObserver }: Member, event: WareEvent): void {
    try {
      const result = runObserver.notify(event)
      if (isThenable(result)) result.then(undefined, this.#logFailure.bind(this, observer))
    } catch (error) {
      this.#logFailure(observer, error)
    }
  }

  #logFailure(observer: Observer, error: unknown): void {
    const { failed } = this.#registry
    if (!failed.has(observer)) console.error('ware: an observer failed. Runs are not affected.', error)
    failed.add(observer)
  }
}
