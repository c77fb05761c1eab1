export { callWithNextLast } from './call.js'
export { toText } from './describe.js'
export { type Dialect, defineDialect } from './dialect.js'
export {
  type CodedError,
  type ErrorCode,
  expected,
  expectFunction,
  invalidArgument,
  toFailure,
  wareError,
} from './errors.js'
export { after, type Eventually, fromCallback, toPromise } from './eventually.js'
export { advanceMerging } from './fast-path.js'
export { gather } from './gather.js'
export { advance, onReturn } from './loop.js'
export { mark } from './mark.js'
export { ignoreResultBesideNext, merge, mergingNext, plainNext, recordingNext, replace, replacingNext } from './next.js'
export { once } from './once.js'
export { fail, finish, isFinished, setError, skipRemainingSteps } from './operations.js'
export { pause } from './pause.js'
export { createRun, type Run } from './run.js'
export {
  type AnyFunction,
  type Call,
  createStep,
  describeStep,
  expectStep,
  type Marks,
  type Next,
  type Step,
} from './step.js'
export { isAsyncFunction, isError, isThenable } from './values.js'
