import type { Tracker } from '../profile/thread/tracker.js'
import type { Documents } from './documents.js'
import type { Plugins } from './plugins.js'
import type { Runs, Transforming } from './runs.js'
import { compilerOf, parserOf, SetUp } from './set-up.js'

type Method = (this: unknown, ...args: unknown[]) => unknown

const METHODS = ['freeze', 'parse', 'run', 'runSync', 'stringify', 'process', 'processSync'] as const

type Methods = Record<(typeof METHODS)[number] | 'use' | 'data', Method>

/** What unified 9, 10 and 11 have in common. Calling one makes a copy. */
export interface Processor extends Methods {
  (): Processor
  attachers: unknown[][]
  parser?: unknown
  Parser?: unknown
  compiler?: unknown
  Compiler?: unknown
}

interface Parts {
  tracker: Tracker
  plugins: Plugins
  documents: Documents
  runs: Runs
}

/** What is known of one processor. */
interface State {
  processor: Processor
  setUp: SetUp
  freeze(): unknown
  /** If so, its methods may call each other past our patches, and `process` may be a run of trough. */
  isClosures: boolean
  /** Is told of the next run of its transformers. */
  onRun?: ((run: Transforming) => void) | undefined
}

/** Patches unified's processors. Nothing here catches an error, so that a crash points where it did before. */
export class Processors {
  readonly #parts: Parts

  constructor(parts: Parts) {
    this.#parts = parts
  }

  /** For unified 11, whose processors share a prototype. */
  patchClass(prototype: Methods): undefined {
    const states = new WeakMap<object, State>()
    const { freeze } = prototype
    this.#patch(prototype, (receiver) => {
      const processor = receiver as Processor | undefined
      // unified has its own error for a method that has lost its `this`.
      if (!Array.isArray(processor?.attachers)) return undefined
      if (!states.has(processor)) states.set(processor, this.#stateOf(processor, freeze, false))
      return states.get(processor)
    })
  }

  /**
   * For unified 9 and 10, which make each processor from closures. Only a proxy sees a processor being copied, so the
   * program and its plugins are given that, and never the processor itself.
   */
  patchClosures(bare: Processor): Processor {
    const copy = (): Processor => this.patchClosures(bare())
    const processor = new Proxy(bare, { apply: copy, construct: copy })
    const state = this.#stateOf(processor, bare.freeze, true)
    this.#patch(bare, () => state)
    for (const name of ['use', 'data', 'freeze'] as const) {
      replace(bare, name, (_receiver, _args, proceed) => {
        const result = proceed()
        return result === bare ? processor : result
      })
    }
    return processor
  }

  #stateOf(processor: Processor, freeze: Method, isClosures: boolean): State {
    const { tracker, plugins } = this.#parts
    return { processor, isClosures, setUp: new SetUp(processor, tracker, plugins), freeze: freeze.bind(processor) }
  }

  #patch(methods: Methods, stateOf: (receiver: unknown) => State | undefined): void {
    for (const name of METHODS) {
      replace(methods, name, (receiver, args, proceed) => {
        const state = stateOf(receiver)
        return state ? this.#call(name, state, args, proceed) : proceed()
      })
    }
  }

  #call(name: (typeof METHODS)[number], state: State, args: unknown[], proceed: () => unknown): unknown {
    const [first, second] = args
    switch (name) {
      case 'freeze':
        return state.setUp.during(undefined, proceed)
      case 'parse':
        return this.#convert(state, 'parse', first, undefined, proceed)
      case 'stringify':
        return this.#convert(state, 'stringify', second, first, proceed)
      case 'run':
        return this.#run(state, second, first, proceed)
      case 'runSync':
        return this.#expectSync(
          state,
          name,
          state.isClosures ? () => this.#run(state, second, first, proceed) : proceed,
        )
      case 'process':
        return this.#process(state, first, proceed)
      case 'processSync':
        return this.#expectSync(state, name, () => this.#process(state, first, proceed))
    }
  }

  #convert(state: State, kind: 'parse' | 'stringify', file: unknown, tree: unknown, proceed: () => unknown): unknown {
    const { tracker, plugins, documents } = this.#parts
    const { processor, setUp } = state
    const subject = documents.subjectOf(file, tree)
    // As unified does first. Only then is it known who parses or compiles.
    setUp.during(subject.document, state.freeze)
    const fn = kind === 'parse' ? parserOf(processor) : compilerOf(processor)
    if (typeof fn !== 'function') return proceed()

    const row = plugins.rowOf(setUp.providers.get(fn) ?? plugins.of(fn, 0), kind, fn)
    const result = tracker.time(row, subject, proceed)
    if (kind === 'parse') documents.tie(result, subject.document)
    return result
  }

  #run(state: State, file: unknown, tree: unknown, proceed: () => unknown): unknown {
    const { documents, runs } = this.#parts
    const onStart = (): void => {
      state.onRun?.(run)
      state.onRun = undefined
    }
    const run: Transforming = { subject: documents.subjectOf(file, tree), pendingRow: undefined, onStart }
    return state.setUp.during(run.subject.document, () => runs.transform(state.setUp, run, proceed))
  }

  #process({ setUp, isClosures }: State, file: unknown, proceed: () => unknown): unknown {
    const { documents, runs } = this.#parts
    const document = setUp.isPending ? documents.named(file) : undefined
    return setUp.during(document, isClosures ? () => runs.join(proceed) : proceed)
  }

  /** unified throws "finished async" if the transformers have not ended by the time it returns. */
  #expectSync(state: State, method: string, proceed: () => unknown): unknown {
    const seen: Transforming[] = []
    const outer = state.onRun
    state.onRun = (run) => seen.push(run)
    try {
      return proceed()
    } finally {
      state.onRun = outer
      for (const { pendingRow, subject } of seen) {
        if (pendingRow) this.#parts.tracker.blame(pendingRow, method, subject.document)
      }
    }
  }
}

/** Puts `around` around a method, which keeps its name and its length. */
function replace(
  methods: Methods,
  name: keyof Methods,
  around: (receiver: unknown, args: unknown[], proceed: () => unknown) => unknown,
): void {
  const original = methods[name]
  methods[name] = new Proxy(original, {
    apply: (_target, receiver, args) => around(receiver, args, () => Reflect.apply(original, receiver, args)),
  })
}
