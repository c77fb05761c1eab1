import { expectFunction, toText } from './errors.js'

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

/** A user's function, normalised once. */
export interface Step {
  fn: (...args: unknown[]) => unknown
  /** `fn.length`, which is slow to read. */
  arity: number
  marks: Omit<Marks, 'name'> | undefined
  /** In place of `fn.name`. */
  name?: string | undefined
}

/** What `mark` leaves on the function that it returns. Copies of core share this, so it may only ever grow. */
export interface StoredMarks extends Omit<Marks, 'name'> {
  original: AnyFunction
}

// A registered symbol, so that another copy of core reads the same marks.
export const MARKS: unique symbol = /* @__PURE__ */ Symbol.for('ware.marks')

/** A function that may have come from `mark`. */
export type MaybeMarked = AnyFunction & { [MARKS]?: StoredMarks }

/** Normalises a function, without checking that it is one. */
export function createStep(fn: MaybeMarked): Step {
  return { fn: fn as Step['fn'], arity: fn.length, marks: fn[MARKS] }
}

/** Throws a TypeError that names the position, unless `fn` is a function. */
export function expectStep(fn: unknown, index: number): void {
  // Checked here first, so that the text is built only when it is needed.
  if (typeof fn !== 'function') expectFunction(fn, `the step at index ${index}`)
}

/** A step as messages name it: `the step at index 2 (parse)`. */
export function describeStep(step: Step, index: number): string {
  return `the step at index ${index} (${toText(step.name || step.fn.name || 'anonymous')})`
}
