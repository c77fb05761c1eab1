import { expected, invalidArgument, mark } from '@ware/core/engine'
import { type AsyncStep, fromCallback, type Output, type StepOrPipeline, toCallback } from '@ware/core/interop'
import type { Piece } from './types.js'

/** A pipe of either entry. */
interface AnyPipe<Data> {
  onDone?: unknown
  readonly asPublished: boolean
  // biome-ignore lint/suspicious/noExplicitAny: whatever the pieces share
  place(piece: Piece<Data, any>): void
  flood(data: NoInfer<Data>, ...moreData: unknown[]): void
}

/**
 * Turns a pipe of either entry into a step of the native API, which gives on the data. An abort is a success.
 *
 * @example
 * pipeline<string>().use(toStep(pipe))
 */
export function toStep<Data>(pipe: AnyPipe<Data>): AsyncStep<Data, Data> {
  if (typeof pipe?.flood !== 'function') throw invalidArgument(expected('a pipe', pipe))
  function step(input: Data): Data | Promise<Data> {
    return fromCallback((callback) => {
      // A flood stores its callback, which must not become that of the pipe's other users.
      const { onDone } = pipe
      try {
        pipe.flood(input, (error: unknown, ...rest: Data[]) => callback(error, rest[pipe.asPublished ? 1 : 0]))
      } finally {
        pipe.onDone = onDone
      }
    })
  }
  return mark(step, { name: 'processing-pipe' })
}

/**
 * Turns a native step or pipeline into a piece, whose result goes to `next`.
 *
 * @example
 * pipe.place(fromStep(pipeline<string>().use(trim)))
 */
export function fromStep<Data, Result>(
  step: StepOrPipeline<Data, Result>,
): (next: (data: Output<Result>) => void, data: Data) => unknown {
  const call = toCallback(step)
  // A failure is left to reject the returned promise: `next` would take one that is no Error for data.
  return mark((next, data) => call(data, next), { name: 'fromStep' })
}
