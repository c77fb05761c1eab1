import {
  type AnyPipeline,
  type Context,
  type Downstream,
  failedStep,
  type Next,
  type Pipeline,
  pipeline,
  type StepContext,
  stop,
} from '@ware/core'
import { same } from './same.cjs'

declare const flag: boolean
interface Cart {
  id: string
}
interface Tx {
  query(sql: string): Promise<number>
}
interface Env {
  transaction<Result>(work: (tx: Tx) => Promise<Result>): Promise<Result>
}
declare const env: Env
declare const tx: Tx
const carts = pipeline<Cart>()
const text = pipeline<string>()
declare const service: Pipeline<Cart, Cart, never, never, never, Env>
declare const larger: Pipeline<Cart, Cart, never, never, never, Env & { port: number }>

// env and timeout
service.use((_cart, context) => same<Env>()(context.env, true))
service.catch((_error, context) => same<Env>()(context.env, true))
service.use((_cart, context: Context<Cart, Env>) => same<Env>()(context.env, true))
service.use((cart, context) => service.run(cart, context))
carts.use((_cart, context) => same<unknown>()(context.env, true))
service.run({ id: '' }, { env, timeout: 5 })
same<Cart>()(service.runSync({ id: '' }, { env }), true)
carts.run({ id: '' }, { env, timeout: undefined })
carts.runSync({ id: '' }, { env })
// @ts-expect-error no options
service.run({ id: '' })
// @ts-expect-error no env
service.run({ id: '' }, { timeout: 5 })
// @ts-expect-error the wrong env
service.run({ id: '' }, { env: {} })
// @ts-expect-error no env
service.runSync({ id: '' })
// @ts-expect-error a step that needs an env
carts.use((_cart, _context: Context<Cart, Env>) => 1)
// @ts-expect-error a pipeline that needs an env is not one that needs none
export const forgetful: Pipeline<Cart> = service

// The outer pipeline's env must satisfy an inner one's.
larger.use(service).tap(service).include(service).include(carts).when(Boolean, service, carts).add({ service, carts })
// @ts-expect-error
service.use(larger)
// @ts-expect-error
carts.tap(service)
// @ts-expect-error
carts.include(service)
// @ts-expect-error
carts.when(Boolean, service)
// @ts-expect-error
carts.when(Boolean, carts, service)
// @ts-expect-error
carts.add({ service })

// A wrapper adds fields.
carts.around((cart, next) => next({ ...cart, tx })).use((cart) => same<Tx>()(cart.tx, true))
const transaction = <Value extends object>(value: Value, next: Next<Value>, context: StepContext<unknown, Env>) =>
  context.env.transaction((tx) => next({ ...value, tx }))
service.around(transaction).use((cart) => same<[string, Tx]>()([cart.id, cart.tx] as [string, typeof cart.tx], true))
const spelledOut = <Value,>(value: Value, next: <Given extends Value>(value: Given) => Promise<Downstream<Given>>) =>
  next({ ...value, tx })
carts.around(spelledOut).use((cart) => same<Tx>()(cart.tx, true))
const orBusy = carts.around(async (cart, next) => (flag ? ('busy' as const) : next({ ...cart, tx })))
same<Promise<number | 'busy'>>()(orBusy.use((cart) => cart.tx.query('')).run({ id: '' }), true)
// @ts-expect-error a field that only one call adds
carts.around((cart, next) => (flag ? next(cart) : next({ ...cart, tx }))).use((cart) => cart.tx)
// @ts-expect-error a field is missing
carts.around((_cart, next) => next({ tx }))

// hold
const held = service.hold(transaction, (inside) => inside.use((cart) => cart.tx.query(cart.id)), { timeout: 5 })
same<Pipeline<Cart, number, never, true, never, Env>>()(held, true)
const heldWithStops = service.hold(
  (cart, next, { env }) => (flag ? ('busy' as const) : env.transaction((tx) => next({ ...cart, tx }))),
  (inside) => inside.use((cart) => (flag ? cart.tx.query('') : stop('sold' as const))),
)
same<Pipeline<Cart, number | 'busy', 'sold' | 'busy', true, never, Env>>()(heldWithStops, true)
carts
  .hold(
    async (cart, next) => void (await next(cart)),
    (inside) => inside,
  )
  .use((value) => same<undefined>()(value, true))
// @ts-expect-error the body must give a pipeline
service.hold(transaction, () => {})
// @ts-expect-error a hold is asynchronous
held.runSync({ id: '' }, { env })

// include
const guard = carts.use((cart) => (flag ? { ...cart, user: 1 } : stop(401 as const)))
const guarded = carts.include(guard).use(({ user }) => [user])
same<Pipeline<Cart, number[], 401>>()(guarded, true)
same<Pipeline<Cart, string, never, true, 'busy'>>()(
  carts.include(orBusy).use(({ id }) => id),
  true,
)
// @ts-expect-error the wrong input
text.include(guard)
// @ts-expect-error a function
text.include(String)

// when
const mixed = pipeline<string | number>()
const isText = (value: unknown): value is string => typeof value === 'string'
same<number | string[]>()(mixed.when(isText, (value) => value.split('')).runSync(1), true)
same<number>()(mixed.when((value) => typeof value === 'string', Number).runSync(1), true)
same<boolean | string[]>()(
  mixed
    .when(
      isText,
      (value) => value.split(''),
      (value) => value.toFixed() === '',
      { name: 'kind' },
    )
    .runSync(1),
  true,
)
mixed.when(
  (_value, { input }) => input,
  (value) => same<string | number>()(value, true),
  (value) => same<string | number>()(value, true),
)
same<string>()(mixed.when(isText, text, (value) => value.toFixed()).runSync(1), true)
same<string>()(mixed.when(isText, (value) => value.trim(), pipeline<number>().use(String)).runSync(1), true)
same<string | number>()(mixed.when(isText, text, undefined, { timeout: 5 }).runSync(1), true)
same<Cart>()(carts.when(Boolean, <Value,>(value: Value) => value).runSync({ id: '' }), true)
same<Pipeline<Cart, { user: number; id: string } | null, 401>>()(
  carts.when(Boolean, guard, () => null),
  true,
)
same<Pipeline<string, string, 0>>()(
  text.when(Boolean, () => stop(0 as const)),
  true,
)
const hasText = (value: string) => (flag ? value !== '' : stop(0 as const))
same<Pipeline<string, string, 0>>()(text.when(hasText, String), true)
same<Pipeline<string, string, 0>>()(text.when(hasText, String, String), true)
same<Pipeline<string, string, 0>>()(text.when(hasText, text), true)
same<Pipeline<string, string, 0>>()(text.when(hasText, text, text), true)
const isThere = <Value,>(value: Value | null): value is Value => value !== null
pipeline<string | null>().when(isThere, String, (value) => same<string | null>()(value, true))
// @ts-expect-error a branch with the wrong input
mixed.when(Boolean, text)
// @ts-expect-error an asynchronous test
text.when(async () => true, String).runSync('')
// @ts-expect-error an asynchronous branch
text.when(Boolean, String, async () => 1).runSync('')
// @ts-expect-error an asynchronous pipeline
carts.when(Boolean, orBusy).runSync({ id: '' })

// add
const added = carts.add({ size: ({ id }) => (flag ? id.length : stop('none' as const)), guard }, { name: 'lookups' })
added.use(({ id, size, guard }) => {
  same<string>()(id, true)
  same<number>()(size, true)
  same<{ user: number; id: string } | 401>()(guard, true)
})
same<null | 'none'>()(added.use(() => null).runSync({ id: '' }), true)
carts.add({ id: async () => 1 }).use(({ id }) => same<number>()(id, true))
service.add({ given: (_cart, { env }) => env }).use(({ given }) => same<Env>()(given, true))
// @ts-expect-error an asynchronous branch
carts.add({ one: () => 1, two: async () => 2 }).runSync({ id: '' })
// @ts-expect-error the value is no object
text.add({ one: () => 1 })
// @ts-expect-error a branch with the wrong input
carts.add({ text })
// @ts-expect-error a branch that is no step
carts.add({ one: 1 })

// failedStep
const failed = failedStep(null as unknown)
if (failed) {
  for (const { flavour, index, name } of [failed, ...failed.path]) {
    same<string>()(flavour, true)
    same<number>()(index, true)
    same<string>()(name, true)
  }
}
// @ts-expect-error no step may have thrown it
failed.name

// Any pipeline from A to B.
const any: AnyPipeline<Cart, number[] | 401> = guarded
export const anyWithEnv: AnyPipeline<Cart, number | string, Env>[] = [held, heldWithStops, carts.use(({ id }) => id)]
same<Promise<number[] | 401>>()(any.run({ id: '' }), true)
same<Promise<number[] | 401>>()(carts.use(any).run({ id: '' }), true)
same<Promise<number[] | 401>>()(carts.include(any).run({ id: '' }), true)
// @ts-expect-error it may stop with 401
export const tooNarrow: AnyPipeline<Cart, number[]> = guarded
// @ts-expect-error it needs an env
export const noEnv: AnyPipeline<Cart, number> = held
// @ts-expect-error the wrong input
export const wrongInput: AnyPipeline<unknown, unknown> = guarded
