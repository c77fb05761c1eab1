export { callWithNextLast } from './call.js'
export { type Dialect, defineDialect } from './dialect.js'
export {
  type CodedError,
  type ErrorCode,
  expected,
  expectFunction,
  invalidArgument,
  toText,
  wareError,
} from './errors.js'
export { after, type Eventually, fromCallback, toPromise } from './eventually.js'
export { gather } from './gather.js'
export { finish, start } from './loop.js'
export { mark } from './mark.js'
export { once } from './once.js'
export { pause } from './pause.js'
export { createRun, type Run } from './run.js'
export { type AnyFunction, createStep, describeStep, expectStep, type Marks, type Next, type Step } from './step.js'
export { isError } from './values.js'
