import type { RunArguments, StepContext } from './context.js'
import type { Passed, Stopped, Unwound, Waits } from './result.js'

// How one pipeline's types are read when it is put into another.

/**
 * A pipeline that can be a step, by what it takes, gives and needs.
 *
 * @example
 * const logged = <Input, Result>(steps: Runnable<Input, Result>) => pipeline<Input>().use(steps).tap(console.log)
 */
export interface Runnable<Input, Result, Async extends true = true, Env = unknown> {
  readonly '~types'?: { run: (input: Input) => Result; async: Async; env?: (env: Env) => void }
  run(input: never, options: never): Promise<unknown>
}

/**
 * A pipeline whose `stop` reaches the one that it is put into. The parameters are those of `Pipeline`.
 *
 * @example
 * const guarded = (guard: Includable<Request, User, 401, true, never, unknown>) => pipeline<Request>().include(guard)
 */
export interface Includable<Input, Value, Early, Async extends true, Wrapped, Env> {
  /** For inference only. It is not there at run time. */
  readonly '~types'?: {
    run: (input: Input) => Value | Early | Wrapped
    async: Async
    env?: (env: Env) => void
  }
  /** For inference only. It is not there at run time. */
  readonly '~parts'?: { value: Value; early: Early; wrapped: Wrapped }
  run(input: never, options: never): Promise<unknown>
}

/**
 * Any pipeline from `Input` to `Output`, whatever its steps. It can be run, and put into another pipeline.
 *
 * @example
 * const parse: AnyPipeline<string, number | null> = pipeline<string>().use(Number).catch(() => null)
 */
export interface AnyPipeline<Input, Output, Env = unknown>
  extends Includable<Input, Output, Output, true, Output, Env> {
  /** Runs the steps. It never throws: a failure is a rejection. */
  run(input: Input, ...options: RunArguments<Env>): Promise<Output>
}

/**
 * A function that can be a step.
 *
 * @example
 * const load: Step<string, unknown, Promise<User>, { db: Database }> = (id, { env }) => env.db.find(id)
 */
export type Step<Value, Input, Result, Env = unknown> = (value: Value, context: StepContext<Input, Env>) => Result

/**
 * A branch of `when` or `add`: a step or a pipeline.
 *
 * @example
 * const lookups = { user: findUser, stock: checkStock } satisfies Record<string, Branch<Cart, unknown, Env>>
 */
export type Branch<Value, Input, Env> = Step<Value, Input, unknown, Env> | Runnable<Value, unknown, true, Env>

type Returning<Result> = (...args: never) => Result
type WithParts<Value, Early, Wrapped> = { readonly '~parts'?: { value: Value; early: Early; wrapped: Wrapped } }

/**
 * The value that a branch of `when` hands on. Where there is no branch, that is `Untouched`.
 *
 * @example
 * type Value = BranchValue<() => Promise<number>> // number
 */
export type BranchValue<Taken, Untouched = never> = Taken extends undefined
  ? Untouched
  : Taken extends Returning<infer Result>
    ? Passed<Result>
    : Taken extends WithParts<infer Value, unknown, infer Wrapped>
      ? Value | Wrapped
      : never

/**
 * What the test or a branch of `when` may stop with.
 *
 * @example
 * type Early = BranchStop<() => Stop<401>> // 401
 */
export type BranchStop<Taken> =
  Taken extends Returning<infer Result>
    ? Stopped<Result>
    : Taken extends WithParts<unknown, infer Early, infer Wrapped>
      ? Unwound<Early, Wrapped>
      : never

/**
 * `true` if a test or a branch may be asynchronous, and otherwise `never`.
 *
 * @example
 * type Async = BranchWaits<() => Promise<number>> // true
 */
export type BranchWaits<Taken> =
  Taken extends Returning<infer Result>
    ? Waits<Result>
    : Taken extends { readonly '~types'?: { async: infer Async extends true } }
      ? Async
      : never

// biome-ignore lint/suspicious/noExplicitAny: a predicate's type must be assignable to its parameter's
type Guard<Type> = (value: any, ...rest: never) => value is Type

/**
 * The value where `Test` has passed.
 *
 * @example
 * type Value = Accepted<string | null, (value: unknown) => value is string> // string
 */
export type Accepted<Value, Test> = Test extends Guard<infer Type> ? Narrowed<Value, Type> : Value

/**
 * Nothing, if `Test` can be a guard's. One whose result is never `true` would refuse everyone.
 *
 * @example
 * type Fine = Deciding<() => Promise<boolean>> // unknown
 */
export type Deciding<Test> =
  Test extends Returning<infer Result>
    ? [Awaited<Result>] extends [boolean]
      ? unknown
      : true extends Awaited<Result>
        ? unknown
        : { 'a guard passes only on true, so return a boolean': never }
    : unknown

/**
 * The members of `Value` that are a `Type`, as a type guard finds them.
 *
 * @example
 * type Value = Narrowed<'a' | 1, string> // 'a'
 */
export type Narrowed<Value, Type> = [Type] extends [Value] ? Type : Value extends Type ? Value : Value & Type

/**
 * The value where `Test` has failed.
 *
 * @example
 * type Value = Refused<string | null, (value: unknown) => value is string> // null
 */
export type Refused<Value, Test> =
  // A generic guard, read without its argument, claims `unknown`, which would leave nothing.
  Test extends Guard<infer Type> ? (unknown extends Type ? Value : Exclude<Value, Type>) : Value

/**
 * The fields that `add` gives the value. A pipeline's `stop` only gives its field's value.
 *
 * @example
 * type Found = Fields<{ user: () => Promise<User> }> // { user: User }
 */
export type Fields<Branches> = {
  -readonly [Key in keyof Branches]: Branches[Key] extends Returning<infer Result>
    ? Passed<Result>
    : BranchValue<Branches[Key]> | BranchStop<Branches[Key]>
}

/**
 * Each member of `Value` without these keys. One that has none of them keeps its name.
 *
 * @example
 * type Value = Without<{ id: string; user: string }, 'user'> // { id: string }
 */
export type Without<Value, Keys extends PropertyKey> = Value extends unknown
  ? [Keys & keyof Value] extends [never]
    ? Value
    : Omit<Value, Keys>
  : never

/**
 * What the functions among the branches of `add` may stop with.
 *
 * @example
 * type Early = FieldStop<{ user: () => User | Stop<401> }> // 401
 */
export type FieldStop<Branches> = BranchStop<Extract<Branches[keyof Branches], Returning<unknown>>>
