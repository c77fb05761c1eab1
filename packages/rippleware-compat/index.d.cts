// `require` gives the default export with the named ones on it. Only `export =` can say so, and tsup writes none.
import type * as api from './dist/index.cjs'

declare const compose: typeof api.default & typeof api
declare namespace compose {
  type App<Global = unknown, Context = unknown> = api.App<Global, Context>
  type Factory<Global = unknown, Context = unknown> = api.Factory<Global, Context>
  type Handler<Global = unknown, Context = unknown> = api.Handler<Global, Context>
  type Hooks<Global = unknown, Context = unknown> = api.Hooks<Global, Context>
  type Keygen<Global = unknown> = api.Keygen<Global>
  type Param<Global = unknown, Context = unknown> = api.Param<Global, Context>
  type Receiver<Global = unknown> = api.Receiver<Global>
  type Route<Global = unknown, Context = unknown> = api.Route<Global, Context>
  type Stage = api.Stage
}
export = compose
