import type { Context, StepContext } from './context.js'
import type { IsAny, Passed } from './result.js'

// biome-ignore lint/suspicious/noExplicitAny: it must be assignable both ways, so that a plain `Downstream` fits any other
type Unchanged = any

/**
 * The result of the steps after a wrapper. It is opaque, because they have not been added when the wrapper is.
 * `Given` is the value that they got, if the wrapper added fields to it.
 *
 * @example
 * const cache = new Map<string, Downstream>()
 */
export interface Downstream<Given = Unchanged> {
  readonly '~ware': 'downstream'
  /** For inference only. It is not there at run time. */
  readonly '~given'?: { value: Given }
}

/**
 * A wrapper's `next`. The later steps see the fields that it is given, if the wrapper returns what it gives.
 *
 * @example
 * const timed = <Value extends object>(value: Value, next: Next<Value>) => next({ ...value, began: Date.now() })
 */
export type Next<Value> = <Given extends Value>(
  // With `Value` named too, `next()` needs no argument where that is `void`.
  value: Given | Value,
) => Promise<Downstream<IfLarger<Given, Value>>>

type KeysOf<Union> = Union extends unknown ? keyof Union : never

/**
 * `Given`, if it has a field that `Value` lacks. So `next(1)` does not narrow a `number` for the later steps.
 *
 * @example
 * type Given = IfLarger<{ id: 1; tx: Tx }, { id: number }> // { id: 1; tx: Tx }
 */
export type IfLarger<Given, Value> =
  // Compared as functions, because the compiler then decides `next(value)` at once where `Value` is generic.
  ((value: Value) => Value) extends (value: Given) => Given
    ? Unchanged
    : KeysOf<Given> extends KeysOf<Value>
      ? Unchanged
      : Given

/**
 * A wrapper that adds no fields. `next` runs the steps that it encloses.
 *
 * @example
 * const retry: Wrapper<string, unknown, Promise<Downstream>> = (url, next) => next(url).catch(() => next(url))
 */
export type Wrapper<Value, Input, Result, Env = unknown> = (
  value: Value,
  next: (value: Value) => Promise<Downstream>,
  context: Context<Input, Env>,
) => Result

/**
 * What `around` and `hold` take: a `Wrapper`, or one that adds fields.
 *
 * @example
 * const timed: AnyWrapper<Job, unknown, Promise<Downstream<Job & { began: number }>>> = (job, next) =>
 *   next({ ...job, began: Date.now() })
 */
export type AnyWrapper<Value, Input, Result, Env = unknown> = (
  value: Value,
  next: Next<Value>,
  context: StepContext<Input, Env>,
) => Result

/**
 * What a wrapper with this result adds to the value of the steps inside it.
 *
 * @example
 * type Value = Job & AddedBy<Promise<Downstream<{ began: number }>>> // Job & { began: number }
 */
export type AddedBy<Result> = AddedByEach<Extract<Awaited<Result>, Downstream>>

type AddedByEach<Results> = [Results] extends [never]
  ? unknown
  : Results extends Downstream<infer Given>
    ? Added<Given>
    : never

/**
 * What a `Downstream<Given>` adds to the value: `Given`, or nothing for a plain one.
 *
 * @example
 * type Value = Job & Added<{ began: number }>
 */
export type Added<Given> = Given extends unknown ? (IsAny<Given> extends true ? unknown : Given) : never

/**
 * What a wrapper with this result may give in place of its steps' result.
 *
 * @example
 * type Own = Replaced<Promise<Downstream | 'cached'>> // 'cached'
 */
export type Replaced<Result> = Exclude<Passed<Result>, Downstream>

/**
 * What goes on after a `hold` whose wrapper has this result, and whose body gives `Body`.
 *
 * @example
 * type Value = Held<Promise<Downstream | 'busy'>, Order> // Order | 'busy'
 */
export type Held<Result, Body> =
  Replaced<Result> | ([Extract<Awaited<Result>, Downstream>] extends [never] ? never : Body)
