import type { Reporter } from '../../engine/reporter.js'
import { getShared } from '../../engine/shared.js'
import { createPipelineStep, type PipelineStep } from './step.js'

/** The steps that one walk passes over: those of a pipeline, or those that a wrapper encloses. */
export interface Plan {
  /** Stands before the first step, which is its `next`, and is never called. */
  start: PipelineStep
  last: PipelineStep
  /** Whether any of them `endsElsewhere`. */
  endsElsewhere: boolean
  /** How many wrappers of their own pipeline they are inside. */
  wrappersAround: number
  /** All the steps of that pipeline, as they were written. */
  written: readonly PipelineStep[]
  /** The name of its runs. */
  name: string | undefined
}

/** Gives each step its place. A wrapper encloses the steps after it, up to the next `catch`. */
export function toPlan(written: readonly PipelineStep[], name?: string): Plan {
  // Another copy of core may walk this plan. Its steps then call this copy's rules, which read `shared`.
  getShared()
  const outermost = emptyPlan(written, 0, name)
  const placed = [outermost.start]
  let plan = outermost
  written.forEach((unplaced, index) => {
    const step = createPipelineStep(unplaced.fn, unplaced, index)
    if (step.handlesErrors) plan = outermost
    plan.last.next = step
    plan.last = step
    plan.endsElsewhere ||= step.endsElsewhere
    placed.push(step)
    if (!step.wraps) return
    plan = step.enclosed = emptyPlan(written, plan.wrappersAround + 1)
    placed.push(plan.start)
  })
  for (const step of placed.reverse()) {
    const { next, enclosed } = step
    step.guardFollows = next !== undefined && (next.guards > 0 || next.guardFollows)
    if (enclosed) step.guards = guardsIn([enclosed])
  }
  return outermost
}

/** How many of the plans have a guard in them. */
export function guardsIn(plans: (Plan | undefined)[]): number {
  return plans.filter((plan) => plan?.start.guardFollows).length
}

/** Reports `step` as skipped, and with a wrapper all that it encloses. */
export function reportSkipped(reporter: Reporter, step: PipelineStep): void {
  reporter.skipStep(step, step.index)
  // Among enclosed steps a wrapper is always the last, since no `catch` is there to end it.
  for (let inner = step.enclosed?.start.next; inner; inner = (inner.enclosed?.start ?? inner).next) {
    reporter.skipStep(inner, inner.index)
  }
}

function emptyPlan(written: readonly PipelineStep[], wrappersAround: number, name?: string): Plan {
  const start = createPipelineStep(undefined)
  return { start, last: start, endsElsewhere: false, wrappersAround, written, name }
}
