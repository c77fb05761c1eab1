import { bodyParser } from '@koa/bodyparser'
import Router from '@koa/router'
import { pipeline } from '@ware/core'
import { fromStep, toStep } from '@ware/core/connect'
import * as koa from '@ware/core/koa'
import connect from 'connect'
import timeout from 'connect-timeout'
import express5 from 'express'
import express4 from 'express-4'
import httpContext from 'express-http-context'
import session from 'express-session'
import helmet from 'helmet'
import Koa3 from 'koa'
import Koa2 from 'koa-2'
import multer from 'multer'
import { Passport } from 'passport'
import { Strategy } from 'passport-local'
import { describe, expect, test } from 'vitest'
import { listen, post } from './server.js'
import { nextTurn } from './support.js'

/** Sends the requests in turn, as a client that keeps its cookie. Gives all of each answer that does not vary. */
async function answersOf(listener, requests) {
  const url = await listen(listener)
  const answers = []
  let cookie = ''
  for (const { path = '/', ...init } of requests) {
    const response = await fetch(url + path, { ...init, headers: { ...init.headers, cookie }, redirect: 'manual' })
    const { date: _, 'set-cookie': newCookie, ...headers } = Object.fromEntries(response.headers)
    cookie = newCookie?.split(';')[0] ?? cookie
    answers.push({ status: response.status, body: await response.text(), headers, setsCookie: !!newCookie })
  }
  return answers
}

const brief = (answers) => answers.map(({ status, body }) => `${status} ${body}`)

describe.each([
  ['Express 5 under use', express5, 'use'],
  ['Express 5 in a route', express5, 'all'],
  ['Express 4 under use', express4, 'use'],
  ['Express 4 in a route', express4, 'all'],
  ['Connect', connect, 'use'],
])('%s', (_name, create, verb) => {
  /** The answers of an app with the middleware that `makeList` gives, which must be the same through a pipeline. */
  async function compare(makeList, handler, requests) {
    function appOf(list) {
      const app = create()
      for (const middleware of [...list, handler]) app[verb]('/', middleware)
      return app.use((error, _req, res, _next) => res.writeHead(error.status ?? 500).end(error.code ?? error.message))
    }
    const steps = makeList().reduce((steps, middleware) => steps.use(toStep(middleware)), pipeline())
    const direct = await answersOf(appOf(makeList()), requests)
    expect(await answersOf(appOf([fromStep(steps)]), requests)).toEqual(direct)
    return direct
  }
  const sessions = () => session({ secret: 'for the test', resave: false, saveUninitialized: false })

  test('helmet', async () => {
    const [{ headers }] = await compare(
      () => [helmet()],
      (_req, res) => res.end(),
      [{}],
    )
    expect(headers['x-frame-options']).toBe('SAMEORIGIN')
  })

  test('express-session', async () => {
    function count(req, res) {
      req.session.count = (req.session.count ?? 0) + 1
      res.end(`${req.session.count}`)
    }
    expect(brief(await compare(() => [sessions()], count, [{}, {}]))).toEqual(['200 1', '200 2'])
  })

  test('passport', async () => {
    function makeList() {
      const passport = new Passport()
      passport.use(new Strategy((name, password, done) => setImmediate(done, null, password === 'right' && { name })))
      passport.serializeUser(({ name }, done) => done(null, name))
      passport.deserializeUser((name, done) => setImmediate(done, null, { name }))
      const signIn = passport.authenticate('local')
      const guard = (req, res, next) => (req.user ? next() : signIn(req, res, next))
      return [express5.json(), sessions(), passport.initialize(), passport.session(), guard]
    }
    const signIn = (password) => post(JSON.stringify({ username: 'ada', password }))
    const requests = [post('{}'), signIn('wrong'), signIn('right'), {}]
    const answers = await compare(makeList, (req, res) => res.end(req.user.name), requests)
    expect(brief(answers)).toEqual(['400 Bad Request', '401 Unauthorized', '200 ada', '200 ada'])
  })

  test('multer', async () => {
    function upload(field, text) {
      const body = new FormData()
      body.append(field, new Blob([text]), 'note.txt')
      return { method: 'POST', body }
    }
    const answers = await compare(
      () => [multer({ limits: { fileSize: 10 } }).single('note')],
      (req, res) => res.end(req.file.buffer),
      [upload('note', 'short'), upload('note', 'far too long for the limit'), upload('other', '')],
    )
    expect(brief(answers)).toEqual(['200 short', '500 LIMIT_FILE_SIZE', '500 LIMIT_UNEXPECTED_FILE'])
  })

  test.each([
    ['a later handler', []],
    ['middleware in the pipeline', [() => {}]],
  ])('connect-timeout, when %s never answers', async (_name, stalled) => {
    expect(brief(await compare(() => [timeout(5), ...stalled], () => {}, [{}]))).toEqual(['503 ETIMEDOUT'])
  })

  test('express-http-context', async () => {
    const set = (req, _res, next) => nextTurn().then(() => next(void httpContext.set('url', req.url)))
    const read = (_req, res) => res.end(httpContext.get('url'))
    const answers = await compare(() => [httpContext.middleware, set], read, [{ path: '/?a' }, { path: '/?b' }])
    expect(brief(answers)).toEqual(['200 /?a', '200 /?b'])
  })
})

test.each([
  ['Koa 3', Koa3],
  ['Koa 2', Koa2],
])('@koa/router on %s', async (_name, Koa) => {
  function makeList() {
    const router = new Router()
      .param('id', (id, context, next) => (id === 'secret' ? context.throw(403) : next()))
      .get('/items/:id', (context) => `item ${context.params.id}`)
      .get('/onward', (_context, next) => next())
      .post('/items', (context) => context.request.body.name)
    async function render(context, next) {
      const result = await next()
      if (result) context.body = result
    }
    return [bodyParser(), router.allowedMethods(), render, router.routes()]
  }
  const appOf = (list) =>
    list
      .reduce((app, middleware) => app.use(middleware), new Koa())
      .use(({ path }) => path === '/onward' && 'later middleware')
      .callback()
  const requests = [
    ...['/items/1', '/items/secret', '/onward', '/missing'].map((path) => ({ path })),
    { path: '/items', ...post('{"name":"tea"}') },
    { path: '/items', method: 'DELETE' },
  ]

  const direct = await answersOf(appOf(makeList()), requests)
  const steps = makeList().reduce((steps, middleware) => steps.around(koa.toWrapper(middleware)), pipeline())
  expect(await answersOf(appOf([koa.fromStep(steps)]), requests)).toEqual(direct)
  expect(brief(direct)).toEqual([
    '200 item 1',
    '403 Forbidden',
    '200 later middleware',
    '404 Not Found',
    '200 tea',
    '405 Method Not Allowed',
  ])
})
