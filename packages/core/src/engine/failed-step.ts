import { getShared, shared } from './shared.js'
import { nameOf, type Step } from './step.js'
import { isObject } from './values.js'

/** One step of one flavour. */
export interface StepPlace {
  /** As in events: `'trough'`, `'pipeline'` and so on. */
  readonly flavour: string
  readonly index: number
  /** `''` for an anonymous function. */
  readonly name: string
}

/** The step that an error came from. */
export interface FailedStep extends StepPlace {
  /** The steps around it, outermost first. */
  readonly path: readonly StepPlace[]
}

/** What is kept about an error object. Copies of core share this shape, so it may only ever grow. */
export interface Failure {
  /** The steps that it has passed, from the one that it came from outwards. */
  places: StepPlace[]
  /** The function of the first of those, and the id of that one's run. */
  fn: unknown
  run: number
  /** The id of the run that the last of `places` is in. */
  outermostRun: number
}

/** A run, as far as it matters here. */
interface Failing {
  id: number
  /** `shared.runs` when its latest step was called: a run with a higher id began during that step. */
  runsBeforeStep: number
}

export function placeOf(flavour: string, step: Pick<Step, 'fn' | 'name'>, index: number): StepPlace {
  return { flavour, index, name: nameOf(step) }
}

/**
 * Notes that the latest step of `run`, whose function is `fn`, has failed with `error`. `getPlaces` gives that step,
 * and then any that are known to be around it, out to the run `outermostRun`.
 */
export function blame(
  error: unknown,
  run: Failing,
  fn: unknown,
  getPlaces: () => StepPlace[],
  outermostRun = run.id,
): void {
  if (!isObject(error)) return
  shared.failures ??= new WeakMap()
  const known = shared.failures.get(error)
  // It began during the step, and is not the same step again.
  const isFromNestedRun = known && known.run > run.runsBeforeStep && known.fn !== fn
  if (!isFromNestedRun) {
    shared.failures.set(error, { places: getPlaces(), fn, run: run.id, outermostRun })
  } else if (known.outermostRun !== outermostRun) {
    known.places.push(...getPlaces())
    known.outermostRun = outermostRun
  }
}

/**
 * The innermost step that an error object came from, in any flavour, or `undefined` if it came from none.
 *
 * @example
 * steps.run(order).catch((error) => log.error(error, failedStep(error)?.name))
 */
export function failedStep(error: unknown): FailedStep | undefined {
  const places = (isObject(error) && getShared().failures?.get(error)?.places) || []
  const [innermost, ...around] = places
  return innermost && { ...innermost, path: around.reverse() }
}
