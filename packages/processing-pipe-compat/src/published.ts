import { BasePipe } from './base-pipe.js'
import { callable } from './callable.js'
import type { PublishedCallback } from './types.js'

export type { Context, Next, Piece, PublishedCallback as Callback } from './types.js'

/** What `new Pipe()` makes. */
export interface Pipe<Data = unknown, Shared = Record<string, unknown>>
  extends BasePipe<Data, Shared, PublishedCallback<Data, Shared>> {
  readonly asPublished: true
}

/**
 * A pipe that behaves as the code of processing-pipe 0.1.2 does.
 *
 * @example
 * const pipe = new Pipe<number>()
 * pipe.place((next, count) => next(count + 1))
 * pipe.flood(1, (error, context, count) => console.log(count)) // 2
 */
export const Pipe: {
  new <Data = unknown, Shared = Record<string, unknown>>(): Pipe<Data, Shared>
  // biome-ignore lint/suspicious/noExplicitAny: this is the type that a generic class has here
  prototype: Pipe<any, any>
} = /* @__PURE__ */ callable(
  class Pipe<Data, Shared> extends BasePipe<Data, Shared, PublishedCallback<Data, Shared>> {
    readonly asPublished = true
  },
)

export default Pipe
