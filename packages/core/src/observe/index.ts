export type { RunEnd, RunStart, StepEnd, StepFail, StepIgnored, StepStart, WareEvent } from './events.js'
export { observe } from './observe.js'
export { type StalledStep, watchdog } from './watchdog.js'
