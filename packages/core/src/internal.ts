// What the `ware` command shares with core. It is no promise to users: any release may change it.
export { Depth } from './engine/depth.js'
export { after } from './engine/eventually.js'
export { getShared } from './engine/shared.js'
export { isAsyncFunction, isError, isObject, isThenable } from './engine/values.js'
export type { RunEnd, RunFields, StepFields, StepStart, WareEvent } from './observe/events.js'
export type { ObservedRun, RunObserver } from './observe/registry.js'
export { attach } from './observe/watch.js'
export { attempt } from './profile/attempt.js'
export {
  type Entries,
  entriesUnder,
  Journal,
  readJournal,
  readJournals,
  type ThreadJournal,
} from './profile/journal.js'
export { Locator } from './profile/locate.js'
export * from './profile/parts.js'
export { printable } from './profile/text.js'
