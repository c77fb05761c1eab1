import { createStep, describeStep, invalidArgument, type Step } from '@ware/core/engine'
import { unmarked } from '@ware/core/interop'
import { INSPECT, type Inspectable } from './handler.js'
import type { AnyStep } from './types.js'

// warewolf tells an error handler by its number of parameters. So with too few arguments a guard counts as one, and
// is skipped without a word.

/** How `toStep` is going to call a handler. */
export interface Usage {
  /** The number of arguments, without the callback. */
  count: number
  takesNext: boolean
  /** The arguments, once they are known. */
  args?: unknown[]
}

/** Throws if `handler`, or one that is nested in it, has a step that cannot be meant for `usage`. */
export function expectFit(handler: AnyStep, usage: Usage): void {
  const arity = usage.takesNext ? usage.count + 1 : usage.count
  if (handler.length > arity) throw misfit('the handler', handler, usage)

  // The loop also visits what it adds, each once, so neither depth nor a cycle can overflow the stack.
  const handlers = new Set<Inspectable>([unmarked(handler)])
  for (const each of handlers) {
    const inspection = each[INSPECT]
    if (!inspection) continue
    const { composer, isErrorMethod } = inspection.builder
    const steps = inspection.normalise(usage.takesNext, arity)

    steps.forEach((step, index) => {
      // A composer may give a step other arguments, and `isErrorMethod` may go by anything.
      const wantsMore = !composer && !isErrorMethod && step.fn.length > arity + 1
      const isSkipped = handlesErrors(step) && !isMeantForErrors(step, index)
      if (wantsMore || isSkipped) throw misfit(describeStep(step, index), step.fn, usage, isSkipped)
      if (!composer) handlers.add(unmarked(step.fn))
    })

    function handlesErrors(step: Step): boolean {
      if (!isErrorMethod) return step.handlesErrors
      return !!usage.args && createStep(step.fn, true, !!isErrorMethod(step.fn, arity, usage.args)).handlesErrors
    }
  }
}

/** A source text whose first parameter is named for a request. */
const TAKES_REQUEST = /^[^(]*\(\s*_?req(uest)?\s*,/

/** No error can reach a handler that comes first, and nobody calls an error `req`. A mark is believed. */
function isMeantForErrors({ fn }: Step, index: number): boolean {
  return createStep(fn).handlesErrors || (index > 0 && !TAKES_REQUEST.test(String(unmarked(fn))))
}

function misfit(subject: string, { length }: AnyStep, { count, takesNext }: Usage, isSkipped = false): Error {
  const given = `${count} argument${count === 1 ? '' : 's'}${takesNext ? ' and next' : ''}`
  const effect = isSkipped ? ', so it would be skipped as an error handler' : ''
  return invalidArgument(
    `Expected ${subject} to take ${given}, but it has ${length} parameters${effect}. ` +
      'Give toStep the args option, as in { args: ({ req, res }) => [req, res] }, and check its mode',
  )
}
