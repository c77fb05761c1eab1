import { BasePipe } from './base-pipe.js'
import { callable } from './callable.js'
import type { Callback } from './types.js'

export type { Callback, Context, Next, Piece } from './types.js'

class Pipe<Data = unknown, Shared = Record<string, unknown>> extends BasePipe<
  Data,
  Shared,
  Callback<Data, Shared>
> {
  readonly asPublished = false
}

/**
 * A pipe that behaves as processing-pipe's manual says.
 *
 * @example
 * const pipe = new Pipe<number>()
 * pipe.place((next, count) => next(count + 1))
 * pipe.flood(1, (error, count, context) => console.log(count)) // 2
 */
const CallablePipe: typeof Pipe = /* @__PURE__ */ callable(Pipe)
type CallablePipe<Data = unknown, Shared = Record<string, unknown>> = Pipe<Data, Shared>

export { CallablePipe as Pipe, CallablePipe as default }
