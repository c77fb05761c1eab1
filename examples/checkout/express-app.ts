import { pipeline } from '@ware/core'
import { type Exchange, toHandler } from '@ware/core/connect'
import express, { type Express, type Request, type Response } from 'express'
import type { Env } from './call.js'
import { answer, placeOrder, type Route, showOrder } from './orders.js'

const overExpress = (route: Route) =>
  pipeline<Exchange<Request<{ id: string }>, Response>, Env>()
    .use(({ req }) => ({ authorization: req.get('authorization'), id: req.params.id, body: req.body ?? '' }))
    .use((call, { env, signal }) => answer(route, call, env, signal))
    .tap(({ status, body }, { input: { res } }) => res.status(status).json(body))

/** `toHandler` aborts the run when the client leaves. */
export const createApp = (env: Env): Express =>
  express()
    .put('/orders/:id', express.text({ type: '*/*' }), toHandler(overExpress(placeOrder), { env }))
    .get('/orders/:id', toHandler(overExpress(showOrder), { env }))
