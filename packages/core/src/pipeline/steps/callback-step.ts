import { fromCallback } from '../../engine/eventually.js'
import { CALLS_BACK, MARKS } from '../../engine/shared.js'
import type { AnyFunction } from '../../engine/step.js'
import { isThenable } from '../../engine/values.js'
import { driveAside, resume } from '../run/advance.js'
import type { Scope } from '../run/scope.js'
import { createPipelineStep, type PipelineStep } from '../run/step.js'
import type { Walk } from '../run/walk.js'
import type { Context } from '../types/index.js'

/** Begins the work of a step, which ends with the first call of `callback`. What it returns is ignored. */
export type Begin<Input, Output> = (
  input: Input,
  callback: (error: unknown, value?: Output) => void,
  /** Missing when the step is called directly, with no context. */
  context: Context<unknown> | undefined,
) => unknown

export interface About<Input> {
  /** Its name in errors, events and profiles. */
  name: string
  /** The function whose place in the source a profile shows. */
  definedBy?: AnyFunction | undefined
  /** While this holds, the step is pending on purpose, and the watchdog spares it. */
  hasAnswered?: ((input: Input) => boolean) | undefined
}

/** It is kept among the marks, because `mark` hands those on. */
interface CallbackForm<Input = unknown> {
  begin: Begin<Input, unknown>
  hasAnswered: About<Input>['hasAnswered']
}

/**
 * Makes a native step from work that ends in a callback. A pipeline goes on inside that callback, so the later steps
 * have its async context. Called directly, the step returns or throws if it can, and otherwise gives a promise.
 *
 * @example
 * pipeline<string>().use(callbackStep((path: string, callback) => readFile(path, callback), { name: 'read' }))
 */
export function callbackStep<Input, Output>(
  begin: Begin<Input, Output>,
  { name, definedBy = begin, hasAnswered }: About<Input>,
): (input: Input) => Output | Promise<Output> {
  function step(input: Input, context: Context<unknown> | undefined = undefined): Output | Promise<Output> {
    return fromCallback((callback) => begin(input, callback, context))
  }
  const callbackForm: CallbackForm<Input> = { begin, hasAnswered }
  return Object.defineProperties(step, { name: { value: name }, [MARKS]: { value: { fn: definedBy, callbackForm } } })
}

/** The step for a function, which may have come from `callbackStep`. */
export function functionStep(fn: AnyFunction & { [MARKS]?: { callbackForm?: CallbackForm } }): PipelineStep {
  const form = fn[MARKS]?.callbackForm
  if (!form) return createPipelineStep(fn)
  const call = (walk: Walk, scope: Scope): unknown => callWithCallback(form, walk, scope)
  return createPipelineStep(fn, { call, takesNext: true, endsElsewhere: true })
}

function callWithCallback({ begin, hasAnswered }: CallbackForm, walk: Walk, { context, heldSteps }: Scope): unknown {
  const { step, value, reporter } = walk
  let isOver = false

  function markOver(): void {
    if (!isOver) heldSteps?.add(-1)
    isOver = true
  }

  function callback(error: unknown, result?: unknown): void {
    if (isOver) {
      reporter?.ignoreStep('step:repeat', step, step.index, error)
      return
    }
    markOver()
    if (error) resume(walk, step, true, error, true)
    else if (isThenable(result)) driveAside(walk, result, step)
    else resume(walk, step, false, result, true)
  }

  if (reporter && hasAnswered) reporter.hasAnswered = () => hasAnswered(value)
  heldSteps?.add(1)
  try {
    begin(value, callback, context)
  } catch (thrown) {
    markOver()
    throw thrown
  }
  return CALLS_BACK
}
