import type { Document } from '../profile/entries.js'
import type { Tracker } from '../profile/thread/tracker.js'
import type { Plugin, Plugins } from './plugins.js'
import type { Processor } from './processors.js'

type Attacher = (...options: unknown[]) => unknown

/**
 * Times the plugins of one processor as it freezes, and learns which of them gave it each function.
 *
 * unified finds duplicates by a plugin's identity, and a plugin may read the list or copy the processor. So only the
 * entry that unified is about to call holds a stand-in, and that puts the plugin back before any of its code runs.
 */
export class SetUp {
  /** In the order in which they run. */
  readonly transformers: { fn: unknown; plugin: Plugin }[] = []
  /** By parser or compiler. */
  readonly providers = new Map<unknown, Plugin>()
  readonly #processor: Processor
  readonly #tracker: Tracker
  readonly #plugins: Plugins
  /** How many plugins have had each id. */
  readonly #ids = new Map<string, number>()
  #next = 0
  #restore: (() => void) | undefined
  #document: Document | undefined

  constructor(processor: Processor, tracker: Tracker, plugins: Plugins) {
    this.#processor = processor
    this.#tracker = tracker
    this.#plugins = plugins
  }

  get isPending(): boolean {
    return this.#next < this.#processor.attachers.length
  }

  /** Does `action`, in which unified may freeze the processor. */
  during<Result>(document: Document | undefined, action: () => Result): Result {
    if (this.#restore || !this.isPending) return action()
    this.#document = document
    this.#standIn()
    try {
      return action()
    } finally {
      ;(this.#restore as (() => void) | undefined)?.()
    }
  }

  #standIn(): void {
    const { attachers } = this.#processor
    // unified skips a plugin that is turned off, and has its own error for one that is no function.
    const isCalled = ([attacher, option]: unknown[]): boolean => option !== false && typeof attacher === 'function'
    let index = this.#next
    while (index < attachers.length && !isCalled(attachers[index] as unknown[])) index++
    const entry = attachers[index]
    if (!entry) return
    const [attacher] = entry

    const restore = (): void => {
      entry[0] = attacher
      this.#restore = undefined
    }
    this.#restore = restore
    entry[0] = (...options: unknown[]): unknown => {
      restore()
      this.#next = index + 1
      const result = this.#attach(attacher as Attacher, index, options)
      this.#standIn()
      return result
    }
  }

  #attach(attacher: Attacher, index: number, options: unknown[]): unknown {
    const processor = this.#processor
    const plugin = this.#tellApart(this.#plugins.of(attacher, index))
    const before = [parserOf(processor), compilerOf(processor)]
    const row = this.#plugins.rowOf(plugin, 'set-up', attacher)
    const subject = { role: 'set-up', document: this.#document } as const
    const fn = this.#tracker.time(row, subject, () => Reflect.apply(attacher, processor, options))

    if (typeof fn === 'function') this.transformers.push({ fn, plugin })
    for (const provided of [parserOf(processor), compilerOf(processor)]) {
      if (!before.includes(provided) && !this.providers.has(provided)) this.providers.set(provided, plugin)
    }
    return fn
  }

  /** Two plugins from one factory have one name and one place. */
  #tellApart(plugin: Plugin): Plugin {
    const count = (this.#ids.get(plugin.id) ?? 0) + 1
    this.#ids.set(plugin.id, count)
    return count > 1 ? { ...plugin, id: `${plugin.id} #${count}` } : plugin
  }
}

export const parserOf = (processor: Processor): unknown => processor.parser || processor.Parser
export const compilerOf = (processor: Processor): unknown => processor.compiler || processor.Compiler
