// `require` gives the default export with the named ones on it. Only `export =` can say so, and tsup writes none.
import type * as api from './dist/index.cjs'

declare const warewolf: typeof api.default & typeof api
declare namespace warewolf {
  type BuilderOptions<Step = AnyStep> = api.BuilderOptions<Step>
  type Callback<Result = unknown> = api.Callback<Result>
  type Composer<Step = AnyStep> = api.Composer<Step>
  type ErrorHandler<Args extends unknown[]> = api.ErrorHandler<Args>
  type Handler<Args extends unknown[], Result = unknown> = api.Handler<Args, Result>
  type Middleware<Args extends unknown[]> = api.Middleware<Args>
  type Next = api.Next
  type Warewolf<Extra = never> = api.Warewolf<Extra>
}
type AnyStep = Parameters<api.Composer>[0]
export = warewolf
