import { callWithNextLast, type Dialect, defineDialect, isError } from '@ware/core/engine'

export type Done = (error: unknown, ...values: unknown[]) => void

/** A step that declares a parameter beyond the values gets `next`. Outputs are merged over the values. */
export const dialect: Dialect<Done> = /* @__PURE__ */ defineDialect({
  flavour: 'trough',
  call: callWithNextLast,
  onNext(run, args) {
    run.error = args[0]
    for (let index = 1; index < args.length; index++) merge(run.values, index - 1, args[index])
  },
  onValue(run, value, awaited) {
    run.error = !awaited && isError(value) && value
    if (!run.error) merge(run.values, 0, value)
  },
  finish({ state: done, error, values }) {
    if (error) done(error)
    else done(null, ...values)
  },
})

/** A nullish output keeps the value in its position, if there is one. */
function merge(values: unknown[], index: number, output: unknown): void {
  if (output != null || index === values.length) values[index] = output
}

/** For `wrap`: one step, which is given `this`, and whose outputs reach the callback as they are. */
export const wrapDialect: Dialect<{ done: Done; self: unknown }> = /* @__PURE__ */ defineDialect({
  flavour: 'trough',
  call: ({ state, values }, { fn }, next) => fn.apply(state.self, next ? [...values, next] : values),
  onNext(run, args) {
    run.error = args.shift()
    run.values = args
  },
  onValue(run, value, awaited) {
    run.error = !awaited && isError(value) ? value : null
    run.values = run.error ? [] : [value]
  },
  onThrow(run) {
    run.values = []
  },
  finish({ state: { done }, error, values }) {
    done(error, ...values)
  },
})
