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
    const hasOrdinaryStep = !steps.every(handlesErrors)

    steps.forEach((step, index) => {
      // A composer may give a step other arguments, and `isErrorMethod` may go by anything.
      const wantsMore = !composer && !isErrorMethod && step.fn.length > arity + 1
      const isSkipped = handlesErrors(step) && !isMeantForErrors(step, index, hasOrdinaryStep, usage)
      if (wantsMore || isSkipped) throw misfit(describeStep(step, index), step.fn, usage, isSkipped)
      if (!composer) handlers.add(unmarked(step.fn))
    })

    function handlesErrors(step: Step): boolean {
      if (!isErrorMethod) return step.handlesErrors
      return !!usage.args && createStep(step.fn, true, !!isErrorMethod(step.fn, arity, usage.args)).handlesErrors
    }
  }
}

/**
 * Whether a step that counts as an error handler was written as one. A mark is believed. Otherwise only its place and
 * the names of its parameters can tell, since an error handler and a guard for one more argument have the same shape.
 */
function isMeantForErrors({ fn }: Step, index: number, hasOrdinaryStep: boolean, { takesNext }: Usage): boolean {
  if (createStep(fn).handlesErrors) return true
  const names = parameterNames(unmarked(fn))
  const [first = '', second = ''] = names
  if (!takesNext && names.some((name) => /^(next|done|callback|cb)$/.test(name))) return false
  if (/^err(or)?$/.test(first)) return hasOrdinaryStep
  // No error can reach one that comes first.
  return index > 0 && !/^(req|request|event|ctx|context)$/.test(first) && !/^res(ponse)?$/.test(second)
}

/** Without underscores. A destructured parameter has an empty name. */
function parameterNames(fn: AnyStep): string[] {
  const list = String(fn).replace(/^[^(]*\(|\).*/gs, '')
  return list.replace(/{.*?}|\[.*?]|[\s_]/gs, '').split(',')
}

function misfit(subject: string, { length }: AnyStep, { count, takesNext }: Usage, isSkipped = false): Error {
  const given = `${count} argument${count === 1 ? '' : 's'}${takesNext ? ' and next' : ''}`
  const effect = isSkipped ? ', so it would be skipped as an error handler' : ''
  return invalidArgument(
    `Expected ${subject} to take ${given}, but it has ${length} parameters${effect}. ` +
      'Give toStep the args option, as in { args: ({ req, res }) => [req, res] }, and check its mode',
  )
}
