import { after } from '../../engine/eventually.js'
import { createRefusal } from '../run/refusal.js'
import type { Scope } from '../run/scope.js'
import { createPipelineStep, type PipelineStep } from '../run/step.js'
import type { Walk } from '../run/walk.js'
import type { GuardOptions } from '../types/index.js'

/** The step for `guard`. */
export function guardStep(test: PipelineStep['fn'], { message, status }: GuardOptions): PipelineStep {
  function decide(answer: unknown): void {
    // Nothing else passes, because `return res.status(401).end()` is truthy.
    if (answer === true) return
    // The client may see the message, so it holds nothing of the answer.
    const hint = answer ? `Refused: a guard passes on true, not on any truthy ${typeof answer}` : undefined
    throw createRefusal(message ?? hint, { status })
  }
  const call = (walk: Walk, scope: Scope): unknown => after(test(walk.value, scope.context), decide)
  return createPipelineStep(test, { name: test.name ? undefined : 'guard', call, keepsValue: true, guards: 1 })
}
