import { expected, invalidArgument } from '../engine/errors.js'
import { expectOptions } from '../engine/options.js'
import { CONTRACT, PLAN } from '../engine/shared.js'
import { facingEarlyReleases } from './other-releases.js'
import type { Nestable } from './run/nestable.js'
import { type Plan, toPlan } from './run/plan.js'
import { run, runByContract, runSync, type StartOptions } from './run/start.js'
import type { PipelineStep } from './run/step.js'
import type { Pipeline, PipelineOptions } from './types/index.js'
import * as verbs from './verbs.js'

/** The last step of a pipeline, and the steps before it. So adding a step copies nothing. */
interface Link {
  step: PipelineStep
  previous: Link | undefined
  length: number
  hasGuard: boolean
}

function append(previous: Link | undefined, step: PipelineStep): Link {
  return {
    step,
    previous,
    length: (previous?.length ?? 0) + 1,
    hasGuard: step.guards > 0 || previous?.hasGuard === true,
  }
}

function layOut(last: Link | undefined, name: string | undefined): Plan {
  const steps: PipelineStep[] = []
  for (let link = last; link; link = link.previous) steps.push(link.step)
  return toPlan(steps.reverse(), name)
}

/** Its methods are closures, so that they work detached. */
function createPipeline(name?: string, last?: Link): Nestable {
  const place = `the step at index ${last?.length ?? 0}`
  let plan: Plan | undefined

  function getPlan(): Plan {
    plan ??= layOut(last, name)
    return plan
  }
  if (name) getPlan.runName = name

  function extend(step: PipelineStep, rest: verbs.Rest): Nestable {
    return createPipeline(name, append(last, verbs.withOptions(step, rest, place)))
  }

  const methods = {
    use: (step: unknown, ...rest: verbs.Rest) => extend(verbs.use(step, place), rest),
    tap: (step: unknown, ...rest: verbs.Rest) => extend(verbs.tap(step, place), rest),
    guard: (test: PipelineStep['fn'], ...rest: verbs.Rest) =>
      createPipeline(name, append(last, verbs.guard(test, rest, place))),
    around: (wrapper: unknown, ...rest: verbs.Rest) => extend(verbs.around(wrapper, place), rest),
    catch: (handler: PipelineStep['fn'], ...rest: verbs.Rest) => extend(verbs.handler(handler, place), rest),
    hold: (wrapper: unknown, body: unknown, ...rest: verbs.Rest) =>
      extend(verbs.hold(wrapper, body, createPipeline(), place), rest),
    when: (test: PipelineStep['fn'], step: unknown, otherwise?: unknown, ...rest: verbs.Rest) =>
      extend(verbs.when(test, step, otherwise, place), rest),
    add: (steps: unknown, ...rest: verbs.Rest) => extend(verbs.add(steps, place), rest),
    include: (other: unknown, extra?: unknown) =>
      createPipeline(name, verbs.include(other, extra, place).reduce(append, last)),

    // Bound, because a function around it would take stack from pipelines that run each other.
    run: run.bind(undefined, getPlan),
    runSync: (input: unknown, options?: StartOptions) => runSync(getPlan(), input, options),
    [CONTRACT]: {
      hasGuard: last?.hasGuard === true,
      run: (input: unknown, signal?: AbortSignal, sync = false, env?: unknown) =>
        runByContract(getPlan(), input, { signal, env }, sync),
    },
    [PLAN]: getPlan,
  }
  return Object.setPrototypeOf(methods, facingEarlyReleases)
}

/**
 * Starts an empty pipeline that takes `Input`, and whose runs are given an `Env`. Each method returns a new pipeline.
 *
 * @example
 * const length = pipeline<string>().use((text) => text.trim()).use((text) => text.length)
 * length.runSync(' four ') // 4
 */
export function pipeline<Input = unknown, Env = unknown>(
  options?: PipelineOptions,
): Pipeline<Input, Input, never, never, never, Env>
export function pipeline(options?: PipelineOptions): object {
  if (!options) return createPipeline()
  const advice = 'Add steps with use'
  expectOptions(options, ['name'], 'the options of pipeline', advice)
  const { name } = options
  if (name !== undefined && typeof name !== 'string')
    throw invalidArgument(expected('a string as the name of a pipeline', name, advice))
  return createPipeline(name || undefined)
}
