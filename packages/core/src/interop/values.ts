import { describeValue } from '../engine/describe.js'
import { defineField, expected, invalidArgument, wareError } from '../engine/errors.js'
import { isObject } from '../engine/values.js'
import { stop } from '../pipeline/run/stop.js'
import { type AsyncStep, callBackWith, type ErrorFirst, toStart } from './from-step.js'
import { convertedStep } from './hosted-run.js'
import { readOptions, type StepOrPipeline } from './options.js'
import type { ValueNames } from './value-types.js'

// A flavour's step has several values, and a native step has one. With names, the several are the fields of that one.
// Without names, only the first crosses.

type Fields = Record<string, unknown>

/**
 * Checks the option `values`, and gives a copy of it.
 *
 * @example
 * const names = readNames(options.values, 'toStep')
 */
export function readNames(values: unknown, owner: string): ValueNames | undefined {
  if (values === undefined) return undefined
  const names: unknown[] = Array.isArray(values) ? Array.from(values) : []
  const areDistinct = new Set(names).size === names.length
  if (names.length > 0 && areDistinct && names.every((name) => typeof name === 'string')) return names
  const advice = "Give each value a name of its own, as in ['tree', 'file']"
  throw invalidArgument(expected(`one or more names as the option values of ${owner}`, values, advice))
}

/**
 * The values for a flavour, from the input of a `toStep`.
 *
 * @example
 * valuesOf({ tree, file, user }, ['tree', 'file']) // [tree, file]
 */
export function valuesOf(input: unknown, names: ValueNames | undefined): unknown[] {
  if (!names) return [input]
  if (isObject(input) && names.every((name) => name in input)) return names.map((name) => (input as Fields)[name])
  const advice = 'Check the option values, and give a value that is absent as undefined'
  throw invalidArgument(expected(`${shapeOf(names)} as the input of toStep`, input, advice))
}

function shapeOf(names: ValueNames): string {
  return `{ ${names.join(', ')} }`
}

function withValues(target: object, names: ValueNames, values: unknown[]): Fields {
  // Defined and not assigned, so that `__proto__` is a name like any other.
  for (const [position, name] of names.entries()) defineField(target, name, values[position])
  return target as Fields
}

/**
 * Makes a native step from work that takes a list of values, and calls back with its outputs. With `names`, the step
 * gives a copy of its input with the outputs in place, and otherwise the first output. `stops` makes that a `stop`.
 *
 * @example
 * valuesStep((values, done) => old.run(...values, (error, ...outputs) => done(error, outputs)), { name: 'old', names })
 */
export function valuesStep(
  begin: (values: unknown[], callback: (error: unknown, outputs: unknown[], stops?: boolean) => void) => void,
  { name, names }: { name: string; names: ValueNames | undefined },
): AsyncStep<unknown, unknown> {
  function resultOf(input: unknown, outputs: unknown[]): unknown {
    if (!names) return outputs[0]
    const extra = outputs.slice(names.length).find((output) => output !== undefined)
    if (extra === undefined) return withValues({ ...(input as object) }, names, outputs)
    const wanted = `no output from ${name} beyond ${shapeOf(names)}`
    throw wareError('WARE_VALUE_LOST', expected(wanted, extra, 'Give it a name in the option values'))
  }

  return convertedStep(
    (input, callback) =>
      begin(valuesOf(input, names), (error, outputs, stops) => {
        if (error) callback(error)
        else callBackWith(callback, () => (stops ? stop(resultOf(input, outputs)) : resultOf(input, outputs)))
      }),
    { name, definedBy: begin },
  )
}

/** What a flavour can take back from a native step. */
export interface ValueRules {
  flavour: string
  /** Whether it can put `value` in the place of one of its values. Left out, it always can. */
  canReplaceWith?(value: unknown): boolean
  /** Whether a step has a result beside the values. If not, a result that is not the values would be lost. */
  hasResult?: boolean
}

/** What a flavour goes on with after a native step. */
export interface Crossed {
  values: unknown[]
  /** The step's result, unless that held nothing but the values. */
  result: unknown
}

/**
 * Turns a step or a pipeline into a function of a flavour's values, which calls back as that of `toErrorFirst` does.
 * `options` are those of the `fromStep`: `env` and `values`.
 *
 * @example
 * const call = overValues(step, { values: ['tree', 'file'] }, { flavour: 'mine' })
 * call([tree, file], (error, crossed) => console.log(error ?? crossed.values))
 */
export function overValues<Input, Env>(
  step: StepOrPipeline<Input, unknown, Env>,
  options: { env?: unknown; values?: unknown } | number | undefined,
  rules: ValueRules,
): (values: unknown[], callback: ErrorFirst<Crossed>) => void {
  const { env, values: given } = readOptions(options, { env: 'any', values: 'any' }, 'fromStep')
  const start = toStart(step, env)
  const names = readNames(given, 'fromStep')

  return (values, callback) => {
    if (!names)
      return start(values[0], callback, ({ value }) => ({ values: [value, ...values.slice(1)], result: value }))
    const input = withValues({}, names, values)
    start(input, callback, ({ stopped, value }) => {
      if (stopped) throw cannotStop(rules, value)
      const result = resultBesideValues(value, names, rules)
      // A step may also have assigned to a field of its input.
      const fieldOf = (name: string): unknown => (hasField(value, name) ? value : input)[name]
      return { values: replace(values, names, fieldOf, rules), result }
    })
  }
}

function hasField(value: unknown, name: string): value is Fields {
  return isObject(value) && Object.hasOwn(value, name)
}

function cannotStop({ flavour }: ValueRules, value: unknown): Error {
  const message = `Expected the step of fromStep to continue, not to stop, as it cannot stop the ${flavour} steps after it`
  return wareError('WARE_NOT_CONTINUED', `${message}. Use a guard, or throw`, { cause: value })
}

function resultBesideValues(result: unknown, names: ValueNames, { flavour, hasResult }: ValueRules): unknown {
  const keys = {}.toString.call(result) === '[object Object]' ? Object.keys(result as object) : undefined
  const hasValues = names.some((name) => hasField(result, name))
  if (hasResult) return hasValues && keys?.every((key) => names.includes(key)) ? undefined : result
  if (hasValues || result === undefined || result === null || keys?.length === 0) return undefined
  const advice = `${flavour} has no place for another result. To ignore it, use tap`
  throw wareError('WARE_VALUE_LOST', expected(`fields of ${shapeOf(names)} from the step of fromStep`, result, advice))
}

function replace(
  values: unknown[],
  names: ValueNames,
  fieldOf: (name: string) => unknown,
  rules: ValueRules,
): unknown[] {
  const replaced = [...values]
  names.forEach((name, position) => {
    const value = fieldOf(name)
    // So a name beyond the values adds none, which would change who is given `next`.
    if (Object.is(value, values[position])) return
    if (rules.canReplaceWith?.(value) === false) {
      const message = `Expected the step of fromStep to keep ${name}, as ${rules.flavour} cannot replace it with ${describeValue(value)}`
      throw wareError('WARE_VALUE_LOST', `${message}. Change ${name} in place, or leave it out of the result`)
    }
    replaced[position] = value
  })
  return replaced
}
