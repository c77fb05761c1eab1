export { type CompareOptions, type Comparison, compare } from './compare.js'
export type { Side } from './trial.js'
