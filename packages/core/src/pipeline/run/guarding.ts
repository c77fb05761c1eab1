import { describeStep } from '../../engine/step.js'
import { blameStep } from './blame.js'
import { undecided } from './refusal.js'
import { type Debt, setFailure, type Walk } from './walk.js'

// No step after a guard runs unless that guard has passed. A guard that says no throws a refusal, which `setFailure`
// makes final for the whole run. This file is for a guard that has not said anything: a step with a guard in it has a
// `Debt`, and may not fail, or leave a guard behind that is still to decide, until that is paid.

/** The current step of `walk`, which has a guard in it, has ended. */
export function closeDebt(walk: Walk, debt: Debt): void {
  // The walk whose step was aborted decides, by what this one still owes. If that is the whole run, none does.
  if (walk.scope.abort?.aborted) return
  const owes = isOwed(debt)
  // A `stop` goes round the guard, but a wrapper may yet turn it into a failure.
  if (!(owes && walk.stopped)) walk.debt = undefined
  // A success with no walk under way is a way round the guard that was meant, such as a wrapper that skips `next`.
  if (owes && (walk.failed || (debt.left > 0 && debt.walks.size > 0))) refuseUndecided(walk)
}

/** Whether a guard inside the step has yet to pass. */
function isOwed(outermost: Debt): boolean {
  const debts = [outermost]
  // The loop also visits what it appends, so a long chain of wrappers takes no stack.
  for (const { left, walks } of debts) {
    if (left > walks.size) return true
    for (const { step, debt } of walks) {
      if (step.guardFollows) return true
      if (debt) debts.push(debt)
    }
  }
  return false
}

/** `walk`, which has a guard among its steps, has ended. */
export function payDebt(walk: Walk, debt: Debt): void {
  if (walk.scope.abort?.aborted) return
  debt.walks.delete(walk)
  if (!walk.step.guardFollows && !walk.debt) debt.left--
}

/** Refuses at the current step of `walk`, for a guard in it that has not decided. */
export function refuseUndecided(walk: Walk): void {
  if (walk.root.refusal) return
  const cause = walk.failed ? walk.value : new Error('A wrapper ended before the guard inside it. Await its next')
  const refusal = undecided(`the guard in ${describeStep(walk.step, walk.step.index)}`, cause)
  blameStep(walk, refusal)
  setFailure(walk, refusal)
}
