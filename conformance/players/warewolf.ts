import type * as api from '@ware/warewolf-compat'
import { at, decode, type Fn, promised, quiet, type RecordedStep, show, showAll, withArity } from './common.js'

type Entry = null | Entry[] | { ware: Entry[] } | (RecordedStep & { returnsPromise?: boolean })

export interface Scenario {
  mode: 'callback' | 'promise'
  composed: boolean
  input: unknown[]
  steps: Entry[]
}

export async function play(
  { default: plain, wareBuilder }: typeof api,
  { mode, composed, input, steps }: Scenario,
): Promise<string[]> {
  const trace: string[] = []
  const announce =
    (label: string) =>
    (fn: Fn): Fn =>
    (...args) => {
      trace.push(label)
      return fn(...args)
    }
  const warewolf = (composed ? wareBuilder(announce('composer'), announce('error composer')) : plain) as (
    ...steps: unknown[]
  ) => Fn
  let count = 0

  function toMiddleware(step: Entry): unknown {
    if (!step) return step
    if (Array.isArray(step)) return step.map(toMiddleware)
    if ('ware' in step) return warewolf(...step.ware.map(toMiddleware))
    const id = count++
    return withArity(step.arity, (...args) => {
      trace.push(`${id}(${showAll(args)})`)
      const values = decode(step.values)
      const error = decode(step.error)
      if (step.outcome === 'throw') throw error
      const failed = step.outcome === 'fail'
      if (step.returnsPromise) return promised(step.timing, failed, failed ? error : values[0], step.misbehaviour)
      if (mode === 'promise') return values[0]
      const next = args.at(-1) as Fn
      return at(step.timing, () => {
        next(error, ...values)
        trace.push(`${id} after next`)
      })
    })
  }

  const handler = warewolf(...steps.map(toMiddleware))
  if (mode === 'callback') {
    handler(...decode(input), (...args: unknown[]) => trace.push(`done(${showAll(args)})`))
  } else {
    const result = handler(...decode(input)) as Promise<unknown>
    result.then(
      (value) => trace.push(`resolved(${show(value)})`),
      (error) => trace.push(`rejected(${show(error)})`),
    )
  }
  trace.push('returned')
  await quiet()
  return trace
}
