// Ways to use the first release's types that a new type parameter or field could break.
import { type Context, type Downstream, type Pipeline, pipeline, type RunOptions, stop, type Wrapper } from '@ware/core'
import { toFunction } from '@ware/core/interop'
import { same } from './same.cjs'

declare const flag: boolean
declare const signal: AbortSignal
const text = pipeline<string>()
const length = text.use((value) => value.length)

// The positions of the type parameters.
const everything = text
  .use((value) => (value ? value.length : stop('empty' as const)))
  .around((value, next) => (flag ? null : next(value)))
same<Pipeline<string, number, 'empty', true, null>>()(everything, true)

// A pipeline fits a wider type.
export const wider: Pipeline<string, number, string, true, null | undefined> = everything
// biome-ignore lint/suspicious/noExplicitAny: as users write it
export const anything: Pipeline<any, any, any, any, any>[] = [everything, length]
let grown: Pipeline<number, number, never, true> = pipeline<number>()
grown = grown.use(async (count) => count + 1).around((_count, next) => next(1))
;(flag ? length : length.tap(async () => {})).run('')

type ValueOf<Steps> = Steps extends Pipeline<infer _Input, infer Value, infer _E, infer _A, infer _W> ? Value : never
same<number>()(0 as ValueOf<typeof everything>, true)

// A context and a `next` made by hand.
const context: Context<string> = { input: '', signal }
const step = (value: string, { input }: Context<string>) => value + input
step('', context)
text.use(step).use((value, given) => step(value, { ...given, signal }))
export interface Richer<Input> extends Context<Input> {
  user: string
}
export class Fake implements Context<string> {
  input = ''
  signal = signal
}
const retry: Wrapper<string, string, Promise<Downstream>> = (value, next) => next(value).catch(() => next(value))
retry('', async (value) => value as unknown as Downstream, { input: '', signal })
retry('', async () => ({ '~ware': 'downstream' }), context)
same<Promise<number>>()(text.around(retry).use(length).run(''), true)
text.around((value, next, given) => retry(value, next, given))

// `run` and `runSync` as callbacks.
text.use((value, given) => length.run(value, given))
text.use(length.run).use(String).use(length.runSync)
same<number[]>()(['a'].map(length.runSync), true)
same<Promise<number>>()(Promise.resolve('').then(length.run), true)
same<[input: string]>()([''] as Parameters<typeof length.runSync>, true)
export const runner: Pick<typeof length, 'run' | 'runSync'> = { run: async () => 1, runSync: () => 1 }
export interface MoreOptions extends RunOptions {
  retries: number
}
length.run('', { signal, retries: 1 } as MoreOptions)
length.run('', undefined)
toFunction(everything)('')

// What `next` is given does not narrow the value.
interface Job {
  state: 'new' | 'done'
  note?: string
}
const jobs = pipeline<Job>()
jobs.around((_job, next) => next({ state: 'new' })).use((job) => same<Job>()(job, true))
jobs.around((job, next) => next({ ...job, note: '' })).use((job) => same<Job>()(job, true))
jobs.around((_job, next) => next(JSON.parse(''))).use((job) => same<Job>()(job, true))
jobs.around(() => JSON.parse('')).use((job) => same<Job>()(job, true))
jobs.around((): unknown => 1).use((job) => same<Job>()(job, true))
jobs.around(async (job, next) => void (await next(job))).use((job) => same<Job>()(job, true))
pipeline<string | null>()
  .around((value, next) => next(value ?? ''))
  .use((value) => same<string | null>()(value, true))
pipeline<void>().around((_nothing, next) => next())

const cache = new Map<string, Downstream>()
const cached = text.around(async (key, next) => {
  let result = await next('first')
  if (flag) result = await next('second')
  if (flag) result = cache.get(key) ?? result
  cache.set(key, result)
  return result
})
same<Pipeline<string, string, never, true>>()(cached, true)
text.around((value, next) => Promise.all([value].map(next)))
text.around((value, next) => Promise.resolve(value).then(next)).use((value) => same<string>()(value, true))

// Generic code.
export function passing<Value>(): Pipeline<Value, Value, never, true> {
  return pipeline<Value>().around((value, next) => next(value))
}
export function wrapped<Value, Result>(wrapper: Wrapper<Value, Value, Result>, input: Value): Promise<unknown> {
  return pipeline<Value>()
    .around(wrapper)
    .tap((value: Value) => void value)
    .run(input, { signal })
}
export function renewed<Value extends Job>(): Pipeline<Value, Value, never, true> {
  return pipeline<Value>().around((job, next) => next({ ...job, state: 'new' }))
}
export function runBoth<Input, Value>(steps: Pipeline<Input, Value>, input: Input): [Value, Promise<Value>] {
  return [steps.runSync(input), steps.run(input)]
}
runBoth(length, '')
