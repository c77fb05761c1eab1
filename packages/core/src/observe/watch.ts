import { callWithNextLast } from '../engine/call.js'
import type { Dialect } from '../engine/dialect.js'
import { toText } from '../engine/errors.js'
import type { Run } from '../engine/run.js'
import { getShared } from '../engine/shared.js'
import type { Next, Step } from '../engine/step.js'
import type { RunEnd, RunFields, StepFields, StepStart, WareEvent } from './events.js'
import { getRegistry, guarded, type ObservedRun, type Observer } from './registry.js'

/** Shows every run that starts from now on to `observer`, until the returned function is called. */
export function attach(observer: Observer): () => void {
  const { observers } = getRegistry()
  observers.add(observer)
  getShared().watch = watch
  return () => {
    observers.delete(observer)
    if (!observers.size) getShared().watch = undefined
  }
}

function watch(run: Run, knownParent: object | undefined): void {
  const registry = getRegistry()
  // A listener that runs a pipeline would otherwise hear of it, and run it again.
  if (registry.notifying) return

  const parent = (knownParent && registry.runs.get(knownParent)) ?? registry.current
  const observed: ObservedRun = { id: ++registry.lastId, observers: new Map() }
  const fields: RunFields = { flavour: run.dialect.flavour, run: observed.id, parent: parent?.id }
  registry.runs.set(run, observed)

  for (const observer of registry.observers) {
    guarded(registry, observer, () =>
      observed.observers.set(observer, observer(fields, parent?.observers.get(observer))),
    )
  }
  run.dialect = reporting(run.dialect, fields, observed, parent)
}

/** A dialect that does what `dialect` does, and reports it. So the loop has no code for observers, and no cost. */
function reporting(
  dialect: Dialect,
  fields: RunFields,
  observed: ObservedRun,
  parent: ObservedRun | undefined,
): Dialect {
  const registry = getRegistry()
  let pending: StepFields | undefined
  /** The indexes of the steps that were given `next`. */
  const withNext = new Set<number>()

  function notify(event: WareEvent): void {
    for (const [observer, runObserver] of observed.observers)
      guarded(registry, observer, () => runObserver.notify(event))
  }

  /** Reports `event`, then calls `action` as part of the run `within`. */
  function enter(event: StepStart | RunEnd, within: ObservedRun | undefined, action: () => unknown): unknown {
    notify(event)
    let call = action
    let extraDepth = 0
    for (const { surround } of observed.observers.values()) {
      if (!surround) continue
      // The engine's limits leave room on the stack for one of these. A bound function takes no frame itself.
      if (call !== action) extraDepth++
      call = surround.bind(undefined, event, call)
    }

    const outer = registry.current
    registry.current = within
    getShared().depth += extraDepth
    try {
      return call()
    } finally {
      registry.current = outer
      getShared().depth -= extraDepth
    }
  }

  function fieldsOf(step: Step, index: number): StepFields {
    return { ...fields, index, name: toText(step.name || step.fn.name || ''), fn: step.fn }
  }

  function endStep({ error }: Run): void {
    const ended = pending
    pending = undefined
    if (ended) notify(error ? { type: 'step:fail', ...ended, error } : { type: 'step:end', ...ended })
  }

  function call(step: Step, index: number, run: Run, _copy: Step, next: Next | undefined): unknown {
    pending = fieldsOf(step, index)
    if (next) withNext.add(index)
    const action = (step.call ?? callWithNextLast).bind(undefined, run, step, next)
    return enter({ type: 'step:start', ...pending, takesNext: !!next }, observed, action)
  }

  notify({ type: 'run:start', ...fields })
  return {
    ...dialect,
    stepAt(run, index) {
      // However a step continues, the loop comes here next.
      endStep(run)
      const step = dialect.stepAt ? dialect.stepAt(run, index) : run.steps[index]
      return step && { ...step, call: call.bind(undefined, step, index) }
    },
    onSkip(run, step) {
      notify({ type: 'step:skip', ...fieldsOf(step, run.index - 1) })
      dialect.onSkip?.(run, step)
    },
    onLate(run, step, index, error) {
      const repeated = run.last !== index && withNext.has(index)
      notify({ type: repeated ? 'step:repeat' : 'step:late', ...fieldsOf(step, index), error: error || undefined })
      dialect.onLate?.(run, step, index, error)
    },
    finish(run) {
      endStep(run)
      // The final callback is no part of this run, even when it is called from inside a step.
      enter({ type: 'run:end', ...fields, error: run.error || undefined }, parent, () => dialect.finish(run))
    },
  }
}
