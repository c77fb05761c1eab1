import { isAbsolute, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { types } from 'node:util'
import { attempt } from '@ware/core/internal'
import type { Document } from '../profile/entries.js'
import type { Subject } from '../profile/thread/tally.js'
import type { Tracker } from '../profile/thread/tracker.js'
import { pathFrom } from '../text.js'

/** A vfile, or the options to make one. Its text is `contents` up to unified 9. */
interface FileLike {
  history?: unknown[]
  path?: unknown
  cwd?: unknown
  value?: unknown
  contents?: unknown
}

const EXCERPT_LENGTH = 30

/** Tells which document a call of unified works on, even when it is given only a tree. */
export class Documents {
  readonly #tracker: Tracker
  readonly #cwd: string
  /** By tree, and by file if that has no path. */
  readonly #known = new WeakMap<object, Document>()
  readonly #nameless = new WeakSet<Document>()
  #namelessCount = 0

  constructor(tracker: Tracker, cwd: string) {
    this.#tracker = tracker
    this.#cwd = cwd
  }

  /** `file` is anything that unified takes for one. */
  subjectOf(file: unknown, tree?: unknown, role: Subject['role'] = 'work'): Subject {
    const known = this.#known.get(file as object) ?? this.#known.get(tree as object)
    const named = this.named(file)
    if (named && known && this.#nameless.delete(known)) this.#tracker.rename(known, named.name)
    if (named) return { role, document: known?.name === named.name ? known : named }

    // A plugin may process a piece of its document with a processor of its own.
    const outer = this.#tracker.current?.subject
    if (outer && outer.role !== 'host') return outer
    const document = known ?? this.#makeNameless(file)
    this.tie(file, document)
    this.tie(tree, document)
    return { role, document }
  }

  /** The document of a file that has a path. A plugin may rename the file, so it goes by its first. */
  named(file: unknown): Document | undefined {
    return attempt(() => {
      const given = isUrl(file) ? { path: file } : (file as FileLike)
      const first = given.history?.[0] ?? given.path
      const path = isUrl(first) ? fileURLToPath(first.href) : first
      if (typeof path !== 'string' || !path) return undefined
      const cwd = 'cwd' in given && typeof given.cwd === 'string' ? given.cwd : process.cwd()
      const name = cwd === this.#cwd && !isAbsolute(path) ? path : pathFrom(this.#cwd, resolve(cwd, path))
      return { name, size: textOf(file).length }
    })
  }

  /** Remembers that a tree, or a file, is of this document. */
  tie(holder: unknown, document: Document | undefined): void {
    if (document && typeof holder === 'object' && holder) this.#known.set(holder, document)
  }

  #makeNameless(file: unknown): Document {
    const text = attempt(() => textOf(file)) ?? ''
    const start = typeof text === 'string' ? text.slice(0, 200) : Buffer.from(text.subarray(0, 200)).toString()
    // A copy, because a part of a string keeps the whole alive.
    const excerpt = [...(/^.*[\p{L}\p{N}].*/mu.exec(start)?.[0].trim() ?? '')].slice(0, EXCERPT_LENGTH).join('')
    const document = { name: `(no path ${++this.#namelessCount}) ${excerpt}`.trim(), size: text.length }
    this.#nameless.add(document)
    return document
  }
}

/** As unified tells one. */
export function isFile(value: unknown): boolean {
  return (
    typeof value === 'object' &&
    !!value &&
    !!attempt(() => 'message' in value && 'messages' in value && 'history' in value)
  )
}

/** Not by `instanceof`, which fails for a program that runs in a vm. */
function isUrl(value: unknown): value is URL {
  return typeof (value as URL | undefined)?.href === 'string'
}

function textOf(file: unknown): string | Uint8Array {
  const isText = (value: unknown): value is string | Uint8Array =>
    typeof value === 'string' || types.isUint8Array(value)
  const text = isText(file) ? file : ((file as FileLike).value ?? (file as FileLike).contents)
  return isText(text) ? text : ''
}
