/** Continues the run. A truthy `error` skips to the next handler. */
export type Next = (error?: unknown, ...results: unknown[]) => void

/** Gets what the last step that ran gave. */
export type Callback<Result = unknown> = (error: unknown, result?: Result, ...more: unknown[]) => void

/** A step. It gets `next` in callback mode only. */
export type Middleware<Args extends unknown[]> = (...args: [...Args, next: Next]) => unknown

/** A step with one more parameter than the call has arguments. It runs only while there is an error. */
export type ErrorHandler<Args extends unknown[]> = (error: unknown, ...args: [...Args, next: Next]) => unknown

/** Steps in arrays of any depth. Falsy entries are dropped. */
export type Nested<Step> = Step | false | 0 | '' | null | undefined | readonly Nested<Step>[]

/** What `warewolf` returns: it takes a callback last, or else returns a promise. It is also a valid step. */
export interface Handler<Args extends unknown[], Result = unknown> {
  (...args: [...Args, callback: Callback<Result>]): void
  (...args: Args): Promise<Result>
}

// biome-ignore lint/suspicious/noExplicitAny: without `Args`, nothing is known about the parameters of a step
type Untyped = any[]

/** Any step of a handler whose arguments are not given a type. */
export type AnyStep = (...args: Untyped) => unknown

/** Makes handlers. `Extra` is whatever else the composer accepts as a step. */
export interface Warewolf<Extra = never> {
  (...middleware: Nested<AnyStep | Extra>[]): Handler<unknown[]>
  <Args extends unknown[], Result = unknown>(...middleware: Nested<Middleware<Args> | Extra>[]): Handler<Args, Result>
  <Args extends unknown[], Result = unknown>(
    ...middleware: Nested<Middleware<Args> | ErrorHandler<Args> | Extra>[]
  ): Handler<Args, Result>
}

/** Is given a step that is about to run, and returns what to call in its place, or nothing to end the run. */
export type Composer<Step = AnyStep> = (step: Step) => AnyStep | false | null | undefined

export interface BuilderOptions<Step = AnyStep> {
  /** Replaces the rule that a step of `arity + 1` parameters is an error handler. `args` leaves out the callback. */
  isErrorMethod?: ((fn: Step, arity: number, args: unknown[]) => unknown) | undefined
}
