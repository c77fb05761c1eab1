// Failures on spans, as the semantic conventions on recording errors have them.
import { type Span, SpanStatusCode } from '@opentelemetry/api'
import { describeValue, toText } from '../../engine/describe.js'
import { fieldOf, isError, isObject } from '../../engine/values.js'

/** A step that never ends, such as a server's, could otherwise gather the errors of its nested runs without end. */
export const MAX_KNOWN_ERRORS = 1000

/** The errors on their way out of one run that have their exception event, each with the step where it arose. */
export class KnownErrors {
  readonly #origins = new Map<unknown, unknown>()
  #outer: KnownErrors | undefined

  constructor(outer: KnownErrors | undefined) {
    this.#outer = outer
  }

  /** Notes that `step` has failed with `error`, and says whether the error arose there. */
  arisesAt(step: unknown, error: unknown): boolean {
    if (this.#origins.has(error)) return false
    let holder = this.#outer
    while (holder && !holder.#origins.has(error)) holder = holder.#outer
    // A step that is retried may throw one object each time. Any other step was aborted with it, as in an `add`.
    const origin = holder ? holder.#origins.get(error) : step
    this.#add(error, origin)
    return origin === step
  }

  /** What the run goes on with after a step has succeeded. Nested runs that are yet to be aborted keep this one. */
  afresh(): KnownErrors {
    const fresh = new KnownErrors(this.#outer)
    this.end(undefined)
    return fresh
  }

  /** `error`, if any, goes on to the run around this one. */
  end(error: unknown): void {
    if (this.#outer && this.#origins.has(error)) this.#outer.#add(error, this.#origins.get(error))
    // A run that starts the next from a timer must not make a chain of them all.
    this.#outer = undefined
  }

  #add(error: unknown, origin: unknown): void {
    this.#origins.set(error, origin)
    if (this.#origins.size > MAX_KNOWN_ERRORS) this.#origins.delete(this.#origins.keys().next().value)
  }
}

/** Marks a span as failed. Only the one where the error arose gets an event. */
export function recordError(span: Span, error: unknown, aroseHere: boolean): void {
  const type = typeOf(error)
  const message = textAt(error, 'message') ?? (isObject(error) ? describeValue(error) : toText(error))
  span.setAttribute('error.type', type ?? '_OTHER')
  span.setStatus({ code: SpanStatusCode.ERROR, message })
  if (!aroseHere) return
  span.recordException(isError(error) ? error : { name: type, message, stack: textAt(error, 'stack') })
}

/** The most telling of an error's code, name and class. */
function typeOf(error: unknown): string | undefined {
  const code = fieldOf(error, 'code')
  const names = [textAt(error, 'name'), textAt(fieldOf(error, 'constructor'), 'name')]
  // A number says less than a name: an AbortError's code is 20.
  const types = [textAt(error, 'code'), ...names, typeof code === 'number' && String(code)]
  return types.find((type) => type && type !== 'Error' && type !== 'Object') || (isError(error) ? 'Error' : undefined)
}

function textAt(value: unknown, key: string): string | undefined {
  const field = fieldOf(value, key)
  return typeof field === 'string' ? field : undefined
}
