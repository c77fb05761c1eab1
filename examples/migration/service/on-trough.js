import { trough } from '@ware/trough-compat'
import { fromStep } from '@ware/trough-compat/interop'
import { toStep } from '@ware/warewolf-compat/interop'
import { signIn } from './old-steps.js'
import { payBack, replyTo } from './payments.js'

const values = ['event', 'context']

// In trough an output replaces a value, so the reply goes after the two.
function refund(event, context, next) {
  payBack(event.order).then((reply) => next(null, event, context, reply), next)
}

const steps = trough()
  .use(fromStep(toStep(signIn, { values }), { values }))
  .use(refund)

export function handler(event, context, callback) {
  steps.run(event, context, (error, _event, _context, reply) => callback(null, error ? replyTo(error) : reply))
}
