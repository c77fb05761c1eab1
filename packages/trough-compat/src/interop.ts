import { expected, invalidArgument, mark } from '@ware/core/engine'
import {
  type AsyncStep,
  type Changes,
  expectLoneStep,
  type Named,
  type OptionsFor,
  overValues,
  readNames,
  readOptions,
  type StepOrPipeline,
  type ValueNames,
  type ValuesOptions,
  type ValuesStep,
  valuesStep,
} from '@ware/core/interop'
import { trough } from './index.js'
import type { Middleware, Pipeline } from './types.js'

/**
 * Turns a trough pipeline, or one step, into a step of the native API. With `values`, that takes an object of them, and
 * gives a copy with the outputs in place. Otherwise it takes one value, and gives the first output.
 *
 * @example
 * pipeline<{ tree: Root; file: VFile }>().use(toStep(addTitle, { values: ['tree', 'file'] }))
 */
export function toStep<const Names extends ValueNames, Types extends Parameters<Middleware>>(
  old: Pipeline | ((...values: Types) => unknown),
  options: { values: Names },
): ValuesStep<Named<Names, Types>>
export function toStep<Input = unknown, Output = Input>(old: Pipeline | Middleware): AsyncStep<Input, Output>
export function toStep(old: Pipeline | Middleware, options?: { values: ValueNames }): unknown {
  const names = readNames(readOptions(options, { values: 'any' }, 'toStep').values, 'toStep')
  const pipeline =
    typeof old === 'function' && !('run' in old) ? pipelineOf(old, names?.length ?? 1) : (old as Pipeline)
  // A native pipeline has a `run` too, which would never call back.
  if (typeof pipeline?.run !== 'function' || 'runSync' in pipeline) {
    throw invalidArgument(expected('a trough pipeline or step', old, 'Pass what trough() gives, or what its use takes'))
  }
  return valuesStep(
    (values, callback) => pipeline.run(...values, (error: unknown, ...outputs: unknown[]) => callback(error, outputs)),
    { name: 'trough', names },
  )
}

function pipelineOf(step: Middleware, count: number): Pipeline {
  expectLoneStep(step)
  if (step.length <= count + 1) return trough().use(step)
  throw invalidArgument(
    `Expected the step (${step.name || 'anonymous'}) to have at most ${count + 1} parameters, not ${step.length}. ` +
      "Give toStep a name for each value, as in { values: ['tree', 'file'] }",
  )
}

/** The original trough reads no marks. It gives `next` to a step whose `length` exceeds the number of values. */
const MORE_THAN_ANY_VALUES = 1000

/**
 * Turns a native step or pipeline into trough middleware. With `values`, it gets an object of them, and the fields of
 * its result replace them. Otherwise it gets the first value, and its result replaces that.
 *
 * @example
 * trough().use(fromStep(({ tree, file }: Page) => ({ tree: withTitle(tree, file) }), { values: ['tree', 'file'] }))
 */
export function fromStep<const Names extends ValueNames, Input = Named<Names>, Env = unknown>(
  step: StepOrPipeline<Input, Changes<NoInfer<Names>>, Env>,
  options: ValuesOptions<Names, Input, Env>,
): Middleware
export function fromStep<Input, Env = unknown>(
  step: StepOrPipeline<Input, unknown, Env>,
  ...options: OptionsFor<Env>
): Middleware
export function fromStep(step: StepOrPipeline<never, unknown>, options?: object | number): Middleware {
  // trough keeps a value whose output is nullish.
  const call = overValues(step, options, { flavour: 'trough', canReplaceWith: (value) => value != null })
  function middleware(...values: unknown[]): void {
    const next = values.pop() as (error: unknown, ...outputs: unknown[]) => void
    call(values, (error, crossed) => (crossed ? next(null, ...crossed.values) : next(error)))
  }
  Object.defineProperty(middleware, 'length', { value: MORE_THAN_ANY_VALUES })
  return mark(middleware, { takesNext: true, name: 'fromStep' })
}
