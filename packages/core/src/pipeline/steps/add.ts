import { defineField, expected, invalidArgument } from '../../engine/errors.js'
import { CALLS_BACK } from '../../engine/shared.js'
import { describeStep } from '../../engine/step.js'
import { advanceAside, interrupt, resume } from '../run/advance.js'
import { guardsIn, type Plan } from '../run/plan.js'
import type { Scope } from '../run/scope.js'
import { createPipelineStep, type PipelineStep } from '../run/step.js'
import { createWalk, type Outcome, type Walk } from '../run/walk.js'
import { enterOwnPart } from './timeout.js'

/** One field of an `add`, and the one step that gives its value. */
export interface Field {
  key: string | symbol
  plan: Plan
}

/** Whether `value` is an object that fields can be added to. */
export function isRecord(value: unknown): value is Record<string | symbol, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** The step for `add`. */
export function addStep(fields: readonly Field[]): PipelineStep {
  const call = (walk: Walk, scope: Scope): unknown => callAdd(fields, walk, scope)
  return createPipelineStep(fields, {
    name: 'add',
    call,
    endsElsewhere: true,
    guards: guardsIn(fields.map(({ plan }) => plan)),
  })
}

function callAdd(fields: readonly Field[], parent: Walk, outer: Scope): unknown {
  const { value, step } = parent
  if (!isRecord(value)) {
    const wanted = `an object as the value of ${describeStep(step, step.index)}`
    throw invalidArgument(expected(wanted, value, 'Put it into one in the step before'))
  }
  const scope = enterOwnPart(parent, outer)
  const outcomes: Outcome[] = []
  let open = fields.length
  let allBegun = false
  let failure: Outcome | undefined

  const conclude = (): void => {
    if (failure) {
      scope.abort.abort(failure.value)
      // A field that ends later must not disturb the step that the parent has gone on to.
      if (parent.status === step.index) interrupt(parent)
    } else if (open === 0) {
      // A stop waits for the other fields: one of them may be a guard, whose failure must win.
      const stopping = outcomes.find(({ stopped }) => stopped)
      if (stopping && parent.status === step.index) parent.stopped = true
      resume(parent, step, false, stopping ? stopping.value : withFields(value, fields, outcomes), false)
    }
  }

  fields.forEach(({ plan }, position) => {
    const walk = createWalk(plan, value, scope, parent, step)
    walk.onEnd = (outcome) => {
      outcomes[position] = outcome
      open--
      if (outcome.failed) failure ??= outcome
      // Every field begins, even after one has failed at once.
      if (allBegun) conclude()
    }
    advanceAside(walk)
  })
  allBegun = true
  conclude()
  return CALLS_BACK
}

function withFields(value: object, fields: readonly Field[], outcomes: Outcome[]): object {
  const copy = { ...value }
  // Defined and not assigned, so that `__proto__` is a key like any other.
  for (const [position, { key }] of fields.entries()) defineField(copy, key, outcomes[position]?.value)
  return copy
}
