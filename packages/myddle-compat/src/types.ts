/** Continues the run. A truthy `error` skips to the next handler; anything else clears the error. */
export type Done = (error?: unknown) => void

/** An ordinary step. */
export type Middleware<Context> = (context: Context, done: Done) => unknown

/** A step with three parameters, which runs only while there is an error. */
export type ErrorHandler<Context> = (error: unknown, context: Context, done: Done) => unknown

/** The end of a run: the error or `null`, and the context. */
export type Callback<Context> = (error: unknown, context: Context) => void

/** A list with handlers in it. TypeScript cannot infer parameters from two shapes at once, so annotate these. */
export type Steps<Context> = readonly (Middleware<Context> | ErrorHandler<Context>)[]

/** The context when none is given. */
export type FreshContext = Record<string, unknown>
