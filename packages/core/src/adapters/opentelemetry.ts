import { type Context, context, type Span, SpanStatusCode, type Tracer, trace } from '@opentelemetry/api'
import { expected, invalidArgument, toText } from '../engine/errors.js'
import { isError } from '../engine/values.js'
import type { RunFields } from '../observe/events.js'
import type { RunObserver } from '../observe/registry.js'
import { attach } from '../observe/watch.js'

interface TracedRun extends RunObserver {
  /** The span that a nested run belongs under. */
  innermost(): Span
}

/**
 * Makes a span for each run and each step, until the returned function is called. With a context manager
 * registered, the spans that a step starts are its children.
 *
 * @example
 * const stopTracing = instrument(trace.getTracer('checkout'))
 */
export function instrument(tracer: Tracer = trace.getTracer('@ware/core')): () => void {
  if (typeof tracer?.startSpan !== 'function') throw invalidArgument(expected('an OpenTelemetry tracer', tracer))
  return attach((run, parent) => traceRun(tracer, run, parent as TracedRun | undefined))
}

function traceRun(tracer: Tracer, { flavour }: RunFields, parent: TracedRun | undefined): TracedRun {
  const outer = context.active()
  const callerSpan = trace.getSpan(outer)
  // Without a context manager no span is ever active, and the parent run is all there is to go by.
  const parentContext = parent && !callerSpan ? trace.setSpan(outer, parent.innermost()) : outer
  const runSpan = tracer.startSpan(`${flavour} run`, { attributes: { 'ware.flavour': flavour } }, parentContext)
  let stepSpan = runSpan

  return {
    innermost: () => stepSpan,
    notify(event) {
      if (event.type === 'step:start') {
        const attributes = { 'ware.flavour': flavour, 'ware.step.index': event.index }
        // The active span may be that of the previous step, which is a sibling.
        stepSpan = tracer.startSpan(event.name || `step ${event.index}`, { attributes }, activeWith(runSpan))
      } else if (event.type === 'step:end') end(stepSpan)
      else if (event.type === 'step:fail') end(stepSpan, event.error)
      else if (event.type === 'run:end') end(runSpan, event.error)
    },
    surround: (event, proceed) => context.with(activeWith(event.type === 'run:end' ? callerSpan : stepSpan), proceed),
  }
}

/** The active context, baggage and all, with another span. */
function activeWith(span: Span | undefined): Context {
  return span ? trace.setSpan(context.active(), span) : trace.deleteSpan(context.active())
}

function end(span: Span, error?: unknown): void {
  if (error) {
    span.recordException(isError(error) ? error : toText(error))
    span.setStatus({ code: SpanStatusCode.ERROR, message: toText(isError(error) ? error.message : error) })
  }
  span.end()
}
