// `require` gives the default export with the named ones on it. Only `export =` can say so, and tsup writes none.
import type * as api from './dist/index.cjs'

declare const trough: typeof api.default & typeof api
declare namespace trough {
  type Callback = api.Callback
  type Middleware = api.Middleware
  type Pipeline = api.Pipeline
  type Run = api.Run
  type Use = api.Use
}
export = trough
