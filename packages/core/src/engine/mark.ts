import { expected, expectFunction, invalidArgument } from './errors.js'
import { expectOptions } from './options.js'
import { MARKS } from './shared.js'
import type { AnyFunction, Marks, MaybeMarked } from './step.js'
import { tagOf } from './values.js'

const KEYS = ['takesNext', 'handlesErrors', 'name'] as const

/**
 * Returns a function that calls `fn`, and that every flavour treats as `marks` say. `fn` is left as it is.
 * Use it where `fn.length` misleads: default and rest parameters, spies, wrappers.
 *
 * @example
 * pipeline.use(mark((...args) => legacy(...args), { takesNext: true, name: 'legacy' }))
 */
export function mark<Fn extends AnyFunction>(fn: Fn, marks: Marks): Fn
export function mark(fn: MaybeMarked, marks: Marks): AnyFunction {
  expectFunction(fn, 'the step to mark')
  const allMarks = { fn, ...fn[MARKS], ...readMarks(marks) }

  function marked(this: unknown, ...args: never[]): unknown {
    return fn.apply(this, args)
  }
  return Object.defineProperties(marked, {
    length: { value: fn.length },
    name: { value: marks.name ?? fn.name },
    // It tells an `async` function from another.
    [Symbol.toStringTag]: { value: tagOf(fn) },
    [MARKS]: { value: allMarks },
  })
}

/** Checks the marks, and gives those that say something. */
function readMarks(marks: Marks): object {
  expectOptions(marks, KEYS, 'the marks', 'Check the spelling')
  const given: Record<string, unknown> = {}
  for (const key of KEYS) {
    const value = marks[key]
    if (value === undefined || value === null) continue
    const type = key === 'name' ? 'string' : 'boolean'
    if (typeof value !== type) {
      throw invalidArgument(expected(`a ${type} as the mark ${key}`, value, 'Convert it, or leave it out'))
    }
    given[key] = value
  }
  return given
}
