import { invalidArgument } from '../engine/errors.js'
import { MARKS } from '../engine/shared.js'
import { type AnyFunction, createStep, type MaybeMarked, nameOf } from '../engine/step.js'

// What a `toStep` needs to know of a flavour's own step.

/**
 * The function that `mark` was given, or `fn` itself.
 *
 * @example
 * unmarked(mark(handler, { name: 'orders' })) === handler // true
 */
export function unmarked(fn: MaybeMarked): AnyFunction {
  return fn[MARKS]?.fn ?? fn
}

/**
 * Throws if `fn` is an error handler, which by itself would be skipped without a word. `handlesErrors` is what the
 * flavour takes it for, unless it is marked.
 *
 * @example
 * expectLoneStep(fn, fn.length > 2)
 */
export function expectLoneStep(fn: AnyFunction, handlesErrors = false): void {
  const step = createStep(fn, undefined, handlesErrors)
  if (!step.handlesErrors) return
  throw invalidArgument(
    `Expected a step for toStep, not an error handler (${nameOf(step) || 'anonymous'}), which by itself would never ` +
      'run. Convert it with the steps before it, or write it as a catch',
  )
}
