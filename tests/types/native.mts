import { mark, pipeline, stop, WareError } from '@ware/core'
import { observe, type WareEvent, watchdog } from '@ware/core/observe'
import { instrument } from '@ware/core/opentelemetry'
import { same } from './same.cjs'

const text = pipeline<string>()
const length = text.use((value) => value.length)
declare const flag: boolean

// Types flow from step to step.
same<number>()(length.runSync(''), true)
same<Promise<string[]>>()(length.use(async (count) => [count.toFixed()]).run(''), true)
same<number>()(length.tap(String).runSync(''), true)
same<string>()(length.use((_count, { input }) => input).runSync(''), true)
same<number>()(text.use(length).runSync(''), true)
same<string>()(text.tap(length).runSync(''), true)

// @ts-expect-error a step with the wrong input
length.use((value: string) => value)
// @ts-expect-error a pipeline with the wrong input
length.use(length)
// @ts-expect-error a wrapper that gives `next` the wrong value
length.around((_count, next) => next('text'))
// @ts-expect-error the wrong input
length.run(5)

// @ts-expect-error after an asynchronous step
text.use(async () => 1).runSync('')
// @ts-expect-error after one that may be asynchronous
text.use(() => (flag ? 1 : Promise.resolve(1))).runSync('')
// @ts-expect-error after an asynchronous tap
text.tap(async () => {}).runSync('')
// @ts-expect-error after an asynchronous handler
text.catch(async () => 1).runSync('')
// @ts-expect-error after a wrapper
text.around((value, next) => next(value)).runSync('')
// @ts-expect-error after an asynchronous pipeline
text.use(text.use(async () => 1)).runSync('')

// `stop` and `catch` widen the result. Only `catch` widens the next step's input.
const stopping = text.use((value) => (value ? value.length : stop('empty' as const)))
same<string[] | 'empty'>()(stopping.use((count) => [count.toFixed()]).runSync(''), true)
same<number | null>()(length.catch(() => null).runSync(''), true)
same<number | boolean>()(length.tap(() => (flag ? stop(flag as boolean) : undefined)).runSync(''), true)
length.catch(() => null).use((value) => same<number | null>()(value, true))
text.use(stopping).use((value) => same<number | 'empty'>()(value, true))

// A wrapper gives the result of the later steps, or one of its own.
const passing = text.around(async (value, next) => await next(value))
same<Promise<number>>()(passing.use(length).run(''), true)
const caching = text.around((value, next) => (flag ? ('hit' as const) : next(value)))
same<Promise<number | 'hit'>>()(caching.use(length).run(''), true)

// A step that gives `any` does not make the pipeline asynchronous.
same<string>()(
  text
    .use((value) => JSON.parse(value))
    .use(String)
    .runSync(''),
  true,
)

same<(count: number) => string>()(
  mark((count: number) => String(count), { name: 'text' }),
  true,
)
export const codeOf = (error: unknown): string | undefined => (error instanceof WareError ? error.code : undefined)

observe((event: WareEvent) => event.type === 'step:fail' && same<number>()(event.index, true))
// @ts-expect-error a run has no index
observe((event) => event.type === 'run:start' && event.index)
same<() => void>()(
  watchdog(5, ({ name }) => name.trim()),
  true,
)
same<() => void>()(instrument(), true)
