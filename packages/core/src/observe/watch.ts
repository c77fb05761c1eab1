import { bindWithNextLast, callWithNextLast } from '../engine/call.js'
import type { Dialect } from '../engine/dialect.js'
import type { Reporter } from '../engine/reporter.js'
import type { Run } from '../engine/run.js'
import { getShared } from '../engine/shared.js'
import type { Next, Step } from '../engine/step.js'
import { getRegistry, type Observer } from './registry.js'
import { reportRun } from './run-reporter.js'

/** Shows every run that starts from now on to `observer`, until the returned function is called. */
export function attach(observer: Observer): () => void {
  const shared = getShared()
  const { observers } = getRegistry()
  observers.add(observer)
  shared.watch = watch
  shared.report = reportRun
  return () => {
    observers.delete(observer)
    if (observers.size === 0) shared.watch = shared.report = undefined
  }
}

function watch(run: Run, parent: { dialect?: Partial<ReportingDialect> } | undefined): void {
  const reporter = reportRun(run.dialect.flavour, parent?.dialect?.reporter, undefined, run.values)
  reporter.steps = run.steps
  run.dialect = reporting(run.dialect, reporter)
}

interface ReportingDialect extends Dialect {
  reporter: Reporter
}

/** A dialect that does what `dialect` does, and reports it. So the loop has no code for observers, and no cost. */
function reporting(dialect: Dialect, reporter: Reporter): ReportingDialect {
  /** The user's step, of which the loop has just been given a copy that calls `call`. */
  let reached: Step
  /** For each step that has been called, by its index, whether it was given `next`. */
  const tookNext: boolean[] = []

  /** It is on the stack once for each nested run, so the work is in `start`, which is not. */
  function call(run: Run, _copy: Step, next: Next | undefined): unknown {
    const outer = reporter.enter()
    try {
      return start(run, next)()
    } finally {
      reporter.leave(outer)
    }
  }

  function start(run: Run, next: Next | undefined): () => unknown {
    const index = run.status
    tookNext[index] = next !== undefined
    const surround = reporter.startStep(reached, index, next !== undefined)
    if (!surround) return (reached.call ?? callWithNextLast).bind(undefined, run, reached, next)
    return surround(reached.call?.bind(undefined, run, reached, next) ?? bindWithNextLast(run, reached, next))
  }

  const result = Object.assign({ reporter }, dialect)
  result.stepAt = (run, index) => {
    // However a step continues, the loop comes here next, or else finishes.
    reporter.endStep(run.error)
    const step = dialect.stepAt ? dialect.stepAt(run, index) : run.steps[index]
    if (!step) return undefined
    reached = step
    const copy = { ...step }
    copy.call = call
    return copy
  }
  result.onSkip = (run, step) => {
    reporter.skipStep(step, run.index - 1)
    dialect.onSkip?.(run, step)
  }
  result.onLate = (run, step, index, error, hadSettled) => {
    reporter.ignoreStep(tookNext[index] && run.last !== index ? 'step:repeat' : 'step:late', step, index, error)
    dialect.onLate?.(run, step, index, error, hadSettled)
  }
  result.finish = (run) => reporter.endRun(run.error, () => dialect.finish(run))
  return result
}
