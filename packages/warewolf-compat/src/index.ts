import { expectFunction } from '@ware/core/engine'
import { type Builder, createHandler } from './handler.js'
import type { AnyStep, BuilderOptions, Composer, Warewolf } from './types.js'

export type { BuilderOptions, Callback, Composer, ErrorHandler, Handler, Middleware, Next, Warewolf } from './types.js'

/**
 * Makes a `warewolf` function whose steps pass through `composer`, and whose handlers through `errorComposer`.
 *
 * @example
 * const logged = wareBuilder((step) => (...args) => (console.log(step.name), step(...args)))
 */
export function wareBuilder<Step = AnyStep>(
  composer?: Composer<Step>,
  errorComposer = composer as Composer | undefined,
  { isErrorMethod }: BuilderOptions<Step> = {},
): Warewolf<Exclude<Step, AnyStep>> {
  const builder = { composer, errorComposer, isErrorMethod }
  for (const role of ['composer', 'errorComposer', 'isErrorMethod'] as const) {
    if (builder[role] != null) expectFunction(builder[role], role)
  }
  return ((...middleware: unknown[]) => createHandler(middleware, builder as Builder)) as Warewolf<
    Exclude<Step, AnyStep>
  >
}

/**
 * Joins steps into one handler, which takes a callback last or else returns a promise.
 *
 * @example
 * const handler = warewolf<[string], number>((text, next) => next(null, text.length))
 * handler('four', (error, length) => console.log(length)) // 4
 */
const warewolf: Warewolf = wareBuilder()

// The original is CommonJS, so a program that imports it in Node finds the exports on the default one.
Object.assign(warewolf, { default: warewolf, wareBuilder })

export default warewolf
