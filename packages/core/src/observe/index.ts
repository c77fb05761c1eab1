export type { RunEnd, RunStart, StepEnd, StepFail, StepIgnored, StepStart, WareEvent } from './events.js'
export { observe } from './observe.js'
export { watchdog } from './watchdog.js'
