import { expected, invalidArgument, mark } from '@ware/core/engine'
import {
  type AsyncStep,
  type Changes,
  expectLoneStep,
  type Listed,
  type Named,
  type OptionsFor,
  type Output,
  overValues,
  readNames,
  readOptions,
  type StepOrPipeline,
  type Stop,
  splitCallback,
  type ValueNames,
  type ValuesOptions,
  type ValuesStep,
  valuesStep,
} from '@ware/core/interop'
import { Pipe } from './index.js'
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

// biome-ignore lint/suspicious/noExplicitAny: whatever the pieces share
type PipeOrPiece<Data> = AnyPipe<Data> | Piece<Data, any>

/**
 * Turns a pipe of either entry, or one piece, into a step of the native API. With `values`, that takes an object of the
 * data, and gives a copy with the outputs in place. Otherwise it takes and gives the first data.
 *
 * @example
 * pipeline<{ text: string; meta: Meta }>().use(toStep(pipe, { values: ['text', 'meta'], stopOnAbort: true }))
 */
export function toStep<const Names extends ValueNames, Data>(
  old: PipeOrPiece<Data>,
  options: { values: Names; stopOnAbort?: false | undefined },
): ValuesStep<Named<Names, [Data]>>
export function toStep<const Names extends ValueNames, Data>(
  old: PipeOrPiece<Data>,
  options: ToStepOptions & { values: Names },
): <Input extends Named<Names, [Data]> & object>(input: Input) => Input | Stop<Input> | Promise<Input | Stop<Input>>
export function toStep<Data>(
  old: PipeOrPiece<Data>,
  options: { stopOnAbort?: false | undefined },
): AsyncStep<Data, Data>
export function toStep<Data>(old: PipeOrPiece<Data>, options: ToStepOptions): AsyncStep<Data, Data | Stop<Data>>
export function toStep<Data>(old: PipeOrPiece<Data>): AsyncStep<Data, Data>
export function toStep(old: PipeOrPiece<unknown>, options?: ToStepOptions & { values?: unknown }): unknown {
  const pipe = typeof old === 'function' && !('flood' in old) ? pipeOf(old) : (old as AnyPipe<unknown>)
  if (typeof pipe?.flood !== 'function') {
    throw invalidArgument(expected('a pipe or a piece', old, 'Pass what new Pipe() gives, or what its place takes'))
  }
  const { stopOnAbort, values } = readOptions(options, { stopOnAbort: 'boolean', values: 'any' }, 'toStep')
  const names = readNames(values, 'toStep')
  if (names && pipe.asPublished === undefined) {
    throw invalidArgument('Expected a pipe on ware for the option values, not one of the original. Run ware adopt')
  }

  function flood(
    [first, ...more]: unknown[],
    callback: (error: unknown, data: unknown[], stops: boolean) => void,
  ): void {
    // A flood stores its callback, which must not become that of the pipe's other users, the later steps among them.
    const { onDone } = pipe
    function restoreOnDone(): void {
      if (pipe.onDone === onEnd) pipe.onDone = onDone
    }
    function onEnd(error: unknown, ...rest: unknown[]): void {
      // The original has no `asPublished`, and is as published.
      const [context] = rest.splice(pipe.asPublished === false ? 1 : 0, 1) as [Context | undefined]
      restoreOnDone()
      callback(error, rest, !!stopOnAbort && !!context?.aborted)
    }
    try {
      if (names && pipe.asPublished) keepCallbackFromData(pipe)
      pipe.flood(first, onEnd, ...more)
    } finally {
      restoreOnDone()
    }
  }
  return valuesStep(flood, { name: 'processing-pipe', names })
}

function pipeOf(piece: Piece): AnyPipe<unknown> {
  expectLoneStep(piece)
  const pipe = new Pipe()
  pipe.place(piece)
  return pipe
}

/**
 * A `/published` flood hands its callback to the first piece, in the place of the second data. Its callers pass several
 * data through `onDone`, which floods that overlap would share. `flood` reads `asPublished` once to choose its data, so
 * this answers `false` to that one read. It works on the drop-ins of any release, too.
 */
function keepCallbackFromData(pipe: AnyPipe<unknown>): void {
  Object.defineProperty(pipe, 'asPublished', {
    get() {
      Object.defineProperty(pipe, 'asPublished', { value: true, writable: true })
      return false
    },
  })
}

/**
 * Turns a native step or pipeline into a piece. With `values`, it gets an object of the data, and the fields of its
 * result replace them. Otherwise it gets the first data, and its result replaces that.
 *
 * @example
 * pipe.place(fromStep(({ text }: { text: string }) => ({ text: text.trim() }), { values: ['text', 'meta'] }))
 */
export function fromStep<const Names extends ValueNames, Input = Named<Names>, Env = unknown>(
  step: StepOrPipeline<Input, Changes<NoInfer<Names>>, Env>,
  options: ValuesOptions<Names, Input, Env>,
): (next: (...data: never[]) => void, data: Listed<Names, Input>[0], ...moreData: unknown[]) => unknown
export function fromStep<Data, Result, Env = unknown>(
  step: StepOrPipeline<Data, Result, Env>,
  ...options: OptionsFor<Env>
): (next: (data: Output<Result>) => void, data: Data) => unknown
export function fromStep(step: StepOrPipeline<never, unknown>, options?: object | number): unknown {
  const call = splitCallback(overValues(step, options, { flavour: 'processing-pipe' }))
  // A failure is left to reject the returned promise: `next` would take one that is no Error for data.
  function piece(next: (...data: unknown[]) => void, data: unknown, ...more: unknown[]): unknown {
    return call([data, ...more], ({ values }) => next(...values))
  }
  return mark(piece, { name: 'fromStep' })
}
