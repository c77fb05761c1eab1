import { expectDelay } from '../engine/delay.js'
import { toText } from '../engine/describe.js'
import { expected, expectFunction, invalidArgument } from '../engine/errors.js'
import { expectOptions } from '../engine/options.js'
import { PLAN } from '../engine/shared.js'
import { foreignStep } from './other-releases.js'
import { isExecutable, isNestable, otherRelease } from './run/nestable.js'
import { type Plan, toPlan } from './run/plan.js'
import { expectWording } from './run/refusal.js'
import { createPipelineStep, type PipelineStep, withTraits } from './run/step.js'
import { addStep, isRecord } from './steps/add.js'
import { aroundStep } from './steps/around.js'
import { functionStep } from './steps/callback-step.js'
import { guardStep } from './steps/guard.js'
import { holdStep } from './steps/hold.js'
import { nestedStep } from './steps/nest.js'
import { withTimeout } from './steps/timeout.js'
import { type Branch, whenStep } from './steps/when.js'
import type { GuardOptions, StepOptions } from './types/index.js'

// Each verb checks its arguments and makes a step. `place` is where the step will stand, as messages say it.

export function use(step: unknown, place: string): PipelineStep {
  if (isNestable(step)) return nestedStep(step)
  if (isExecutable(step)) return foreignStep(step)
  if (isFunction(step)) return functionStep(step)
  throw invalidArgument(expected(`a function or a pipeline as ${place}`, step, 'Give one step to each call'))
}

export function tap(step: unknown, place: string): PipelineStep {
  return withTraits(use(step, place), { keepsValue: true })
}

export function guard(test: PipelineStep['fn'], rest: Rest, place: string): PipelineStep {
  expectFunction(test, `the test of ${place}`, 'A test is (value, context). For a pipeline with a guard, there is use')
  const { message, status }: GuardOptions = rest[0] ?? {}
  expectWording(message, status, place)
  return withOptions(guardStep(test, { message, status }), rest, place, ['message', 'status'])
}

export function around(wrapper: unknown, place: string): PipelineStep {
  expectWrapper(wrapper, place)
  return aroundStep(wrapper)
}

export function handler(fn: PipelineStep['fn'], place: string): PipelineStep {
  expectFunction(fn, place, 'A handler is (error, context). It can run a pipeline itself')
  return createPipelineStep(fn, { handlesErrors: true })
}

export function hold(wrapper: unknown, body: unknown, empty: object, place: string): PipelineStep {
  expectWrapper(wrapper, place)
  const advice = 'Write it as (inside) => inside.use(step)'
  if (!isFunction(body)) throw invalidArgument(expected(`a function as the body of ${place}`, body, advice))
  return holdStep(wrapper, planOf(body(empty), `from the body of ${place}`, advice))
}

export function when(test: PipelineStep['fn'], ifSo: unknown, otherwise: unknown, place: string): PipelineStep {
  expectFunction(test, `the test of ${place}`, 'A test is (value, context)')
  const toBranch = (branch: unknown): Branch =>
    isExecutable(branch)
      ? { plan: planOf(branch, `as a branch of ${place}`), isPipeline: true }
      : { plan: toPlan([use(branch, `a branch of ${place}`)]), isPipeline: false }
  return whenStep(test, toBranch(ifSo), otherwise === undefined ? undefined : toBranch(otherwise))
}

export function add(steps: unknown, place: string): PipelineStep {
  if (!isRecord(steps) || isExecutable(steps) || !/(Object|Module)]/.test({}.toString.call(steps))) {
    throw invalidArgument(expected(`an object of steps as ${place}`, steps, 'Write it as { name: step }'))
  }
  const byKey = { ...steps }
  return addStep(
    Reflect.ownKeys(byKey).map((key) => {
      const name = toText(key)
      return { key, plan: toPlan([withTraits(use(byKey[key], `the field ${name} of ${place}`), { name })]) }
    }),
  )
}

export function include(pipeline: unknown, extra: unknown, place: string): readonly PipelineStep[] {
  if (extra !== undefined) {
    const advice = 'It takes one pipeline, whose steps have their own options'
    throw invalidArgument(expected(`no second argument to include, at ${place}`, extra, advice))
  }
  return planOf(pipeline, `to include at ${place}`).written
}

/** The steps of a pipeline whose `stop` is to end the one around it. */
function planOf(pipeline: unknown, role: string, advice = 'For a function, there is use'): Plan {
  if (isNestable(pipeline)) return pipeline[PLAN]()
  if (isExecutable(pipeline)) throw otherRelease(role)
  throw invalidArgument(expected(`a pipeline ${role}`, pipeline, advice))
}

/** Applies a verb's last arguments: its options, and nothing after them that could be meant as a step. */
export function withOptions(
  step: PipelineStep,
  [options, ...more]: Rest,
  place: string,
  ownKeys: string[] = [],
): PipelineStep {
  const extra = more.find((argument) => isFunction(argument) || isExecutable(argument))
  if (extra)
    throw invalidArgument(expected(`nothing after the options of ${place}`, extra, 'Give one step to each call'))
  if (options === undefined || options === null) return step
  expectOptions(
    options,
    ['name', 'timeout', ...ownKeys],
    `the options of ${place}`,
    'Check the spelling, and give one step to each call',
  )
  const { name = step.name, timeout } = options
  const named = withTraits(step, { name })
  if (timeout === undefined) return named
  expectDelay(timeout, `the timeout of ${place}`)
  return withTimeout(named, timeout)
}

export type Rest = [options?: StepOptions | null, ...more: unknown[]]

function expectWrapper(wrapper: unknown, place: string): void {
  expectFunction(wrapper, place, 'A wrapper is (value, next, context). For a pipeline, there are use and include')
}

function isFunction(value: unknown): value is (...args: unknown[]) => unknown {
  return typeof value === 'function'
}
