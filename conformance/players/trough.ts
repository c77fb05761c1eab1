import type { Pipeline } from '@ware/trough-compat'
import { at, decode, type Fn, promised, quiet, type RecordedStep, showAll, withArity } from './common.js'

export interface Scenario {
  input: unknown[]
  steps: (RecordedStep & { twice?: boolean })[]
}

export async function play(trough: () => Pipeline, { input, steps }: Scenario): Promise<string[]> {
  const trace: string[] = []

  const toMiddleware = (step: Scenario['steps'][number], id: number): Fn =>
    withArity(step.arity, (...args) => {
      trace.push(`${id}(${showAll(args)})`)
      const values = decode(step.values)
      const error = decode(step.error)
      const next = args.at(-1)
      if (step.outcome === 'throw') throw error
      const failed = step.outcome === 'fail'
      if (typeof next !== 'function') {
        if (step.timing !== 'now') return promised(step.timing, failed, failed ? error : values[0], step.misbehaviour)
        return failed ? error : values[0]
      }
      at(step.timing, () => {
        next(error, ...values)
        trace.push(`${id} after next`)
        if (step.twice) next(null, 'again')
      })
      return 'ignored'
    })

  const pipeline = trough()
  for (const [id, step] of steps.entries()) pipeline.use(toMiddleware(step, id))
  pipeline.run(...decode(input), (...args: unknown[]) => trace.push(`done(${showAll(args)})`))
  trace.push('returned')
  await quiet()
  return trace
}
