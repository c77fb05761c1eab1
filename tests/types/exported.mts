// The compiler must be able to write the inferred type of each export into a declaration file.
import { type AnyPipeline, type Next, type Pipeline, pipeline, type StepContext, stop } from '@ware/core'
import { same } from './same.cjs'

export const mapped = <Input, Result>(step: (input: Input) => Result) => pipeline<Input>().use(step)
export const recovered = <Input, Result>(step: (input: Input) => Result) =>
  pipeline<Input>()
    .around((value, next) => (value ? next(value) : step(value)))
    .tap(step)
    .catch((_error, { input }) => stop(input))
export const timed = <Value extends object>(value: Value, next: Next<Value>) => next({ ...value, began: 0 })
export const withAge = <Value extends { id: string }>() =>
  pipeline<Value>()
    .around(timed)
    .add({ age: ({ began }) => 1 - began })
    .tap(({ id, age, began }) => void [id.trim(), age.toFixed(), began.toFixed()])
export const locked = <Value extends object, Result>(step: (value: Value) => Result) =>
  pipeline<Value>().hold(timed, (inside) => inside.use(step))
export const fetched = <Value extends object, Result>(step: (value: Value) => Result) => pipeline<Value>().add({ step })
export const branched = <Value, Result>(steps: AnyPipeline<Value, Result>) =>
  pipeline<Value>().when((value) => Boolean(value), steps)
export const narrowed = <Value,>() =>
  pipeline<Value | string>().when(
    (value): value is string => typeof value === 'string',
    (value) => value.length,
  )
export const logged = <Input, Value, Env extends { log(value: unknown): void }>(
  steps: Pipeline<Input, Value, never, never, never, Env>,
) => steps.tap((value, { env }) => env.log(value))
export const runWith = <Input, Output, Env>(steps: AnyPipeline<Input, Output, Env>, context: StepContext<Input, Env>) =>
  steps.run(context.input, { env: context.env })
export const { run, runSync, use, when, add, hold } = pipeline<{ id: string }>()

same<number>()(mapped((text: string) => text.length).runSync(''), true)
withAge<{ id: string; size: 1 }>().use(({ size }) => same<1>()(size, true))
same<Promise<string>>()(locked(async (value: { id: string }) => value.id).run({ id: '' }), true)
