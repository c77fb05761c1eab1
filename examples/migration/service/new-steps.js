import { pipeline } from '@ware/core'
import { payBack } from './payments.js'

// Each keeps the name of the old step, so that compare can match them.

export const signedIn = pipeline().guard(({ event, context }) => context.tokens.includes(event.token), {
  name: 'signIn',
  message: 'Sign in',
  status: 401,
})

export function refund({ event }) {
  return payBack(event.order)
}
