// A registered symbol, so that a pipeline from another copy of core works as a step.
export const EXECUTE: unique symbol = /* @__PURE__ */ Symbol.for('ware.run')

export interface Nestable {
  /** Returns or throws if every step was synchronous, and otherwise gives a promise. */
  [EXECUTE](input: unknown, signal?: AbortSignal, sync?: boolean): unknown
}
