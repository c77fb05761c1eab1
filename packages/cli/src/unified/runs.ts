import { attempt, type Row, type RunFields, type StepStart, type WareEvent } from '@ware/core/internal'
import type { Plan, Subject, Tally } from '../profile/thread/tally.js'
import type { Tracker } from '../profile/thread/tracker.js'
import { type Documents, isFile } from './documents.js'
import type { Plugins } from './plugins.js'
import type { SetUp } from './set-up.js'

/** A run of a processor's transformers. */
export interface Transforming {
  subject: Subject
  /** That of the step that has yet to end. */
  pendingRow: Row | undefined
  onStart(): void
}

/** A run of trough that a method of unified is about to start. */
interface Expected {
  /** The call that the method was called from. A run that a plugin's set-up starts has another. */
  owner: unknown
  plan(values: readonly unknown[]): Plan
}

/** Says what each run of trough is to unified. */
export class Runs {
  readonly #tracker: Tracker
  readonly #plugins: Plugins
  readonly #documents: Documents
  #expected: Expected | undefined
  /** The rows of lint rules, and whether each has been located at the rule itself. */
  readonly #lintRules = new Map<Row, boolean>()
  /** The row of the lint rule that has just begun. */
  #lintRule: Row | undefined

  constructor(tracker: Tracker, plugins: Plugins, documents: Documents) {
    this.#tracker = tracker
    this.#plugins = plugins
    this.#documents = documents
  }

  /** Does `action`, which runs the transformers. */
  transform<Result>(setUp: SetUp, run: Transforming, action: () => Result): Result {
    return this.#expect((values) => this.#planTransformers(setUp, run, values), action)
  }

  /** Does `action`, in which unified 9 joins its three phases with a run. Those have their rows already. */
  join<Result>(action: () => Result): Result {
    return this.#expect(() => ({ subject: undefined, isHidden: true }), action)
  }

  plan({ flavour }: RunFields, values: readonly unknown[]): Plan | undefined {
    if (flavour !== 'trough') return undefined
    const [expected, lintRule, { current }] = [this.#expected, this.#lintRule, this.#tracker]
    this.#lintRule = undefined
    if (expected && expected.owner === this.#tracker.recorder.clock.owner) {
      this.#expected = undefined
      return expected.plan(values)
    }
    if (current && current.call.row === lintRule) return this.#planLintRule(current)

    // A tool's own pipeline, as in unified-engine, or the transformers of a unified that was not patched.
    const file = values.find(isFile)
    if (!file) return undefined
    const isTree = typeof attempt(() => (values[0] as { type: unknown }).type) === 'string'
    return { subject: this.#documents.subjectOf(file, undefined, isTree ? 'work' : 'host') }
  }

  #expect<Result>(plan: Expected['plan'], action: () => Result): Result {
    const outer = this.#expected
    this.#expected = { owner: this.#tracker.recorder.clock.owner, plan }
    try {
      return action()
    } finally {
      this.#expected = outer
    }
  }

  #planTransformers({ transformers }: SetUp, run: Transforming, values: readonly unknown[]): Plan {
    run.onStart()
    const rowOf = (step: StepStart): Row => {
      const { fn, index } = step
      // Two plugins may give the same function.
      const found = transformers[index]?.fn === fn ? transformers[index] : transformers.find((each) => each.fn === fn)
      const row = found
        ? this.#plugins.rowOf(found.plugin, 'transform', fn as object)
        : this.#tracker.recorder.rows.rowOf(step)
      if (row.location.startsWith('unified-lint-rule/') && !this.#lintRules.has(row)) this.#lintRules.set(row, false)
      this.#lintRule = this.#lintRules.has(row) ? row : undefined
      run.pendingRow = row
      return row
    }
    const notify = ({ type }: WareEvent): void => {
      if (type !== 'run:end') return
      run.pendingRow = undefined
      this.#documents.tie(values[0], run.subject.document)
    }
    return { subject: run.subject, rowOf, notify }
  }

  /** unified-lint-rule gives every rule the same transformer, which runs the rule through trough's `wrap`. */
  #planLintRule(tally: Tally): Plan {
    const { row } = tally.call
    const notify = (event: WareEvent): void => {
      if (event.type !== 'step:start') return
      this.#tracker.expect(tally, event.takesNext ? 'next' : 'promise')
      if (this.#lintRules.get(row)) return
      this.#lintRules.set(row, true)
      this.#tracker.aside(() => this.#tracker.relocate(row, event.fn as object))
    }
    return { subject: tally.subject, isHidden: true, notify }
  }
}
