import {
  advance,
  createRun,
  createStep,
  expectFunction,
  expectStep,
  finish,
  isError,
  isFinished,
  replace,
  type Step,
  wareError,
} from '@ware/core/engine'
import { callPiece, dialect, type Flood } from './dialect.js'
import type { Context, Piece } from './types.js'

// Not private fields, which `Pipe.call(this)` could not give to an object that exists already.
const STATE: unique symbol = /* @__PURE__ */ Symbol('state')

/** The one implementation behind both entries. */
export abstract class BasePipe<Data, Shared, Callback> {
  /** The callback of a flood that is given none. It is read when that flood ends. */
  declare onDone?: Callback | undefined

  /** Whether it behaves as the published code does, or else as the manual says. */
  abstract readonly asPublished: boolean

  declare private readonly [STATE]: { steps: Step[]; flooded: boolean }

  constructor() {
    // Not enumerable, so that it shows in no copy, comparison or log of a pipe.
    Object.defineProperty(this, STATE, { value: { steps: [], flooded: false }, configurable: true })
  }

  /** Appends a piece. Throws once the pipe has been flooded. */
  place(piece: Piece<Data, Shared>): void {
    const { steps, flooded } = this[STATE]
    if (flooded) throw wareError('WARE_ALREADY_STARTED', 'Cannot add pieces after pipeline has been flooded!')
    expectStep(piece, steps.length)
    steps.push(createStep(piece, true, false, callPiece))
  }

  /** The same as `place`. */
  placeLast(piece: Piece<Data, Shared>): void {
    this.place(piece)
  }

  /** Prepends a piece, for later floods. */
  placeFirst(piece: Piece<Data, Shared>): void {
    expectStep(piece, 0)
    const state = this[STATE]
    // Floods that are under way keep the array they began with.
    if (state.flooded) state.steps = [...state.steps]
    state.steps.unshift(createStep(piece, true, false, callPiece))
  }

  /**
   * Runs the pieces. When the second argument is no function, all arguments are data and `onDone` is the callback.
   *
   * @example
   * pipe.flood('text', (error) => console.log(error))
   */
  flood(data: Data | Error, callback: Callback): void
  flood(data?: Data | Error, ...moreData: unknown[]): void
  flood(...data: unknown[]): void {
    const callback = typeof data[1] === 'function' ? data[1] : undefined
    if (callback) {
      this.onDone = callback as Callback
    } else if (this.onDone) {
      expectFunction(this.onDone, 'pipe.onDone')
    }
    const state = this[STATE]
    state.flooded = true
    // The published code also hands the callback to the first piece.
    const values = callback && !this.asPublished ? [data[0], ...data.slice(2)] : data

    const context: Context = {
      piecesPassed: 0,
      aborted: false,
      abort(...lastValues) {
        if (isFinished(run)) return
        run.state.context.aborted = true
        run.values = lastValues
        finish(run)
      },
    }
    const flood: Flood = { pipe: this, context, callback, reached: 0 }
    const run = createRun(dialect, state.steps, values, flood)
    if (isError(values[0])) replace(run, ...values)
    advance(run)
  }
}
