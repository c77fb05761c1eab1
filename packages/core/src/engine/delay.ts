import { expected, invalidArgument } from './errors.js'

/** Past this, a timer fires at once. */
const MAX_DELAY = 2 ** 31 - 1

/** Throws unless `setTimeout` can wait for `milliseconds`. */
export function expectDelay(milliseconds: unknown, role: string): void {
  if (typeof milliseconds === 'number' && milliseconds >= 0 && milliseconds <= MAX_DELAY) return
  throw invalidArgument(expected(`0 to ${MAX_DELAY} ms as ${role}`, milliseconds, 'Give a number of milliseconds'))
}
