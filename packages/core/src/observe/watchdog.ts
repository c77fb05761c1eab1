import { expectDelay } from '../engine/delay.js'
import { expectFunction } from '../engine/errors.js'
import type { StepStart } from './events.js'
import { type Stall, StallFinder } from './stalls.js'
import { attach } from './watch.js'

/** The `step:start` event of a stalled step. */
export interface StalledStep extends StepStart {
  /** The pending steps around it, outermost first. */
  readonly path: readonly StepStart[]
}

/**
 * Reports each step that is still pending after `milliseconds`, once and innermost first, until the returned function
 * is called. By default it warns on the console. It does not keep a process alive.
 *
 * @example
 * const stopWatching = watchdog(5000, (step) => log.warn(`${step.name} is stalled`))
 */
export function watchdog(milliseconds: number, report?: (step: StalledStep) => void): () => void {
  expectDelay(milliseconds, 'the time limit of the watchdog')
  if (report !== undefined) expectFunction(report, 'the second argument of watchdog')

  const finder = new StallFinder(milliseconds, (stall) => {
    if (report) report({ ...stall.step, path: stall.path })
    else if (!stall.isNamedAlready) warn(stall, milliseconds)
  })
  const detach = attach((_run, parent, observed) => finder.follow(parent, observed))
  return () => {
    detach()
    finder.stop()
  }
}

function warn({ step, path }: Stall, milliseconds: number): void {
  const describe = ({ flavour, index, name }: StepStart): string =>
    `the ${flavour} step at index ${index} (${name || 'anonymous'})`
  const state = `${describe(step)} has not ${step.takesNext ? 'called next' : 'settled'}`
  const around = path.map((outer) => `\n  inside ${describe(outer)}`).reverse()
  console.warn(`ware: after ${milliseconds} ms, ${state}${around.join('')}`)
}
