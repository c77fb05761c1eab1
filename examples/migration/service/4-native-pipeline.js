import { callbackify } from 'node:util'
import { toStep } from '@ware/warewolf-compat/interop'
import { signedIn } from './new-steps.js'
import { refund } from './old-steps.js'
import { replyTo } from './payments.js'

const steps = signedIn.use(toStep(refund, { values: ['event', 'context'] }))

// A refusal ends the run, so it becomes a reply out here.
export const handler = callbackify((event, context) => steps.run({ event, context }).catch(replyTo))
