import { type CodedError, expected, invalidArgument } from '../engine/errors.js'
import { after, toPromise } from '../engine/eventually.js'
import { expectStep, type Step } from '../engine/step.js'
import { around } from './around.js'
import type { Invoke, PipelineStep, Plan } from './dialect.js'
import { createPlan, execute } from './execute.js'
import { createContext, signalOf } from './signal.js'
import { isStop } from './stop.js'
import { withTimeout } from './timeout.js'
import type { Pipeline, RunOptions, StepOptions } from './types.js'

// A registered symbol, so that a pipeline from another copy of core works as a step.
export const EXECUTE: unique symbol = /* @__PURE__ */ Symbol.for('ware.execute')

export interface Executable {
  /** Returns or throws if every step was synchronous, and otherwise gives a promise. */
  [EXECUTE](input: unknown, signal?: AbortSignal, sync?: boolean): unknown
}

/** A pipeline is its last step and the pipeline before it, so adding a step copies nothing. */
class Chain implements Executable {
  readonly #previous: Chain | undefined
  readonly #step: PipelineStep | undefined
  readonly #length: number
  #plan: Plan | undefined

  constructor(previous?: Chain, step?: PipelineStep) {
    this.#previous = previous
    this.#step = step
    this.#length = previous ? previous.#length + 1 : 0
  }

  use(step: Step['fn'] | Executable, options?: StepOptions): Chain {
    return isExecutable(step) ? this.#add(pipeline, nested(step), options) : this.#add(step, undefined, options)
  }

  tap(step: Step['fn'] | Executable, options?: StepOptions): Chain {
    return isExecutable(step)
      ? this.#add(pipeline, tap(nested(step)), options)
      : this.#add(step, tap(plain(step)), options)
  }

  around(wrapper: Step['fn'], options?: StepOptions): Chain {
    return this.#add(wrapper, around(wrapper), options, 'around')
  }

  catch(handler: Step['fn'], options?: StepOptions): Chain {
    return this.#add(handler, (run, context) => handler(run.error, context), options, 'catch')
  }

  run(input: unknown, options?: RunOptions): Promise<unknown> {
    return toPromise(() => {
      expectOptions(options)
      const signal = options?.signal ?? undefined
      if (signal !== undefined && !signal.addEventListener) throw invalidArgument(expected('an AbortSignal', signal))
      return this[EXECUTE](input, signal)
    })
  }

  runSync(input: unknown): unknown {
    return this[EXECUTE](input, undefined, true)
  }

  [EXECUTE](input: unknown, signal?: AbortSignal, sync = false): unknown {
    this.#plan ??= createPlan(this.#steps())
    return execute(this.#plan, input, createContext(input, signal), sync)
  }

  #steps(): PipelineStep[] {
    const steps: PipelineStep[] = []
    for (let link: Chain = this; link.#step; link = link.#previous as Chain) steps.push(link.#step)
    return steps.reverse()
  }

  #add(fn: Step['fn'], invoke: Invoke | undefined, options: StepOptions | undefined, kind?: 'around' | 'catch'): Chain {
    expectStep(fn, this.#length)
    expectOptions(options)
    const timeout = options?.timeout
    return new Chain(this, {
      fn,
      arity: 0,
      marks: kind === 'catch' ? { handlesErrors: true } : undefined,
      name: options?.name,
      invoke: timeout === undefined ? invoke : withTimeout(invoke ?? plain(fn), timeout, this.#length),
      wraps: kind === 'around',
    })
  }
}

function expectOptions(options: unknown): void {
  // `run(input, signal)` is an easy slip, and would never abort.
  if (options !== undefined && (typeof options !== 'object' || options instanceof AbortSignal)) {
    throw invalidArgument(expected('an object of options', options))
  }
}

export function isExecutable(step: unknown): step is Executable {
  return !!(step as Partial<Executable> | undefined)?.[EXECUTE]
}

function plain(fn: Step['fn']): Invoke {
  return (run, context) => fn(run.state.value, context)
}

function tap(invoke: Invoke): Invoke {
  return (run, context) => {
    const { value } = run.state
    return after(invoke(run, context), (result) => (isStop(result) ? result : value))
  }
}

function nested(inner: Executable): Invoke {
  return ({ state: { value, sync } }, context) => {
    try {
      return inner[EXECUTE](value, signalOf(context), sync)
    } catch (error) {
      // This makes the outer `runSync` fail too, where a throw would go to its `catch`.
      if (sync && (error as CodedError).code === 'WARE_ASYNC_STEP') return Promise.reject(error)
      throw error
    }
  }
}

/**
 * Starts an empty pipeline that takes `Input`. Each method returns a new pipeline.
 *
 * @example
 * const length = pipeline<string>().use((text) => text.trim()).use((text) => text.length)
 * length.runSync(' four ') // 4
 */
export function pipeline<Input = unknown>(): Pipeline<Input> {
  return new Chain() as unknown as Pipeline<Input>
}
