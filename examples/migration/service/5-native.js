import { callbackify } from 'node:util'
import { refund, signedIn } from './new-steps.js'
import { replyTo } from './payments.js'

const steps = signedIn.use(refund)

export const handler = callbackify((event, context) => steps.run({ event, context }).catch(replyTo))
