import { type CodedError, expected, invalidArgument } from '../engine/errors.js'
import { after } from '../engine/eventually.js'
import { toFailure } from '../engine/loop.js'
import { expectStep, type Step } from '../engine/step.js'
import { callAround } from './around.js'
import type { Call } from './dialect.js'
import { execute } from './execute.js'
import { runAsync } from './run-async.js'
import { runSync } from './run-sync.js'
import { createScope, type PipelineStep, type Plan, type Scope } from './scope.js'
import { isStop } from './stop.js'
import { withTimeout } from './timeout.js'
import type { Pipeline, RunOptions, StepOptions } from './types.js'

// A registered symbol, so that a pipeline from another copy of core works as a step.
export const EXECUTE: unique symbol = /* @__PURE__ */ Symbol.for('ware.execute')

export interface Nestable {
  /** Returns or throws if every step was synchronous, and otherwise gives a promise. */
  [EXECUTE](input: unknown, signal?: AbortSignal, sync?: boolean): unknown
}

/** The last step of a pipeline, and the steps before it. So adding a step copies nothing. */
type Link = readonly [step: PipelineStep, previous: Link | undefined]

function createPipeline(length: number, last?: Link): object {
  let plan: Plan | undefined
  function scopeOf(input: unknown, signal?: AbortSignal, sync?: boolean): Scope {
    plan ??= createPlan(last)
    return createScope(plan, input, signal, sync)
  }

  const adder =
    (kind?: Call) =>
    (fn: Partial<Nestable> | undefined, { name, timeout }: StepOptions = {}): object => {
      let call = kind
      if (fn?.[EXECUTE] && (!kind || kind === callTap)) call ??= callStep
      else expectStep(fn, length)
      if (timeout !== undefined) call = withTimeout(call ?? callStep, timeout)
      const step: PipelineStep = {
        fn: fn as Step['fn'],
        name,
        arity: 0,
        handlesErrors: kind === callCatch,
        call: call as Step['call'],
        wraps: call === callAround,
        rethrow: (thrown) => {
          throw toFailure(step, length, thrown)
        },
      }
      return createPipeline(length + 1, [step, last])
    }

  return {
    use: adder(),
    tap: adder(callTap),
    around: adder(callAround),
    catch: adder(callCatch),
    run(input: unknown, options?: RunOptions): Promise<unknown> {
      const signal = options?.signal
      if (signal && !signal.throwIfAborted) return Promise.reject(invalidArgument(expected('an AbortSignal', signal)))
      return runAsync(scopeOf(input, signal), 0, input)
    },
    runSync: (input: unknown) => runSync(scopeOf(input, undefined, true), input),
    [EXECUTE]: (input: unknown, signal?: AbortSignal, sync?: boolean) =>
      execute(scopeOf(input, signal, sync), 0, input),
  }
}

function createPlan(last: Link | undefined): Plan {
  const steps: PipelineStep[] = []
  for (let link = last; link; link = link[1]) steps.push(link[0])
  const wrapped = steps.reverse().map((step) => (step.handlesErrors ? undefined : step))
  return { steps, wrapped: wrapped.includes(undefined) ? wrapped : steps }
}

const callStep: Call = ({ values: [value], state }, { fn }, { context, signal, sync } = state.scope) =>
  (fn as Partial<Nestable>)[EXECUTE] ? (fn as unknown as Nestable)[EXECUTE](value, signal, sync) : fn(value, context)

const callTap: Call = (run, step, scope) => {
  const value = run.values[0]
  return after(callStep(run, step, scope), (result) => (isStop(result) ? result : value))
}

const callCatch: Call = ({ error, state }, { fn }, { context, sync } = state.scope) => {
  // A nested pipeline that cannot run synchronously is the caller's mistake, not a failure to recover from.
  if (sync && (error as CodedError).code === 'WARE_ASYNC_STEP') throw error
  state.stopped = false
  return fn(error, context)
}

/**
 * Starts an empty pipeline that takes `Input`. Each method returns a new pipeline.
 *
 * @example
 * const length = pipeline<string>().use((text) => text.trim()).use((text) => text.length)
 * length.runSync(' four ') // 4
 */
export function pipeline<Input = unknown>(): Pipeline<Input> {
  return createPipeline(0) as Pipeline<Input>
}
