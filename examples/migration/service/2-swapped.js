import warewolf from '@ware/warewolf-compat'
import { explain, refund, signIn } from './old-steps.js'

export const handler = warewolf(signIn, refund, explain)
