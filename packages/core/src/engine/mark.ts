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
  expectFunction(fn, 'the first argument of mark')
  if (typeof marks !== 'object' || !marks) throw invalidArgument(expected('an object as the marks', marks))
  for (const [key, value] of Object.entries(marks)) {
    if (!['takesNext', 'handlesErrors', 'name'].includes(key))
      throw invalidArgument(expected('takesNext, handlesErrors or name as a mark', key))
    const type = key === 'name' ? 'string' : 'boolean'
    if (value !== undefined && typeof value !== type)
      throw invalidArgument(expected(`a ${type} as the mark ${key}`, value))
  }

  const earlier = (fn as MaybeMarked)[MARKS]
  function marked(this: unknown, ...args: never[]): unknown {
    return fn.apply(this, args)
  }
  return Object.defineProperties(marked, {
    length: { value: fn.length },
    name: { value: marks.name ?? fn.name },
    [MARKS]: {
      value: {
        takesNext: marks.takesNext ?? earlier?.takesNext,
        handlesErrors: marks.handlesErrors ?? earlier?.handlesErrors,
        original: earlier?.original ?? fn,
      },
    },
  }) as unknown as Fn
}
