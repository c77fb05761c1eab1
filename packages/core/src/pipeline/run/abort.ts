import { interrupt } from './advance.js'
import { type Entry, List } from './list.js'
import { onAbort, reasonOf } from './signal.js'
import type { Walk } from './walk.js'

/**
 * A part of a run that can be aborted: the whole run, a step with a timeout, or the branches of an `add`. The parts of
 * one run form a tree, and aborting one aborts those inside it. Only the root listens to the caller's signal.
 */
export class Abort {
  /** The walks in this part that have not ended. */
  readonly walks = new List<Walk>()
  readonly inner: Abort[] = []
  readonly root: Abort
  /** The caller's signal. */
  readonly source: AbortSignal | undefined
  /** A host that only needs the list of walks says that it will never abort them. They then end faster. */
  mayAbort = true
  /** Set once this part has been aborted. The reason may be falsy. */
  cause: { reason: unknown } | undefined
  /** Made when a step asks for its signal. */
  controller: AbortController | undefined = undefined
  timer: ReturnType<typeof setTimeout> | undefined = undefined
  /** On the root: how many walks in the whole tree have not ended. */
  openWalks = 0
  stopListening: (() => void) | undefined = undefined

  constructor(outer: Abort | undefined, source = outer?.source) {
    this.root = outer?.root ?? this
    this.source = source
    this.cause = outer?.cause
    outer?.inner.push(this)
  }

  /** It also asks the caller's signal, whose earlier listeners run before ours. */
  get aborted(): boolean {
    return this.cause !== undefined || this.source?.aborted === true
  }

  get reason(): unknown {
    return this.cause || !this.source ? this.cause?.reason : reasonOf(this.source)
  }

  /** The caller's signal, if nothing else can abort this part. */
  get givenSignal(): AbortSignal | undefined {
    return this.root === this ? this.source : undefined
  }

  /** This part and those inside it, outermost first, but for those that have been aborted. */
  liveParts(): Abort[] {
    const parts: Abort[] = this.cause ? [] : [this]
    // The loop also visits what it appends, so a deep tree takes no stack.
    for (const part of parts) for (const inner of part.inner) if (!inner.cause) parts.push(inner)
    return parts
  }

  abort(reason: unknown): void {
    const parts = this.liveParts()
    for (const part of parts) {
      part.cause = { reason }
      clearTimeout(part.timer)
    }
    for (const part of parts) part.controller?.abort(reason)
    // Innermost first, and each from a fresh stack: the caller of `abort` may be one of their own steps.
    for (const part of parts.reverse()) {
      for (const walk of part.walks.latestFirst()) Promise.resolve().then(() => interrupt(walk))
    }
  }

  enter(walk: Walk): Entry<Walk> {
    const { root, source } = this
    root.openWalks++
    if (source) root.stopListening ??= onAbort(source, () => root.abort(reasonOf(source)))
    return this.walks.add(walk)
  }

  /** When the last walk has left, the run is over. From then on `follow.ts` aborts the signals that steps have. */
  leave(entry: Entry<Walk>): void {
    const { root, source } = this
    this.walks.remove(entry)
    root.openWalks--
    // The timer of the part that a whole run is in is its deadline.
    if (this.timer !== undefined && entry.item.parent === undefined) clearTimeout(this.timer)
    if (root.openWalks > 0) return
    // The run may have ended inside an earlier listener, before ours had its turn.
    if (source?.aborted) root.abort(reasonOf(source))
    root.stopListening?.()
    root.stopListening = undefined
  }
}
