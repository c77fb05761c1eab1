import type { GuardOptions, RunArguments, StepContext, StepOptions } from './context.js'
import type {
  Accepted,
  Branch,
  BranchStop,
  BranchValue,
  BranchWaits,
  Deciding,
  FieldStop,
  Fields,
  Includable,
  Refused,
  Runnable,
  Step,
  Without,
} from './nesting.js'
import type { Passed, Stopped, Unwound, Waits } from './result.js'
import type { AddedBy, AnyWrapper, Held, Replaced } from './wrapper.js'

// A user's declaration files can name only what is exported, and a generic pipeline's type may hold any of these.
export type * from './context.js'
export type * from './nesting.js'
export type { Passed, Stopped, StopValue, Unwound, Waits } from './result.js'
export type * from './wrapper.js'

// The intersections in `around`, `hold` and `add` must get no alias. It would keep the value before it as a type
// argument, and a long chain would nest those past the compiler's limit.

/**
 * An immutable list of steps from `Input` to `Value`.
 *
 * `Early` is what it may be stopped with, `Async` is `true` once a step is asynchronous, `Wrapped` is what the
 * wrappers since the last `catch` may return in place of their steps' result, and `Env` is what a run must be given.
 *
 * @example
 * let steps: Pipeline<number, number, never, true> = pipeline<number>()
 * for (const plugin of plugins) steps = steps.use(plugin)
 */
export interface Pipeline<
  Input,
  Value = Input,
  Early = never,
  Async extends true = never,
  Wrapped = never,
  Env = unknown,
> extends Includable<Input, Value, Early, Async, Wrapped, Env> {
  /** Adds a step. Its result, awaited, is the next value. */
  use<Result>(
    step: (value: Value, context: StepContext<Input, Env>) => Result,
    options?: StepOptions,
  ): Pipeline<Input, Passed<Result>, Early | Stopped<Result>, Async | Waits<Result>, Wrapped, Env>
  /** Adds a pipeline as one step. A `stop` in it ends that pipeline only. */
  use<Result, InnerAsync extends true>(
    step: Runnable<Value, Result, InnerAsync, Env>,
    options?: StepOptions,
  ): Pipeline<Input, Result, Early, Async | InnerAsync, Wrapped, Env>

  /** Adds a step whose result is awaited and then dropped, unless it is a `stop`. */
  tap<Result>(
    step: (value: Value, context: StepContext<Input, Env>) => Result,
    options?: StepOptions,
  ): Pipeline<Input, Value, Early | Stopped<Result>, Async | Waits<Result>, Wrapped, Env>
  tap<InnerAsync extends true>(
    step: Runnable<Value, unknown, InnerAsync, Env>,
    options?: StepOptions,
  ): Pipeline<Input, Value, Early, Async | InnerAsync, Wrapped, Env>

  /**
   * Passes the value on if the test's result, awaited, is exactly `true`. Anything else, and any failure on the way to
   * it, ends the whole run with `WARE_REFUSED`, which no `catch` step handles. A type guard narrows.
   *
   * @example
   * pipeline<Call>().guard(({ user }) => user.isAdmin, { message: 'Admins only' }).use(refund)
   */
  guard<Test extends Step<Value, Input, unknown, Env>>(
    test: Test & Deciding<Test>,
    options?: GuardOptions,
  ): Pipeline<Input, Accepted<Value, Test>, Early, Async | BranchWaits<Test>, Wrapped, Env>

  /**
   * Wraps the steps that follow, up to the next `catch`. What the wrapper returns is their result.
   * On abort its `next` rejects without waiting for them, so for a lock or a transaction use `hold`.
   */
  around<Result>(
    wrapper: AnyWrapper<Value, Input, Result, Env>,
    options?: StepOptions,
  ): Pipeline<Input, Value & AddedBy<Result>, Early | Stopped<Result>, true, Wrapped | Replaced<Result>, Env>

  /**
   * Wraps exactly the steps of `body`. Even after an abort or a timeout, `next` waits for every step that it
   * started, and the run waits for the wrapper.
   *
   * @example
   * orders.hold(
   *   (order, next, { env }) => env.db.transaction((tx) => next({ ...order, tx })),
   *   (inside) => inside.tap(reserveStock).use(insertOrder),
   * )
   */
  hold<Result, BodyValue, BodyEarly, BodyWrapped>(
    wrapper: AnyWrapper<Value, Input, Result, Env>,
    body: (
      inside: Pipeline<Input, Value & AddedBy<Result>, never, never, never, Env>,
    ) => Includable<Input, BodyValue, BodyEarly, true, BodyWrapped, Env>,
    options?: StepOptions,
  ): Pipeline<
    Input,
    Held<Result, BodyValue | BodyWrapped>,
    Early | Stopped<Result> | Unwound<BodyEarly, BodyWrapped | Replaced<Result>>,
    true,
    Wrapped,
    Env
  >

  /**
   * Adds a pipeline's steps as if they were written here: its `stop` ends this pipeline, and its wrappers enclose
   * what follows.
   *
   * @example
   * pipeline<Request>().include(signedIn).use(showAccount)
   */
  include<InnerValue, InnerEarly, InnerAsync extends true, InnerWrapped>(
    steps: Includable<Value, InnerValue, InnerEarly, InnerAsync, InnerWrapped, Env>,
  ): Pipeline<Input, InnerValue, Early | InnerEarly, Async | InnerAsync, Wrapped | InnerWrapped, Env>

  /**
   * Runs `step` if the test's result, awaited, is truthy, and otherwise passes the value on. A type guard narrows.
   *
   * @example
   * pipeline<string | number>().when((id) => typeof id === 'string', Number)
   */
  when<Test extends Step<Value, Input, unknown, Env>, Result>(
    test: Test,
    step: Step<Accepted<Value, Test>, Input, Result, Env>,
    otherwise?: undefined,
    options?: StepOptions,
  ): Pipeline<
    Input,
    Passed<Result> | Refused<Value, Test>,
    Early | BranchStop<Test> | Stopped<Result>,
    Async | BranchWaits<Test> | Waits<Result>,
    Wrapped,
    Env
  >
  /** Runs `step` or `otherwise`. */
  when<Test extends Step<Value, Input, unknown, Env>, Result, OtherResult>(
    test: Test,
    step: Step<Accepted<Value, Test>, Input, Result, Env>,
    otherwise: Step<Refused<Value, Test>, Input, OtherResult, Env>,
    options?: StepOptions,
  ): Pipeline<
    Input,
    Passed<Result> | Passed<OtherResult>,
    Early | BranchStop<Test> | Stopped<Result> | Stopped<OtherResult>,
    Async | BranchWaits<Test> | Waits<Result> | Waits<OtherResult>,
    Wrapped,
    Env
  >
  /** The branch may be a pipeline. A `stop` in it ends this pipeline too. */
  when<Test extends Step<Value, Input, unknown, Env>, Then extends Branch<Accepted<Value, Test>, Input, Env>>(
    test: Test,
    step: Then,
    otherwise?: undefined,
    options?: StepOptions,
  ): Pipeline<
    Input,
    BranchValue<Then> | Refused<Value, Test>,
    Early | BranchStop<Test | Then>,
    Async | BranchWaits<Test | Then>,
    Wrapped,
    Env
  >
  /** Either of two branches may be a pipeline. */
  when<
    Test extends Step<Value, Input, unknown, Env>,
    Then extends Branch<Accepted<Value, Test>, Input, Env>,
    Otherwise extends Branch<Refused<Value, Test>, Input, Env> | undefined,
  >(
    test: Test,
    step: Then,
    otherwise: Otherwise,
    options?: StepOptions,
  ): Pipeline<
    Input,
    BranchValue<Then> | BranchValue<Otherwise, Refused<Value, Test>>,
    Early | BranchStop<Test | Then | Otherwise>,
    Async | BranchWaits<Test | Then | Otherwise>,
    Wrapped,
    Env
  >

  /**
   * Runs steps or pipelines side by side on the value, which must be an object, and gives a copy of it with their
   * results as fields. The first failure aborts the others' signal.
   *
   * @example
   * pipeline<Cart>().add({ user: findUser, stock: checkStock }).use(({ user, stock }) => quote(user, stock))
   */
  add<Branches extends Record<string, Branch<Value, Input, Env>>>(
    this: { readonly '~parts'?: { value: object } },
    branches: Branches,
    options?: StepOptions,
  ): Pipeline<
    Input,
    Without<Value, keyof Branches> & Fields<Branches>,
    Early | FieldStop<Branches>,
    Async | BranchWaits<Branches[keyof Branches]>,
    Wrapped,
    Env
  >

  /** Handles an error from any step or wrapper before it. Its result is the next value. */
  catch<Result>(
    handler: (error: unknown, context: StepContext<Input, Env>) => Result,
    options?: StepOptions,
  ): Pipeline<
    Input,
    Value | Wrapped | Passed<Result>,
    Unwound<Early, Wrapped> | Stopped<Result>,
    Async | Waits<Result>,
    never,
    Env
  >

  /** Runs the steps. It never throws: a failure is a rejection. */
  run(input: Input, ...options: RunArguments<Env>): Promise<Value | Early | Wrapped>

  /** Runs a pipeline that has no asynchronous step. */
  runSync: [Async] extends [never]
    ? RunSync<Input, Value | Early | Wrapped, Env>
    : { 'this pipeline has an asynchronous step, so use run': never }
}

/**
 * The `runSync` of a synchronous pipeline. Unless that needs an `env`, it fits `inputs.map(steps.runSync)`.
 *
 * @example
 * const parse: RunSync<string, number, unknown> = pipeline<string>().use(Number).runSync
 */
export type RunSync<Input, Output, Env> = ((input: Input, options: { env: Env }) => Output) &
  (undefined extends Env ? (input: Input) => Output : unknown)
