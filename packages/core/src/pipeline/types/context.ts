/**
 * The last argument of every step, wrapper, test and handler.
 *
 * @example
 * const load = (id: string, { env, signal }: StepContext<unknown, { db: Database }>) => env.db.find(id, signal)
 */
export interface StepContext<Input, Env = unknown> extends ContextWithoutEnv<Input, Env> {
  /** The run's dependencies. */
  readonly env: Env
}

/**
 * A `Context` whose `env` may be left out.
 *
 * @example
 * const context: ContextWithoutEnv<string> = { input: 'text', signal }
 */
export interface ContextWithoutEnv<Input, Env = unknown> {
  /** What the run began with. */
  readonly input: Input
  /** Aborts with the run's signal, when a timeout passes, or on a refusal. */
  readonly signal: AbortSignal
  /** The run's dependencies. */
  readonly env?: Env
}

/**
 * A `StepContext` that needs no `env` unless `Env` is given, so that a test can call a step with `{ input, signal }`.
 *
 * @example
 * const download = (url: string, { signal }: Context<unknown>) => fetch(url, { signal })
 */
export type Context<Input, Env = unknown> = unknown extends Env
  ? ContextWithoutEnv<Input, Env>
  : StepContext<Input, Env>

/**
 * The last argument of every method that adds a step.
 *
 * @example
 * pipeline<string>().use(download, { name: 'download', timeout: 2000 })
 */
export interface StepOptions {
  /** The step's name in errors, events and profiles. By default, the function's. */
  name?: string | undefined
  /** Milliseconds until the step's signal aborts, and it fails with `WARE_TIMEOUT`. */
  timeout?: number | undefined
}

/**
 * The second argument of `guard`.
 *
 * @example
 * orders.guard(isSignedIn, { message: 'Sign in', status: 401 })
 */
export interface GuardOptions extends StepOptions {
  /** The refusal's message. The client may see it. */
  message?: string | undefined
  /** The refusal's HTTP status, from 400 to 599. By default, 403. */
  status?: number | undefined
}

/**
 * The argument of `pipeline`.
 *
 * @example
 * pipeline<Order>({ name: 'checkout' })
 */
export interface PipelineOptions {
  /** The name of its runs in events and spans, and its own where it is a step. */
  name?: string | undefined
}

/**
 * The second argument of `run`.
 *
 * @example
 * checkout.run(cart, { env: { db }, signal, timeout: 5000 })
 */
export interface RunOptions<Env = unknown> {
  /** On abort, the run rejects with `signal.reason`. It waits for nothing but a `hold`. */
  signal?: AbortSignal | undefined
  /** Milliseconds until the whole run aborts with `WARE_TIMEOUT`. */
  timeout?: number | undefined
  /** What every function of the run gets as `context.env`. */
  env?: Env
}

/**
 * What `run` takes after the input: options, which must be there and have an `env` if the pipeline needs one.
 *
 * @example
 * const runTwice = (...options: RunArguments<Env>) => Promise.all([steps.run(1, ...options), steps.run(2, ...options)])
 */
export type RunArguments<Env> = undefined extends Env
  ? [options?: RunOptions<Env>]
  : [options: RunOptions<Env> & { env: Env }]
