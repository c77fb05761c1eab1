import { pipeline } from '@ware/core'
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
