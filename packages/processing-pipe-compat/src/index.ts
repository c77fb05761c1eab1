import { BasePipe } from './base-pipe.js'
import { callable } from './callable.js'
import type { Callback } from './types.js'

export type { Callback, Context, Next, Piece } from './types.js'

/** What `new Pipe()` makes. */
export interface Pipe<Data = unknown, Shared = Record<string, unknown>>
  extends BasePipe<Data, Shared, Callback<Data, Shared>> {
  readonly asPublished: false
}

/**
 * A pipe that behaves as processing-pipe's manual says.
 *
 * @example
 * const pipe = new Pipe<number>()
 * pipe.place((next, count) => next(count + 1))
 * pipe.flood(1, (error, count, context) => console.log(count)) // 2
 */
export const Pipe: {
  new <Data = unknown, Shared = Record<string, unknown>>(): Pipe<Data, Shared>
  // biome-ignore lint/suspicious/noExplicitAny: this is the type that a generic class has here
  prototype: Pipe<any, any>
} = /* @__PURE__ */ callable(
  class Pipe<Data, Shared> extends BasePipe<Data, Shared, Callback<Data, Shared>> {
    readonly asPublished = false
  },
)

export default Pipe
