import type { Stop } from './stop.js'

/** The last argument of every step, wrapper and handler. */
export interface Context<Input> {
  /** What the run began with. */
  readonly input: Input
  /** Aborts with the run's signal, or when this step's timeout passes. */
  readonly signal: AbortSignal
}

export interface StepOptions {
  /** The step's name in errors, events and profiles. By default, the function's. */
  name?: string | undefined
  /** Milliseconds until the step's signal aborts, and it fails with `WARE_TIMEOUT`. */
  timeout?: number | undefined
}

export interface RunOptions {
  /** On abort, the run rejects at once with `signal.reason`. */
  signal?: AbortSignal | undefined
}

/** The result of the steps after a wrapper. It is opaque, because they have not been added when the wrapper is. */
export interface Downstream {
  readonly '~ware': 'downstream'
}

/** What `around` takes. `next` runs the steps after it, up to the next `catch`. */
export type Wrapper<Value, Input, Result> = (
  value: Value,
  next: (value: Value) => Promise<Downstream>,
  context: Context<Input>,
) => Result

type IsAny<Type> = 0 extends 1 & Type ? true : false

/** The value that goes on to the next step. */
export type Passed<Result> = Exclude<Awaited<Result>, Stop<unknown>>

/** The value that ends the pipeline. */
export type Stopped<Result> = IsAny<Awaited<Result>> extends true ? never : StopValue<Awaited<Result>>
type StopValue<Result> = Result extends Stop<infer Value> ? Awaited<Value> : never

/** `true` if a step with this result may be asynchronous. */
type Waits<Result> = IsAny<Result> extends true ? never : Result extends PromiseLike<unknown> ? true : never

/**
 * An immutable list of steps from `Input` to `Value`.
 *
 * `Early` is what it may be stopped with, `Async` is `true` once a step is asynchronous, and `Wrapped` is what the
 * wrappers since the last `catch` may return in place of their steps' result.
 */
export interface Pipeline<Input, Value = Input, Early = never, Async extends true = never, Wrapped = never> {
  /** Adds a step. Its result, awaited, is the next value. */
  use<Result>(
    step: (value: Value, context: Context<Input>) => Result,
    options?: StepOptions,
  ): Pipeline<Input, Passed<Result>, Early | Stopped<Result>, Async | Waits<Result>, Wrapped>
  /** Adds a pipeline as one step. A `stop` in it ends that pipeline only. */
  use<Result, InnerAsync extends true>(
    step: Runnable<Value, Result, InnerAsync>,
    options?: StepOptions,
  ): Pipeline<Input, Result, Early, Async | InnerAsync, Wrapped>

  /** Adds a step whose result is awaited and then dropped, unless it is a `stop`. */
  tap<Result>(
    step: (value: Value, context: Context<Input>) => Result,
    options?: StepOptions,
  ): Pipeline<Input, Value, Early | Stopped<Result>, Async | Waits<Result>, Wrapped>
  tap<InnerAsync extends true>(
    step: Runnable<Value, unknown, InnerAsync>,
    options?: StepOptions,
  ): Pipeline<Input, Value, Early, Async | InnerAsync, Wrapped>

  /** Wraps the steps that follow, up to the next `catch`. What the wrapper returns is their result. */
  around<Result>(
    wrapper: Wrapper<Value, Input, Result>,
    options?: StepOptions,
  ): Pipeline<Input, Value, Early | Stopped<Result>, true, Wrapped | Exclude<Passed<Result>, Downstream>>

  /** Handles an error from any step or wrapper before it. Its result is the next value. */
  catch<Result>(
    handler: (error: unknown, context: Context<Input>) => Result,
    options?: StepOptions,
  ): Pipeline<
    Input,
    Value | Wrapped | Passed<Result>,
    // A wrapper may replace the value of a `stop` that came from inside it.
    Early | ([Early] extends [never] ? never : Wrapped) | Stopped<Result>,
    Async | Waits<Result>
  >

  /** Runs the steps. It never throws: a failure is a rejection. */
  run(input: Input, options?: RunOptions): Promise<Value | Early | Wrapped>

  /** Runs a pipeline that has no asynchronous step. */
  runSync: [Async] extends [never]
    ? (input: Input) => Value | Early | Wrapped
    : { 'this pipeline has an asynchronous step, so use run': never }

  /** For inference only. It is not there at run time. */
  readonly '~types'?: { run: (input: Input) => Value | Early | Wrapped; async: Async }
}

/** Any pipeline, by what it takes and gives. */
export interface Runnable<Input, Result, Async extends true = true> {
  readonly '~types'?: { run: (input: Input) => Result; async: Async }
  run(input: never): Promise<unknown>
}
