import { blame, placeOf, type StepPlace } from '../../engine/failed-step.js'
import type { Walk } from './walk.js'

/** The native API's name in events and in `failedStep`. */
export const FLAVOUR = 'pipeline'

/** Notes, for `failedStep`, that `error` came from the step that `walk` is at. */
export function blameStep(walk: Walk, error: unknown): void {
  blame(error, walk, walk.step.fn, () => placesOutFrom(walk), walk.root.id)
}

function placesOutFrom(innermost: Walk): StepPlace[] {
  const places = [placeOf(FLAVOUR, innermost.step, innermost.step.index)]
  for (let walk: Walk | undefined = innermost; walk?.parentStep; walk = walk.parent) {
    places.push(placeOf(FLAVOUR, walk.parentStep, walk.parentStep.index))
  }
  return places
}
