import type myddleFunction from '@ware/myddle-compat'
import { at, decode, type Fn, quiet, type RecordedStep, showAll, withArity } from './common.js'

export interface Scenario {
  input: unknown[]
  steps: RecordedStep[]
}

export async function play(myddle: typeof myddleFunction, { input, steps }: Scenario): Promise<string[]> {
  const trace: string[] = []

  const toMiddleware = (step: RecordedStep, id: number): Fn =>
    withArity(step.arity, (...args) => {
      trace.push(`${id}(${showAll(args)})`)
      const [context, done] = args.slice(-2) as [{ last?: number } | null, Fn]
      if (context) context.last = id
      at(step.timing, () => {
        done(decode(step.error), ...decode(step.values))
        trace.push(`${id} after done`)
      })
      return 'ignored'
    })

  const call = myddle as Fn
  call(...decode(input), steps.map(toMiddleware), (...args: unknown[]) => trace.push(`done(${showAll(args)})`))
  trace.push('returned')
  await quiet()
  return trace
}
