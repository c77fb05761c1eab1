// What the flavours' `/interop` entries are made of.

export { fromCallback } from '../engine/eventually.js'
export { type Stop, stop } from '../pipeline/run/stop.js'
export { type AsyncStep, type Output, splitCallback, toCallback, toErrorFirst, toFunction } from './from-step.js'
export { convertedStep } from './hosted-run.js'
export { expectLoneStep, unmarked } from './old-step.js'
export { type EnvOptions, type OptionsFor, readOptions, type StepOrPipeline } from './options.js'
export type { Changes, Listed, Named, ValueNames, ValuesOptions, ValuesStep } from './value-types.js'
export { overValues, readNames, valuesOf, valuesStep } from './values.js'
