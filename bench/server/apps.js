import { pipeline } from '@ware/core'
import * as connect from '@ware/core/connect'
import * as koa from '@ware/core/koa'
import express from 'express'
import Koa from 'koa'
import { expressMiddleware, expressSteps, koaMiddleware, koaSteps } from './middleware.js'

/** The requests in one round. Express gets fewer, since each takes longer. */
const KOA_REQUESTS = 1000
const EXPRESS_REQUESTS = 600

const pipelineOf = (verb, steps) => steps.reduce((built, step) => built[verb](step), pipeline())

function koaApp(middleware) {
  const app = new Koa()
  for (const each of middleware) app.use(each)
  app.use((context) => {
    context.body = { total: context.state.total }
  })
  return app.callback()
}

const answer = (_req, res) => res.json({ total: res.locals.total })
const expressApp = (middleware) => express().use(middleware).get('/', answer)

/** Each case makes two request listeners that give the same response: one through ware, and one without it. */
export const cases = [
  {
    name: 'Koa, converted middleware',
    ours: () => koaApp([koa.fromStep(pipelineOf('around', koaMiddleware.map(koa.toWrapper)))]),
    peer: () => koaApp(koaMiddleware),
    requests: KOA_REQUESTS,
    floor: 0.7,
    goal: 0.9,
  },
  {
    name: 'Koa, native steps',
    ours: () => koaApp([koa.fromStep(pipelineOf('tap', koaSteps))]),
    peer: () => koaApp(koaMiddleware),
    requests: KOA_REQUESTS,
    floor: 0.85,
    goal: 1,
  },
  {
    name: 'Express, converted middleware',
    ours: () => expressApp(connect.fromStep(pipelineOf('use', expressMiddleware.map(connect.toStep)))),
    peer: () => expressApp(expressMiddleware),
    requests: EXPRESS_REQUESTS,
    floor: 0.85,
    goal: 1,
  },
  {
    name: 'Express, native steps under toHandler',
    ours: () =>
      express().get('/', connect.toHandler(pipelineOf('tap', expressSteps).use(({ req, res }) => answer(req, res)))),
    peer: () => express().get('/', expressMiddleware, answer),
    requests: EXPRESS_REQUESTS,
    floor: 0.85,
    goal: 1,
  },
]
