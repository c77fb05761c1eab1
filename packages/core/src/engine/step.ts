import { toText } from './describe.js'
import { expectFunction } from './errors.js'
import type { Run } from './run.js'
import { MARKS } from './shared.js'

/** Any function at all. */
export type AnyFunction = (...args: never[]) => unknown

/** Continues a run, once. */
export type Next = (...args: unknown[]) => void

/** What `mark` can say about a function. Whatever is left out is detected as usual. */
export interface Marks {
  /** Whether it is given `next` and continues by calling it, or else continues by returning. */
  takesNext?: boolean | undefined
  /** Whether it runs only while there is an error, which it gets as its first argument. */
  handlesErrors?: boolean | undefined
  /** Its name in errors, events and profiles. */
  name?: string | undefined
}

/** Lays out a step's arguments and calls it. */
export type Call<State = unknown> = (run: Run<State>, step: Step, next: Next | undefined) => unknown

/** A user's function, with all that the loop needs to know of it worked out once. */
export interface Step {
  fn: (...args: unknown[]) => unknown
  /** In place of `fn.name`. */
  name: string | undefined
  /** It gets `next` when the run has fewer values than this. */
  arity: number
  handlesErrors: boolean
  /** Left out, the step is called as `(...values, next)`, and a handler as `(error, ...values, next)`. */
  call?(run: Run, step: Step, next: Next | undefined): unknown
}

/** A function that may have come from `mark`. Copies of core share this shape, so it may only ever grow. */
export type MaybeMarked = AnyFunction & { [MARKS]?: Marks & { fn: AnyFunction } }

/** More values than any call can have. Not `Infinity`, which would slow every comparison of an arity. */
const ALWAYS = 1e9

/**
 * Normalises a function, without checking that it is one. Its marks override `takesNext` and `handlesErrors`.
 * When neither says whether it takes `next`, it does if it declares a parameter beyond the values.
 *
 * @example
 * createStep(fn, true, fn.length > 2)
 */
export function createStep<State>(
  fn: MaybeMarked,
  takesNext?: boolean,
  handlesErrors = false,
  call?: Call<State>,
): Step {
  const marks = fn[MARKS]
  const isHandler = marks?.handlesErrors ?? handlesErrors
  const arity = arityOf(fn, marks?.takesNext ?? takesNext, isHandler)
  // The flavour vouches for the arguments and the state that its steps are called with.
  return { fn, name: undefined, arity, handlesErrors: isHandler, call } as Step
}

function arityOf(fn: AnyFunction, takesNext: boolean | undefined, isHandler: boolean): number {
  if (takesNext !== undefined) return takesNext ? ALWAYS : 0
  // A handler's first parameter is for the error.
  return isHandler ? fn.length - 1 : fn.length
}

/** Throws a TypeError that names the position, unless `fn` is a function. */
export function expectStep(fn: unknown, index: number): void {
  // Checked here first, so that the text is built only when it is needed.
  if (typeof fn !== 'function') expectFunction(fn, `the step at index ${index}`)
}

/** A step's name, or `''` if it has none. */
export function nameOf(step: Pick<Step, 'fn' | 'name'>): string {
  const name = step.name || step.fn.name || ''
  return typeof name === 'string' ? name : toText(name)
}

/** A step as messages name it: `the step at index 2 (parse)`. */
export function describeStep(step: Pick<Step, 'fn' | 'name'>, index: number): string {
  return `the step at index ${index} (${nameOf(step) || 'anonymous'})`
}
