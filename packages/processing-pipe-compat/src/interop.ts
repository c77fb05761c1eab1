import { expected, invalidArgument, mark } from '@ware/core/engine'
import {
  type AsyncStep,
  convertedStep,
  type OptionsFor,
  type Output,
  readOptions,
  type StepOrPipeline,
  type Stop,
  stop,
  toCallback,
} from '@ware/core/interop'
import type { Context, Piece } from './types.js'

/** A pipe of either entry. */
interface AnyPipe<Data> {
  onDone?: unknown
  readonly asPublished: boolean
  // biome-ignore lint/suspicious/noExplicitAny: whatever the pieces share
  place(piece: Piece<Data, any>): void
  flood(data: NoInfer<Data>, ...moreData: unknown[]): void
}

/**
 * The options of `toStep`.
 *
 * @example
 * toStep(pipe, { stopOnAbort: true })
 */
export interface ToStepOptions {
  /** Makes `this.abort(data)` a `stop` with that data. Otherwise it is a success, and the later steps run. */
  stopOnAbort?: boolean | undefined
}

/**
 * Turns a pipe of either entry into a step of the native API, which gives on the data.
 *
 * @example
 * pipeline<string>().use(toStep(pipe, { stopOnAbort: true }))
 */
export function toStep<Data>(pipe: AnyPipe<Data>, options: { stopOnAbort?: false | undefined }): AsyncStep<Data, Data>
export function toStep<Data>(pipe: AnyPipe<Data>, options: ToStepOptions): AsyncStep<Data, Data | Stop<Data>>
export function toStep<Data>(pipe: AnyPipe<Data>): AsyncStep<Data, Data>
export function toStep<Data>(pipe: AnyPipe<Data>, options?: ToStepOptions): AsyncStep<Data, Data | Stop<Data>> {
  if (typeof pipe?.flood !== 'function') throw invalidArgument(expected('a pipe', pipe, 'Pass what new Pipe() gives'))
  const { stopOnAbort } = readOptions(options, { stopOnAbort: 'boolean' }, 'toStep')

  function flood(input: Data, callback: (error: unknown, value: Data | Stop<Data>) => void): void {
    // A flood stores its callback, which must not become that of the pipe's other users, the later steps among them.
    const { onDone } = pipe
    function restoreOnDone(): void {
      if (pipe.onDone === onEnd) pipe.onDone = onDone
    }
    function onEnd(error: unknown, first: unknown, second: unknown): void {
      const [data, context] = (pipe.asPublished ? [second, first] : [first, second]) as [Data, Context | undefined]
      restoreOnDone()
      callback(error, stopOnAbort && context?.aborted ? stop(data) : data)
    }
    try {
      pipe.flood(input, onEnd)
    } finally {
      restoreOnDone()
    }
  }
  return convertedStep(flood, { name: 'processing-pipe' })
}

/**
 * Turns a native step or pipeline into a piece. Its result takes the place of the first data, and the rest is kept.
 *
 * @example
 * pipe.place(fromStep(pipeline<string>().use(trim)))
 */
export function fromStep<Data, Result, Env = unknown>(
  step: StepOrPipeline<Data, Result, Env>,
  ...options: OptionsFor<Env>
): (next: (data: Output<Result>) => void, data: Data) => unknown {
  const call = toCallback(step, ...options)
  // A failure is left to reject the returned promise: `next` would take one that is no Error for data.
  function piece(next: (data: Output<Result>, ...more: unknown[]) => void, data: Data, ...more: unknown[]): unknown {
    return call(data, (result) => next(result, ...more))
  }
  return mark(piece, { name: 'fromStep' })
}
