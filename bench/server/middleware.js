// Ten distinct functions for each style, as in ../steps.js. Each set adds 55 to a total that is kept with the request.

function add(state, amount) {
  state.total = (state.total ?? 0) + amount
}

export const koaMiddleware = [
  async (context, next) => await next(add(context.state, 1)),
  async (context, next) => await next(add(context.state, 2)),
  async (context, next) => await next(add(context.state, 3)),
  async (context, next) => await next(add(context.state, 4)),
  async (context, next) => await next(add(context.state, 5)),
  async (context, next) => await next(add(context.state, 6)),
  async (context, next) => await next(add(context.state, 7)),
  async (context, next) => await next(add(context.state, 8)),
  async (context, next) => await next(add(context.state, 9)),
  async (context, next) => await next(add(context.state, 10)),
]

export const koaSteps = [
  (context) => add(context.state, 1),
  (context) => add(context.state, 2),
  (context) => add(context.state, 3),
  (context) => add(context.state, 4),
  (context) => add(context.state, 5),
  (context) => add(context.state, 6),
  (context) => add(context.state, 7),
  (context) => add(context.state, 8),
  (context) => add(context.state, 9),
  (context) => add(context.state, 10),
]

export const expressMiddleware = [
  (_req, res, next) => next(add(res.locals, 1)),
  (_req, res, next) => next(add(res.locals, 2)),
  (_req, res, next) => next(add(res.locals, 3)),
  (_req, res, next) => next(add(res.locals, 4)),
  (_req, res, next) => next(add(res.locals, 5)),
  (_req, res, next) => next(add(res.locals, 6)),
  (_req, res, next) => next(add(res.locals, 7)),
  (_req, res, next) => next(add(res.locals, 8)),
  (_req, res, next) => next(add(res.locals, 9)),
  (_req, res, next) => next(add(res.locals, 10)),
]

export const expressSteps = [
  ({ res }) => add(res.locals, 1),
  ({ res }) => add(res.locals, 2),
  ({ res }) => add(res.locals, 3),
  ({ res }) => add(res.locals, 4),
  ({ res }) => add(res.locals, 5),
  ({ res }) => add(res.locals, 6),
  ({ res }) => add(res.locals, 7),
  ({ res }) => add(res.locals, 8),
  ({ res }) => add(res.locals, 9),
  ({ res }) => add(res.locals, 10),
]
