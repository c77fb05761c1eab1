import { attempt, type Row } from '@ware/core/internal'
import type { Tracker } from '../profile/thread/tracker.js'
import type { Kind } from './kinds.js'

export interface Plugin {
  /** The same in every process. */
  id: string
  /** Empty if it has none. */
  name: string
}

/** What a function is called only because it is a default export. */
const NO_NAME = /^_?default(_\d+)?$/

/** Tells plugins apart, and gives them their rows. */
export class Plugins {
  readonly #tracker: Tracker
  readonly #known = new WeakMap<object, Plugin>()
  readonly #rows = new WeakMap<Plugin, Partial<Record<Kind, Row>>>()

  constructor(tracker: Tracker) {
    this.#tracker = tracker
  }

  /** The plugin that a function is. Those that one factory has made are alike here. */
  of(attacher: object, index: number): Plugin {
    let plugin = this.#known.get(attacher)
    if (!plugin) {
      const name = nameOf(attacher)
      const { rows } = this.#tracker.recorder
      plugin = { id: `${this.#tracker.aside(() => rows.placeOf(attacher, index))}:${name}`, name }
      this.#known.set(attacher, plugin)
    }
    return plugin
  }

  /** The row for one kind of a plugin's work, which `fn` does. */
  rowOf(plugin: Plugin, kind: Kind, fn: object): Row {
    const rows = this.#rows.get(plugin) ?? {}
    if (!rows[kind]) {
      const label = { id: `${plugin.id} ${kind}`, name: plugin.name || nameOf(fn), kind }
      rows[kind] = this.#tracker.aside(() => this.#tracker.recorder.rows.labelled(label, fn))
      this.#rows.set(plugin, rows)
    }
    return rows[kind]
  }
}

function nameOf(fn: object): string {
  const name = attempt(() => (fn as { name: unknown }).name)
  return typeof name === 'string' && !NO_NAME.test(name) ? name : ''
}
