// biome-ignore-all lint/suspicious/noExplicitAny: these must accept every program that trough's own types accept

/** Gets the error, or `null` and the values. */
export type Callback = (error?: Error | null | undefined, ...output: any[]) => void

/** A step. It gets the values, and after them `next` if it declares one more parameter. */
export type Middleware = (...input: any[]) => any

/** Runs the steps on the given values. The last argument is the final callback. */
export type Run = (...input: any[]) => void

/** Appends a step, and returns the pipeline. */
export type Use = (fn: Middleware) => Pipeline

/** A list of steps. Both members work detached. */
export type Pipeline = { run: Run; use: Use }
