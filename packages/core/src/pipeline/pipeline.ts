import { type CodedError, expected, expectFunction, invalidArgument } from '../engine/errors.js'
import { after } from '../engine/eventually.js'
import { toFailure } from '../engine/loop.js'
import type { Step } from '../engine/step.js'
import { callAround } from './around.js'
import type { Call } from './dialect.js'
import { execute } from './execute.js'
import { EXECUTE, type Nestable } from './nestable.js'
import { runAsync } from './run-async.js'
import { runSync } from './run-sync.js'
import { type PipelineStep, type Scope, Unabortable } from './scope.js'
import { isStop, unwrapStop } from './stop.js'
import { withTimeout } from './timeout.js'
import type { Pipeline, RunOptions, StepOptions } from './types.js'

/** The last step of a pipeline, and the steps before it. So adding a step copies nothing. */
type Link = readonly [step: PipelineStep, previous: Link | undefined]

function createPipeline(length: number, last?: Link): object {
  // Laid out at the first run.
  let steps: PipelineStep[] | undefined
  let wrapped: Scope['wrapped']
  function scopeOf(input: unknown, signal?: AbortSignal, sync?: boolean): Scope {
    if (!steps) {
      steps = []
      for (let link = last; link; link = link[1]) steps.push(link[0])
      wrapped = steps.reverse().map((step) => (step.handlesErrors ? undefined : step))
      if (!wrapped.includes(undefined)) wrapped = steps
    }
    return {
      steps,
      wrapped,
      context: signal ? { input, signal } : new Unabortable(input),
      signal,
      sync,
      unwrap: unwrapStop,
    }
  }

  const adder =
    (kind?: Call) =>
    (fn: Partial<Nestable> | undefined, options: StepOptions | null = {}): object => {
      if (typeof options !== 'object') throw invalidArgument(expected('options', options))
      const { name, timeout } = { ...options }
      let call = kind
      if (fn?.[EXECUTE] && (!kind || kind === callTap)) call ??= callStep
      // Not `expectStep`, which would take this bundle over its budget.
      else expectFunction(fn, `the step at index ${length}`)
      if (timeout !== undefined) call = withTimeout(call ?? callStep, timeout)
      const step: PipelineStep = {
        fn: fn as Step['fn'],
        name,
        arity: 0,
        handlesErrors: kind === callCatch,
        call: call as Step['call'],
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
      if (signal ? !signal.throwIfAborted : (options as AbortSignal | undefined)?.throwIfAborted) {
        return Promise.reject(invalidArgument(expected('{ signal }', options)))
      }
      return runAsync(scopeOf(input, signal), 0, input)
    },
    runSync: (input: unknown) => runSync(scopeOf(input, undefined, true), input),
    [EXECUTE]: (input: unknown, signal?: AbortSignal, sync?: boolean) =>
      execute(scopeOf(input, signal, sync), 0, input),
  }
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
export function pipeline<Input = unknown>(): Pipeline<Input>
export function pipeline(argument?: unknown): object {
  if (argument) throw invalidArgument(expected('no argument', argument))
  return createPipeline(0)
}
