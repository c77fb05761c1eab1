import { types } from 'node:util'
import {
  attempt,
  Depth,
  getShared,
  isAsyncFunction,
  isError,
  isObject,
  isThenable,
  type RunEnd,
  type RunObserver,
  type StepFields,
  type StepStart,
  type WareEvent,
} from '@ware/core/internal'
import type { LibraryName } from '../libraries.js'
import type { Fn } from './intercept.js'
import type { Culprit, Note } from './notes.js'
import { type Case, MANY_STEPS } from './rows.js'
import type { Watch } from './stand-ins.js'
import type { OpenRun } from './tally.js'
import { currentTurn } from './turn.js'

/** What the call that begins a run knows of it, and events do not say. */
export interface RunDetails {
  callback?: object | undefined
  onStep?(step: StepStart): void
  onEnd?(): void
}

/** The errors that have been put down to a step. On their way out they pass through others, which are innocent. */
const explained = new WeakSet<object>()

function isNew(error: unknown): boolean {
  return !isObject(error) || (!explained.has(error) && !!explained.add(error))
}

function hasCode(error: unknown, code: string): boolean {
  return attempt(() => (error as { code: unknown }).code) === code
}

/** Watching takes stack, so with large steps that may end a little before the limit is reached. */
function isTooDeep(error: unknown): boolean {
  const isOverflow = error instanceof RangeError && error.message.includes('call stack')
  return hasCode(error, 'WARE_TOO_DEEP') || (isOverflow && getShared().depth > Depth.Inline)
}

/** The step of an event, to blame. */
export function stepOf({ fn, name }: StepFields): Culprit {
  return { role: 'step', fn: fn as object, name }
}

/** Follows one run of a callback flavour, and notes each case that it meets. */
export class RunWatcher implements RunObserver {
  readonly #library: LibraryName
  readonly #note: Note
  readonly #OwnError: ErrorConstructor
  readonly #run: OpenRun
  readonly #details: RunDetails
  /** The step that began this run. */
  readonly #around: StepStart | undefined
  #latest: StepStart | undefined
  /** Whether the latest step has yet to continue. */
  #isPending = false
  #hasThrown = false
  #isTooDeepToInline = false
  #hasMetPromise = false
  #hasEnded = false
  #turn = -1
  /** How many steps the original would have on its stack. */
  #streak = 0
  /** Left out far down, so that the stack still holds 1,000 nested runs. */
  readonly surround = getShared().depth < Depth.Inline ? this.#surround : undefined

  constructor({ library, note, OwnError, beginRun }: Watch, details: RunDetails, parent: RunObserver | undefined) {
    this.#library = library
    this.#note = note
    this.#OwnError = OwnError
    this.#run = beginRun()
    this.#details = details
    this.#around = parent instanceof RunWatcher ? parent.#latest : undefined
  }

  notify(event: WareEvent): void {
    if (event.type === 'step:start') this.#onStart(event)
    else if (event.type === 'step:end') this.#onContinue(event, undefined)
    else if (event.type === 'step:fail') this.#onContinue(event, event.error)
    else if (event.type === 'step:repeat') this.#note('nextTwice', stepOf(event))
    else if (event.type === 'step:late') this.#note('nextAfterEnd', stepOf(event))
    else if (event.type === 'run:end') this.#onEnd(event)
  }

  // Small, because a frame of it is on the stack for each run around this one.
  #surround(event: StepStart | RunEnd, proceed: () => unknown): unknown {
    try {
      return this.#onResult(event, proceed())
    } catch (thrown) {
      this.#onThrow(event, thrown, 'throwsBeforeNext')
      throw thrown
    }
  }

  #onStart(step: StepStart): void {
    this.#run.reach(step)
    this.#latest = step
    this.#isPending = true
    this.#hasThrown = false
    this.#isTooDeepToInline = step.takesNext && getShared().depth > Depth.Inline
    this.#hasMetPromise ||= isAsyncFunction(step.fn as Fn)

    // warewolf is slow on many steps even when they wait.
    if (this.#turn !== currentTurn() && this.#library !== 'warewolf') this.#streak = 0
    this.#turn = currentTurn()
    if (++this.#streak === MANY_STEPS[this.#library]) this.#note('manySteps', stepOf(step))
    this.#details.onStep?.(step)
  }

  #onContinue(step: StepFields, error: unknown): void {
    this.#isPending = false
    if (hasCode(error, 'WARE_FALSY_ERROR') && isNew(error)) this.#note('falsyError', stepOf(step))
    if (this.#hasThrown) return
    if (this.#isForeignError(error)) this.#note('passesForeignError', stepOf(step))
    if (this.#isTooDeepToInline && this.#turn === currentTurn()) this.#note('deepNext', stepOf(step))
  }

  #onEnd({ error }: RunEnd): void {
    this.#run.finish()
    this.#hasEnded = true
    // The step that was too deep has never started, so it is the one that began this run.
    const around = this.#around
    if (around && isTooDeep(error) && isNew(error)) this.#note('tooDeep', stepOf(around))
    this.#details.onEnd?.()
  }

  #onResult(event: StepStart | RunEnd, result: unknown): unknown {
    if (event.type === 'step:start') attempt(() => this.#inspect(event, result))
    return result
  }

  #inspect(step: StepStart, result: unknown): void {
    if (!step.takesNext && this.#isForeignError(result)) this.#note('returnsForeignError', stepOf(step))
    if (!isThenable(result)) return
    this.#hasMetPromise = true
    if (!('catch' in result)) this.#note('thenableWithoutCatch', stepOf(step))
    // The engine handles this promise too, so no unhandled rejection is hidden. Another thenable might start anew.
    if (step.takesNext && types.isPromise(result)) {
      result.then(undefined, (thrown) => this.#onThrow(step, thrown, 'rejectsBeforeNext'))
    }
  }

  #isForeignError(value: unknown): boolean {
    return isError(value) && !(value instanceof this.#OwnError)
  }

  #onThrow(event: StepStart | RunEnd, thrown: unknown, beforeNext: Case): void {
    if (event.type === 'step:start' && event === this.#latest && this.#isPending) {
      this.#hasThrown = true
      this.#note(beforeNext, stepOf(event))
      const isAssertion = attempt(() => (thrown as Error).name) === 'AssertionError'
      if (isAssertion && beforeNext === 'throwsBeforeNext' && this.#hasMetPromise) {
        this.#note('lateAssertion', stepOf(event))
      }
      return
    }
    const { callback } = this.#details
    if (callback && (this.#hasMetPromise || !this.#hasEnded) && isNew(thrown)) {
      this.#note('throwsAfterNext', event.type === 'run:end' ? { role: 'callback', fn: callback } : stepOf(event))
    }
  }
}
