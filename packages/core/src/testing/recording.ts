import { AsyncLocalStorage } from 'node:async_hooks'
import type { WareEvent } from '../observe/events.js'
import type { ObservedRun, Observer, RunObserver } from '../observe/registry.js'
import { attach } from '../observe/watch.js'
import { addNames, matchingName } from './step-names.js'

/** The steps of one side for one input. */
export interface Recording {
  /** The names of the steps that have started, in order. */
  readonly ran: string[]
  /** Every name that the side is known to have, which the recording adds to. */
  readonly names: Set<string>
  /** How many of its runs have not ended. */
  pendingRuns: number
  /** Is called when the last of them ends. */
  onIdle?: () => void
}

// Observers hear of every run in the process. The async context tells whose it is, so comparisons may overlap.
const current = /* @__PURE__ */ new AsyncLocalStorage<Recording>()
const BYSTANDER: RunObserver = { notify() {} }
let recordings = 0
let detach: () => void

/** Calls `action`, and records the runs that it leads to until its promise settles. */
export async function record<Result>(recording: Recording, action: () => Promise<Result>): Promise<Result> {
  // One observer serves them all, since each `surround` takes from the depth that runs may have.
  if (recordings++ === 0) detach = attach(observer)
  try {
    return await current.run(recording, action)
  } finally {
    if (--recordings === 0) detach()
  }
}

const observer: Observer = (_run, parent, run) => {
  const outer = parent instanceof Follower ? parent : undefined
  const recording = outer?.recording ?? current.getStore()
  return recording ? new Follower(recording, run, outer?.latestName) : BYSTANDER
}

/** Follows one run. */
class Follower implements RunObserver {
  readonly recording: Recording
  /** That of the step which started last. At first it is the step around this run. */
  latestName: string | undefined
  #hasStarted = false
  /** The run, until its steps have been listed. It has none yet when it starts. */
  #unlisted: ObservedRun | undefined

  constructor(recording: Recording, run: ObservedRun | undefined, outerName: string | undefined) {
    this.recording = recording
    this.latestName = outerName
    this.#unlisted = run
    recording.pendingRuns++
  }

  notify(event: WareEvent): void {
    const { recording } = this
    if (event.type === 'run:end' && --recording.pendingRuns === 0) recording.onIdle?.()
    if (event.type !== 'step:start' && event.type !== 'step:skip') return
    addNames(recording.names, this.#unlisted?.steps)
    this.#unlisted = undefined

    // myddle lists no steps beforehand.
    const name = matchingName(event.name)
    if (name) recording.names.add(name)
    if (event.type === 'step:skip') return

    // `use(toStep(refund), { name: 'refund' })` is one step to its author, and two to observers.
    const repeatsOuter = !this.#hasStarted && name === this.latestName
    if (name && !repeatsOuter) recording.ran.push(name)
    this.latestName = name
    this.#hasStarted = true
  }

  /** A shared pool or queue may call `next` in the async context of another comparison. This puts the run's own back. */
  surround(_event: WareEvent, proceed: () => unknown): unknown {
    return current.run(this.recording, proceed)
  }
}
