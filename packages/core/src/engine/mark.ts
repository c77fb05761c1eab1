import { expected, expectFunction, invalidArgument } from './errors.js'
import { type AnyFunction, MARKS, type Marks, type MaybeMarked } from './step.js'

/**
 * Returns a function that calls `fn`, and that every flavour treats as `marks` say. `fn` is left as it is.
 * Use it where `fn.length` misleads: default and rest parameters, spies, wrappers.
 *
 * @example
 * pipeline.use(mark((...args) => legacy(...args), { takesNext: true, name: 'legacy' }))
 */
export function mark<Fn extends AnyFunction>(fn: Fn, marks: Marks): Fn {
  expectFunction(fn, 'the step to mark')
  if (typeof marks !== 'object' || !marks) throw invalidArgument(expected('an object as the marks', marks))

  function marked(this: unknown, ...args: never[]): unknown {
    return fn.apply(this, args)
  }
  return Object.defineProperties(marked, {
    length: { value: fn.length },
    name: { value: marks.name ?? fn.name },
    // It tells an `async` function from another.
    [Symbol.toStringTag]: { value: (fn as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] },
    [MARKS]: { value: { fn, ...(fn as MaybeMarked)[MARKS], ...marks } },
  }) as unknown as Fn
}
