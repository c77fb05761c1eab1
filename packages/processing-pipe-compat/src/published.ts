import { BasePipe } from './base-pipe.js'
import { callable } from './callable.js'
import type { PublishedCallback } from './types.js'

export type { Context, Next, Piece, PublishedCallback as Callback } from './types.js'

class Pipe<Data = unknown, Shared = Record<string, unknown>> extends BasePipe<
  Data,
  Shared,
  PublishedCallback<Data, Shared>
> {
  readonly asPublished = true
}

/**
 * A pipe that behaves as the code of processing-pipe 0.1.2 does.
 *
 * @example
 * const pipe = new Pipe<number>()
 * pipe.place((next, count) => next(count + 1))
 * pipe.flood(1, (error, context, count) => console.log(count)) // 2
 */
const CallablePipe: typeof Pipe = /* @__PURE__ */ callable(Pipe)
type CallablePipe<Data = unknown, Shared = Record<string, unknown>> = Pipe<Data, Shared>

export { CallablePipe as Pipe, CallablePipe as default }
