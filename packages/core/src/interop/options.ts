import { expected, invalidArgument } from '../engine/errors.js'
import { expectOptions } from '../engine/options.js'
import { pipeline } from '../pipeline/pipeline.js'
import { isExecutable, isNestable, type Nestable } from '../pipeline/run/nestable.js'
import type { Context, Pipeline, Runnable } from '../pipeline/types/index.js'

/**
 * What each `fromStep` takes: a step of the native API, or a pipeline.
 *
 * @example
 * const mount = (step: StepOrPipeline<Job, void>) => jobs.use(fromStep(step))
 */
export type StepOrPipeline<Input, Result, Env = unknown> =
  ((input: Input, context: Context<Input, Env>) => Result) | Runnable<Input, Result, true, Env>

/**
 * The pipeline that a `fromStep` runs. `OptionsFor` sees to it that each run has its `env`. A function becomes a pipeline
 * of one step, and so does a pipeline from another release of core.
 */
export function toSteps<Input, Env>(step: StepOrPipeline<Input, unknown, Env>): Pipeline<Input, unknown> & Nestable
export function toSteps(step: unknown): unknown {
  if (isNestable(step)) return step
  if (typeof step === 'function' || isExecutable(step)) return pipeline().use(step as () => unknown)
  throw invalidArgument(expected('a step or a pipeline', step, 'Pass a function of (value, context), or a pipeline()'))
}

/**
 * The options of a `fromStep`.
 *
 * @example
 * fromStep(checkout, { env: { db } })
 */
export interface EnvOptions<Env> {
  /** What every function of each run gets as `context.env`. */
  env?: Env
}

/**
 * The options of `toHandler`.
 *
 * @example
 * app.get('/orders', toHandler(orders, { env: { db }, timeout: 5000 }))
 */
export interface HandlerOptions<Env> extends EnvOptions<Env> {
  /** Milliseconds until the run aborts, and the framework gets a `WARE_TIMEOUT` that names the pending step. */
  timeout?: number | undefined
}

/**
 * The options of a `fromStep` that serves requests.
 *
 * @example
 * app.use(fromStep(api, { env: { db }, abortOnClose: true }))
 */
export interface RequestOptions<Env> extends HandlerOptions<Env> {
  /** Aborts the run when the client leaves before the answer is complete. */
  abortOnClose?: boolean | undefined
}

/**
 * What follows the step in a `fromStep`: options, which must be there and have an `env` if the step needs one.
 * A number is no option. It is what `steps.map(fromStep)` passes.
 *
 * @example
 * const mount = <Env>(step: StepOrPipeline<Job, void, Env>, ...options: OptionsFor<Env>) => fromStep(step, ...options)
 */
export type OptionsFor<Env, Options = EnvOptions<Env>> = undefined extends Env
  ? [options?: Options | number]
  : [options: Options & { env: Env }]

/**
 * Checks the options of a conversion. `kinds` gives the `typeof` of each, or `'any'`. Nothing counts as no options,
 * and so does the index that `map` passes.
 *
 * @example
 * const { stopOnAbort } = readOptions(options, { stopOnAbort: 'boolean' }, 'toStep')
 */
export function readOptions<Options extends object>(
  options: Options | number | null | undefined,
  kinds: Record<string, 'any' | 'boolean' | 'function' | 'string'>,
  owner: string,
): Partial<Options> {
  if (options === undefined || options === null || typeof options === 'number') return {}
  expectOptions(options, Object.keys(kinds), `the options of ${owner}`, 'Check the spelling, and give it one step')
  for (const [key, kind] of Object.entries(kinds)) {
    const value = options[key as keyof Options]
    if (value === undefined || kind === 'any' || typeof value === kind) continue
    throw invalidArgument(expected(`a ${kind} as the option ${key} of ${owner}`, value, 'Give one, or leave it out'))
  }
  return options
}
