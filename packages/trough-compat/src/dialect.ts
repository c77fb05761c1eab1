import { defineDialect, ignoreResultBesideNext, isError, merge, mergingNext, setError } from '@ware/core/engine'

export type Done = (error: unknown, ...values: unknown[]) => void

/** A step that declares a parameter beyond the values gets `next`. Outputs are merged over the values. */
export const dialect = /* @__PURE__ */ defineDialect<Done>({
  flavour: 'trough',
  next: mergingNext,
  onReturn: ignoreResultBesideNext,
  onValue(run, value, awaited) {
    setError(run, !awaited && isError(value) ? value : null)
    if (!run.error) merge(run.values, 0, value)
  },
  finish({ state: done, error, values }) {
    if (error) done(error)
    // Spreading is slow enough to show in a short run.
    else if (values.length === 1) done(null, values[0])
    else done(null, ...values)
  },
})

/** For `wrap`, whose run starts with no values: so it ends with the outputs of its one step, as they were given. */
export const wrapDialect = /* @__PURE__ */ defineDialect<Done>({
  ...dialect,
  finish: ({ state: done, error, values }) => done(error, ...values),
})
