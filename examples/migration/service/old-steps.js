import { payBack, replyTo } from './payments.js'

export function signIn(event, context, next) {
  if (context.tokens.includes(event.token)) next()
  else next(Object.assign(new Error('Sign in'), { status: 401 }))
}

export function refund(event, _context, next) {
  payBack(event.order).then((reply) => next(null, reply), next)
}

export function explain(error, _event, _context, next) {
  next(null, replyTo(error))
}
