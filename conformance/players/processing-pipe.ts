import type { Context, Pipe as PipeClass } from '@ware/processing-pipe-compat/published'
import { at, decode, quiet, type RecordedStep, show, showAll } from './common.js'

export interface Scenario {
  callback: 'argument' | 'onDone'
  input: unknown[]
  steps: (RecordedStep & { place: 'place' | 'placeFirst' | 'placeLast' })[]
}

export async function play(Pipe: typeof PipeClass, { callback, input, steps }: Scenario): Promise<string[]> {
  const trace: string[] = []
  const pipe = new Pipe()

  steps.forEach((step, id) => {
    pipe[step.place](function (next, ...data) {
      trace.push(`${id}(${showAll(data)}) passed:${this.piecesPassed} last:${this.last}`)
      this.last = id
      const values = decode(step.values)
      at(step.timing, () => {
        if (step.outcome === 'abort') this.abort(...values)
        else if (step.outcome === 'fail') next(decode(step.error), ...values)
        else next(...values)
        trace.push(`${id} after next`)
      })
    })
  })

  function onDone(this: unknown, error: unknown, { piecesPassed, aborted, last }: Context, ...data: unknown[]): void {
    const context = show({ piecesPassed, aborted, last })
    trace.push(`done(${show(error)},${context},${showAll(data)}) this is pipe:${this === pipe}`)
  }

  if (callback === 'argument') {
    pipe.flood(decode(input[0]), onDone)
  } else {
    pipe.onDone = onDone
    pipe.flood(...decode(input))
  }
  trace.push('returned')
  await quiet()
  return trace
}
