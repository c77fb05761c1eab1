import { pipeline } from '@ware/core'
import { toCallback, toFunction } from '@ware/core/interop'
import myddle, { type Done, type ErrorHandler, type Middleware } from '@ware/myddle-compat'
import * as myddleInterop from '@ware/myddle-compat/interop'
import Pipe, { type Piece } from '@ware/processing-pipe-compat'
import * as pipeInterop from '@ware/processing-pipe-compat/interop'
import { Pipe as PublishedPipe } from '@ware/processing-pipe-compat/published'
import compose, { type App, type Hooks, isRippleware, noop, pre } from '@ware/rippleware-compat'
import * as ripplewareInterop from '@ware/rippleware-compat/interop'
import publishedCompose from '@ware/rippleware-compat/published'
import byDefault, { type Pipeline, trough, wrap } from '@ware/trough-compat'
import * as troughInterop from '@ware/trough-compat/interop'
import warewolf, { type Handler, type Next, wareBuilder } from '@ware/warewolf-compat'
import * as warewolfInterop from '@ware/warewolf-compat/interop'
import { same } from './same.cjs'

interface Order {
  total: number
}
const order: Order = { total: 1 }

const steps: Pipeline = byDefault().use((count: number, next: (error?: Error) => void) => next(Error(`${count}`)))
wrap(String, (error, text: string) => [error?.message, text])(1)
// @ts-expect-error no function
trough().use(5)

const handler: Handler<[Order], number> = warewolf<[Order], number>((order, next) => next(null, order.total), false)
same<Promise<number>>()(handler(order), true)
handler(order, (_error, total) => same<number | undefined>()(total, true))
warewolf<[Order]>([handler], (error: unknown, _order: Order, next: Next) => next(error))
wareBuilder((step) => step)((first, second) => [first, second])('untyped', 1)
// @ts-expect-error the wrong argument
handler('order')
// @ts-expect-error no such field
warewolf<[Order]>((order) => order.missing)

const price: Middleware<Order> = (order, done: Done) => done(order.total < 0)
const recover: ErrorHandler<Order> = (_error, _order, done) => done()
same<Promise<Order>>()(myddle(order, [price, recover]), true)
myddle(order, [(order, done) => done(order.total)], (_error, context) => same<Order>()(context, true))
myddle([(context, done) => done(context.anything)], () => {})
// @ts-expect-error the wrong context
myddle('order', [price])

const pipe: Pipe<Order, { seen: number }> = new Pipe<Order, { seen: number }>()
const piece: Piece<Order, { seen: number }> = function (next, order) {
  this.seen = this.piecesPassed
  next(order)
}
pipe.place(piece)
pipe.flood(order, (_error, data, context) => [
  same<Order>()(data, true),
  same<number | undefined>()(context.seen, true),
])
new PublishedPipe<Order>().flood(order, (_error, _context, data) => same<Order>()(data, true))
// @ts-expect-error the wrong data
pipe.place((next) => next('order'))
export class Subclass extends Pipe<Order> {}

const app: App<{ rate: number }, string> = compose(() => ({ rate: 2 }))
  .ctx('context')
  .use((count: number, { useGlobal, useContext }) => count * useGlobal().rate + useContext().length, noop())
  .mix([/x/, /y/], [['Number', (_input, { useState }: Hooks) => useState(0)[0].toFixed()]])
  .use(pre(() => publishedCompose()))
same<Promise<unknown[]>>()(app(1, 2), true)
same<boolean>()(isRippleware(app), true)
// @ts-expect-error no param
app.use(5)

const joined = pipeline<Order>()
  .use(troughInterop.toStep<Order>(steps))
  .use(myddleInterop.toStep([price]))
  .use(pipeInterop.toStep(pipe))
  .use(warewolfInterop.toStep<Order, number>(handler))
  .use(ripplewareInterop.toStep<number, string>(app))
same<Promise<string>>()(joined.run(order), true)
// @ts-expect-error `toStep` counts as asynchronous
joined.runSync(order)

const unchanged = pipeline<Order>()
trough().use(troughInterop.fromStep(joined))
warewolf<[Order]>(warewolfInterop.fromStep(joined))
myddle(order, [myddleInterop.fromStep(joined)])
pipe.place(pipeInterop.fromStep(unchanged))
compose().use(ripplewareInterop.fromStep(joined))
// @ts-expect-error its result is no Order
pipe.place(pipeInterop.fromStep(joined))

const env = { rate: 2 }
const taxed = pipeline<Order, typeof env>().use(({ total }, { env }) => ({ total: total * env.rate }))
trough().use(troughInterop.fromStep(taxed, { env }))
warewolf<[Order]>(warewolfInterop.fromStep(taxed, { env }))
myddle(order, [myddleInterop.fromStep(taxed, { env })])
pipe.place(pipeInterop.fromStep(taxed, { env }))
compose().use(ripplewareInterop.fromStep(taxed, { env }))
same<Order | Promise<Order>>()(toFunction(taxed, { env })(order), true)
// @ts-expect-error it needs an env
troughInterop.fromStep(taxed)
// @ts-expect-error it needs an env
warewolfInterop.fromStep(taxed)
// @ts-expect-error it needs an env
myddleInterop.fromStep(taxed)
// @ts-expect-error it needs an env
pipeInterop.fromStep(taxed)
// @ts-expect-error it needs an env
ripplewareInterop.fromStep(taxed)
// @ts-expect-error it needs an env
toFunction(taxed)
// @ts-expect-error it needs an env
toCallback(taxed)
// @ts-expect-error a field of the env is missing
troughInterop.fromStep(taxed, { env: {} })

const withNote = warewolf<[Order, string]>((_order, _note, next) => next())
same<Promise<Order>>()(
  unchanged.use(warewolfInterop.toStep(withNote, { args: (order: Order) => [order, 'note'] })).run(order),
  true,
)
// @ts-expect-error its second argument is a string
warewolfInterop.toStep(withNote, { args: (order: Order) => [order, 1] })
warewolfInterop.toStep<Order, number>(handler, { mode: 'promise' })
// @ts-expect-error no such mode
warewolfInterop.toStep<Order, number>(handler, { mode: 'async' })
same<Promise<Order | string>>()(
  unchanged
    .use(pipeInterop.toStep(pipe, { stopOnAbort: true }))
    .use(String)
    .run(order),
  true,
)
