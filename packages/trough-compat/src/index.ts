import {
  advance,
  advanceMerging,
  createRun,
  createStep,
  expectFunction,
  invalidArgument,
  once,
  type Step,
  toText,
} from '@ware/core/engine'
import { type Done, dialect, wrapDialect } from './dialect.js'
import type { Callback, Middleware, Pipeline, Run } from './types.js'

export type { Callback, Middleware, Pipeline, Run, Use } from './types.js'

/**
 * Makes a pipeline.
 *
 * @example
 * trough().use((count) => count + 1).run(1, (error, count) => console.log(count)) // 2
 */
export function trough(): Pipeline {
  const steps: Step[] = []

  // Programs match on these two messages, so they are trough's, misspelling included.
  const pipeline: Pipeline = {
    run(...values: unknown[]): void {
      const done = values.pop()
      if (typeof done !== 'function') throw invalidArgument(`Expected function as last argument, not ${toText(done)}`)
      advanceMerging(createRun(dialect, steps, values, done as Done))
    },
    use(fn: Middleware): Pipeline {
      if (typeof fn !== 'function') throw invalidArgument(`Expected \`middelware\` to be a function, not ${toText(fn)}`)
      steps.push(createStep(fn))
      return pipeline
    },
  }
  return pipeline
}

/**
 * Returns a function that calls `middleware` as a step, and hands what it gave to `callback`, once.
 * With `input`, it also runs at once, and the outputs are merged over `input`.
 *
 * @example
 * wrap(async (count) => count + 1, (error, count) => console.log(count))(1) // 2
 */
export function wrap(middleware: Middleware, callback: Callback, ...input: unknown[]): Run {
  expectFunction(middleware, 'the step')
  expectFunction(callback, 'the callback')
  const done = once(callback as Done)

  if (input.length) advance(createRun(dialect, [createStep(middleware)], input, done))
  return function (this: unknown, ...values: unknown[]): void {
    const step = createStep(middleware)
    step.arity -= values.length
    // With no callback left to give it to, a throw from a step that takes `next` goes to the caller.
    if (done.called && step.arity > 0) return void middleware.call(this, ...values, done)
    step.call = (_run, _step, next) => middleware.apply(this, next ? [...values, next] : values)
    advance(createRun(wrapDialect, [step], [], done))
  }
}

/** trough 1 is CommonJS, so a program that imports it finds `wrap` on the default export. */
const troughWithWrap: typeof trough = /* @__PURE__ */ Object.assign(trough, { wrap })

export default troughWithWrap
