import { type Context, pipeline } from '@ware/core'
import * as connect from '@ware/core/connect'
import * as koa from '@ware/core/koa'
import cors from 'cors'
import express, { type Request, type Response } from 'express'
import Koa from 'koa'

const api = pipeline<connect.Exchange<Request, Response>>()
  .use(connect.toStep(cors()))
  .use(connect.toStep(express.json()))
  .use(({ req, res }) => res.json(req.body))
express().use(connect.fromStep(api))

declare const middleware: Koa.Middleware
const site = pipeline<Koa.ParameterizedContext>()
  .around(koa.toWrapper(middleware))
  .use((context) => context.path)
new Koa().use(koa.fromStep(site))

// @ts-expect-error a Connect step needs { req, res }
pipeline<string>().use(connect.toStep(cors()))
// @ts-expect-error a Koa wrapper needs Koa's context
pipeline<string>().around(koa.toWrapper(middleware))

// @ts-expect-error Koa gives no string
new Koa().use(koa.fromStep((text: string) => text))

interface Env {
  db: string
}
const env: Env = { db: '' }
const orders = pipeline<connect.Exchange<Request, Response>, Env>().use(({ res }, { env }) => res.json(env.db))
express()
  .use(connect.fromStep(orders, { env, abortOnClose: true }))
  .get('/', connect.toHandler(orders, { env }))
  .get('/', connect.toHandler(api))
  .get(
    '/',
    connect.toHandler(({ res }: connect.Exchange<Request, Response>) => res.render('page')),
  )
  .use([api, api].map(connect.fromStep))
// @ts-expect-error it needs an env
connect.fromStep(orders)
// @ts-expect-error it needs an env
connect.fromStep(orders, { abortOnClose: true })
// @ts-expect-error it needs an env
connect.toHandler(orders)
// @ts-expect-error that is no Env
connect.toHandler(orders, { env: { db: 1 } })
// @ts-expect-error a field of Env is missing
connect.toHandler(orders, { env: {} })
// @ts-expect-error a function may need one too
connect.toHandler((_exchange: connect.Exchange<Request, Response>, context: Context<unknown, Env>) => context.env.db)
// @ts-expect-error a final handler always aborts
connect.toHandler(api, { abortOnClose: false })

const shop = pipeline<Koa.ParameterizedContext, Env>().around(
  koa.toWrapper<Koa.ParameterizedContext>(async (context, next) => {
    context.body = await next()
  }),
)
new Koa().use(koa.fromStep(shop, { env, abortOnClose: true }))
// @ts-expect-error it needs an env
koa.fromStep(shop)
// @ts-expect-error a field of Env is missing
koa.fromStep(shop, { env: {} })

export const handler = connect.toHandler(orders, { env })
export const mounted = koa.fromStep(shop, { env })
