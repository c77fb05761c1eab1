// `require` gives the default export with the named ones on it. Only `export =` can say so, and tsup writes none.
import * as api from './dist/index.cjs'

declare class Pipe<Data = unknown, Shared = Untyped> extends api.Pipe<Data, Shared> {}
declare namespace Pipe {
  export { Pipe, Pipe as default }
  export type Callback<Data = unknown, Shared = Untyped> = api.Callback<Data, Shared>
  export type Context<Data = unknown, Shared = Untyped> = api.Context<Data, Shared>
  export type Next<Data = unknown> = api.Next<Data>
  export type Piece<Data = unknown, Shared = Untyped> = api.Piece<Data, Shared>
}
type Untyped = Record<string, unknown>
export = Pipe
