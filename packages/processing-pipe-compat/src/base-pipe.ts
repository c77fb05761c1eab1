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

/** The one implementation behind both entries. */
export abstract class BasePipe<Data, Shared, Callback> {
  /** The callback of a flood that is given none. It is read when that flood ends. */
  declare onDone?: Callback | undefined

  /** Whether it behaves as the published code does, or else as the manual says. */
  abstract readonly asPublished: boolean

  #steps: Step[] = []
  #flooded = false

  /** Appends a piece. Throws once the pipe has been flooded. */
  place(piece: Piece<Data, Shared>): void {
    if (this.#flooded) throw wareError('WARE_ALREADY_STARTED', 'Cannot add pieces after pipeline has been flooded!')
    expectStep(piece, this.#steps.length)
    this.#steps.push(createStep(piece, true, false, callPiece))
  }

  /** The same as `place`. */
  placeLast(piece: Piece<Data, Shared>): void {
    this.place(piece)
  }

  /** Prepends a piece, for later floods. */
  placeFirst(piece: Piece<Data, Shared>): void {
    expectStep(piece, 0)
    // Floods that are under way keep the array they began with.
    if (this.#flooded) this.#steps = [...this.#steps]
    this.#steps.unshift(createStep(piece, true, false, callPiece))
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
    this.#flooded = true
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
    const run = createRun(dialect, this.#steps, values, flood)
    if (isError(values[0])) replace(run, ...values)
    advance(run)
  }
}
