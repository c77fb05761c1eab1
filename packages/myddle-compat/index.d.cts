// `require` gives the default export with the named ones on it. Only `export =` can say so, and tsup writes none.
import type * as api from './dist/index.cjs'

declare const myddle: typeof api.default & typeof api
declare namespace myddle {
  type Callback<Context> = api.Callback<Context>
  type Done = api.Done
  type ErrorHandler<Context> = api.ErrorHandler<Context>
  type Middleware<Context> = api.Middleware<Context>
  type Steps<Context> = api.Steps<Context>
}
export = myddle
