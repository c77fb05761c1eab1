import { type Dialect, defineDialect } from '../engine/dialect.js'
import { toText } from '../engine/errors.js'
import type { Run } from '../engine/run.js'
import { getShared } from '../engine/shared.js'
import type { Step } from '../engine/step.js'
import { isError } from '../engine/values.js'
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

  function notify(event: WareEvent): void {
    for (const [observer, runObserver] of observed.observers)
      guarded(registry, observer, () => runObserver.notify(event))
  }

  /** Reports `event`, then calls `action` as part of the run `within`. */
  function enter(event: StepStart | RunEnd, within: ObservedRun | undefined, action: () => unknown): unknown {
    notify(event)
    let call = action
    // Bound functions take no stack frame, which leaves the room to the nested runs.
    for (const { surround } of observed.observers.values()) if (surround) call = surround.bind(undefined, event, call)

    const outer = registry.current
    registry.current = within
    try {
      return call()
    } finally {
      registry.current = outer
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

  notify({ type: 'run:start', ...fields })
  return defineDialect({
    ...dialect,
    call(run, step, next) {
      pending = fieldsOf(step, run.status)
      return enter(
        { type: 'step:start', ...pending, takesNext: !!next },
        observed,
        dialect.call.bind(dialect, run, step, next),
      )
    },
    onNext(run, args) {
      dialect.onNext?.(run, args)
      endStep(run)
    },
    onValue(run, value, awaited) {
      dialect.onValue(run, value, awaited)
      endStep(run)
    },
    onThrow(run, awaited) {
      dialect.onThrow?.(run, awaited)
      endStep(run)
    },
    onSkip(run, step) {
      notify({ type: 'step:skip', ...fieldsOf(step, run.index - 1) })
      dialect.onSkip?.(run, step)
    },
    onLate(run, step, index, args) {
      const repeated = run.last !== index && (step.marks?.takesNext ?? dialect.takesNext) !== false
      const error = isError(args[0]) ? args[0] : undefined
      notify({ type: repeated ? 'step:repeat' : 'step:late', ...fieldsOf(step, index), args, error })
      dialect.onLate?.(run, step, index, args)
    },
    finish(run) {
      endStep(run)
      // The final callback is no part of this run, even when it is called from inside a step.
      return enter({ type: 'run:end', ...fields, error: run.error || undefined }, parent, () => dialect.finish(run))
    },
  })
}
