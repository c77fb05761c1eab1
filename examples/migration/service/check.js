import { promisify } from 'node:util'

const context = { tokens: ['secret'] }

/** One call for each way through the service. */
export const inputs = [
  { event: { token: 'secret', order: 'a-17' }, context },
  { event: { token: 'secret', order: 'z-99' }, context },
  { event: { token: 'guess', order: 'a-17' }, context },
]

/** A stage as compare takes it: a function of one input. */
export function sideOf({ handler }) {
  return ({ event, context }) => promisify(handler)(event, context)
}
