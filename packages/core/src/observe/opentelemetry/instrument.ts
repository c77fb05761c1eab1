import { type Context, context, type Span, type Tracer, trace } from '@opentelemetry/api'
import { version } from '../../../package.json'
import { expected, expectFunction, invalidArgument } from '../../engine/errors.js'
import { expectOptions } from '../../engine/options.js'
import { CLIENT_LEFT } from '../../engine/shared.js'
import { fieldOf } from '../../engine/values.js'
import type { RunStart, StepStart, WareEvent } from '../events.js'
import type { RunObserver } from '../registry.js'
import { attach } from '../watch.js'
import { KnownErrors, recordError } from './errors.js'

/** What `instrument` takes in place of a tracer. */
export interface InstrumentOptions {
  /** By default, the global provider's tracer for `@ware/core`. */
  tracer?: Tracer | undefined
  /** Whether a run or a step gets a span. The spans inside one that does not go under the nearest one that does. */
  filter?: ((start: RunStart | StepStart) => boolean) | undefined
}

interface Settings {
  tracer: Tracer
  filter: NonNullable<InstrumentOptions['filter']>
  /** Under this, a step's context holds its run's `KnownErrors`. So a run that it starts after an `await` finds them. */
  key: symbol
}

interface TracedRun extends RunObserver {
  errors(): KnownErrors
  /** The span that a nested run belongs under. */
  innermost(): Span | undefined
}

/**
 * Makes a span for each run and each step, until the returned function is called. With a context manager
 * registered, the spans that a step starts are its children.
 *
 * @example
 * const stopTracing = instrument(trace.getTracer('checkout'))
 * @example
 * const stopTracing = instrument({ filter: ({ flavour }) => flavour !== 'trough' })
 */
export function instrument(tracerOrOptions: Tracer | InstrumentOptions = {}): () => void {
  const options = isTracer(tracerOrOptions) ? { tracer: tracerOrOptions } : tracerOrOptions
  expectOptions(options, ['tracer', 'filter'], 'the options, or an OpenTelemetry tracer', 'See trace.getTracer')
  const { tracer = trace.getTracer('@ware/core', version), filter = () => true }: InstrumentOptions = options
  if (!isTracer(tracer)) throw invalidArgument(expected('an OpenTelemetry tracer', tracer, 'See trace.getTracer'))
  expectFunction(filter, 'the filter')
  const settings = { tracer, filter, key: Symbol('ware errors') }
  return attach(({ flavour }, parent) => traceRun(settings, flavour, parent as TracedRun | undefined))
}

function isTracer(value: Partial<Tracer> | InstrumentOptions | null): value is Tracer {
  return typeof (value as Partial<Tracer> | null)?.startSpan === 'function'
}

function traceRun({ tracer, filter, key }: Settings, flavour: string, parent: TracedRun | undefined): TracedRun {
  const callerSpan = trace.getActiveSpan()
  const callerErrors = context.active().getValue(key) as KnownErrors | undefined
  // Without a context manager no span is ever active, and the parent run is all there is to go by.
  const outerSpan = callerSpan ?? parent?.innermost()
  let errors = new KnownErrors(parent?.errors() ?? callerErrors)
  let runSpan: Span | undefined
  let stepSpan: Span | undefined
  const innermost = (): Span | undefined => stepSpan ?? runSpan ?? outerSpan

  function start(name: string, attributes: Record<string, string | number>): Span {
    // The active span may be that of the previous step, which is a sibling.
    return tracer.startSpan(name, { attributes }, activeWith(innermost()))
  }

  function end(span: Span | undefined, error: unknown, step: unknown): void {
    try {
      if (span && error && !leavesRoute(flavour, error) && !isClientLeaving(error))
        recordError(span, error, errors.arisesAt(step, error))
    } finally {
      span?.end()
    }
  }

  function notify(event: WareEvent): void {
    const { type } = event
    if (type === 'run:start') {
      if (filter(event)) runSpan = start(event.name ?? `${flavour} run`, { 'ware.flavour': flavour })
    } else if (type === 'step:start') {
      const { name, index } = event
      if (filter(event))
        stepSpan = start(name || `step ${index}`, { 'ware.flavour': flavour, 'ware.step.index': index })
    } else if (type === 'step:end' || type === 'step:fail') {
      const span = stepSpan
      stepSpan = undefined
      if (type === 'step:end') errors = errors.afresh()
      end(span, type === 'step:fail' && event.error, event.fn)
    } else if (type === 'run:end') {
      end(runSpan, event.error, undefined)
      errors.end(event.error)
    }
  }

  function contextOf({ type }: WareEvent): Context {
    // The final callback is the code of whoever started the run.
    if (type === 'run:end') return activeWith(callerSpan).setValue(key, callerErrors)
    return activeWith(innermost()).setValue(key, errors)
  }

  return {
    errors: () => errors,
    innermost,
    notify,
    surround: (event, proceed) => context.with(contextOf(event), proceed),
  }
}

/** A warewolf stack is often Express middleware. It hands these on as it does an error, but they are none. */
function leavesRoute(flavour: string, error: unknown): boolean {
  return flavour === 'warewolf' && (error === 'route' || error === 'router')
}

/** Node's own functions give the reason of an abort as their `cause`. */
function isClientLeaving(error: unknown): boolean {
  return [error, fieldOf(error, 'cause')].some((reason) => fieldOf(reason, CLIENT_LEFT))
}

/** The active context, baggage and all, with another span. */
function activeWith(span: Span | undefined): Context {
  return span ? trace.setSpan(context.active(), span) : trace.deleteSpan(context.active())
}
