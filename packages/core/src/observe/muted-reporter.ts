import type { Reporter } from '../engine/reporter.js'
import type { Registry } from './registry.js'

/** Whether `reporter` is of a run that a listener has begun. It may be from another copy of core. */
export function isMuted(reporter: object | undefined): boolean {
  return reporter !== undefined && 'isMuted' in reporter
}

/** For a run that a listener has begun. It reports nothing, and nor do the runs that its steps begin, however late. */
export class MutedReporter implements Reporter {
  readonly isMuted = true
  readonly #registry: Registry

  constructor(registry: Registry) {
    this.#registry = registry
  }

  enter(): object | undefined {
    const outer = this.#registry.notifying ? this : undefined
    this.#registry.notifying = true
    return outer
  }

  leave(outer: object | undefined): void {
    this.#registry.notifying = outer !== undefined
  }

  startStep(): undefined {}
  endStep(): void {}
  skipStep(): void {}
  ignoreStep(): void {}

  endRun(_error: unknown, deliver: () => void): void {
    const outer = this.enter()
    try {
      deliver()
    } finally {
      this.leave(outer)
    }
  }
}
