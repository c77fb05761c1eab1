import warewolf from '@ware/warewolf-compat'
import { fromStep } from '@ware/warewolf-compat/interop'
import { signedIn } from './new-steps.js'
import { explain, refund } from './old-steps.js'

export const handler = warewolf(fromStep(signedIn, { values: ['event', 'context'] }), refund, explain)
