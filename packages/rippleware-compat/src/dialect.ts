import { defineDialect } from '@ware/core/engine'
import type { Flow } from './channels.js'
import type { Scope } from './hooks.js'

/** One call of an app. */
export interface Call {
  scope: Scope
  flow: Flow
  done: (error: unknown, flow: Flow) => void
}

/** A step is a whole stage. It takes the channels and their metas, and continues by returning the next ones. */
export const dialect = /* @__PURE__ */ defineDialect<Call>({
  flavour: 'rippleware',
  onValue({ state }, flow) {
    state.flow = flow as Flow
  },
  finish: ({ state: { done, flow }, error }) => done(error, flow),
})
