import type { Stop } from '../run/stop.js'

// What a function's result means to the pipeline that it is in.

export type IsAny<Type> = 0 extends 1 & Type ? true : false

/**
 * The value that goes on to the next step.
 *
 * @example
 * type Next = Passed<Promise<number | Stop<'empty'>>> // number
 */
export type Passed<Result> = Exclude<Awaited<Result>, Stop<unknown>>

/**
 * The value that ends the pipeline.
 *
 * @example
 * type Early = Stopped<Promise<number | Stop<'empty'>>> // 'empty'
 */
export type Stopped<Result> = IsAny<Awaited<Result>> extends true ? never : StopValue<Awaited<Result>>

/**
 * The value of each `Stop` in a union.
 *
 * @example
 * type Early = StopValue<number | Stop<'empty'>> // 'empty'
 */
export type StopValue<Result> = Result extends Stop<infer Value> ? Awaited<Value> : never

/**
 * `true` if a step with this result may be asynchronous, and otherwise `never`.
 *
 * @example
 * type Async = Waits<number | Promise<number>> // true
 */
export type Waits<Result> = IsAny<Result> extends true ? never : Result extends PromiseLike<unknown> ? true : never

/**
 * What a `stop` may hold after it has come out of wrappers, which may put `Replacement` in place of its value.
 *
 * @example
 * type Early = Unwound<'empty', 'cached'> // 'empty' | 'cached'
 */
export type Unwound<Early, Replacement> = Early | ([Early] extends [never] ? never : Replacement)
