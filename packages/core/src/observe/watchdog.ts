import { expectDelay } from '../delay.js'
import { expectFunction } from '../engine/errors.js'
import type { StepStart } from './events.js'
import { observe } from './observe.js'

/**
 * Reports each step that is still pending after `milliseconds`, once, until the returned function is called.
 * By default it warns on the console. It does not keep a process alive.
 *
 * @example
 * const stopWatching = watchdog(5000, (step) => log.warn(`${step.name} is stalled`))
 */
export function watchdog(
  milliseconds: number,
  report = (step: StepStart): void => warn(step, milliseconds),
): () => void {
  expectDelay(milliseconds, 'the time limit of the watchdog')
  expectFunction(report, 'the second argument of watchdog')
  // A run has one pending step at most.
  const timers = new Map<number, ReturnType<typeof setTimeout>>()

  const stopObserving = observe((event) => {
    if (event.type === 'step:start') {
      const timer = setTimeout(() => {
        timers.delete(event.run)
        report(event)
      }, milliseconds)
      // A browser's timer is a number.
      timer.unref?.()
      timers.set(event.run, timer)
    } else if (event.type === 'step:end' || event.type === 'step:fail') {
      clearTimeout(timers.get(event.run))
      timers.delete(event.run)
    }
  })

  return () => {
    stopObserving()
    for (const timer of timers.values()) clearTimeout(timer)
    timers.clear()
  }
}

function warn({ flavour, index, name, takesNext }: StepStart, milliseconds: number): void {
  const step = `the ${flavour} step at index ${index} (${name || 'anonymous'})`
  console.warn(`ware: after ${milliseconds} ms, ${step} has not ${takesNext ? 'called next' : 'settled'}`)
}
