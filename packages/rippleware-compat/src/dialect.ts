import { type Dialect, defineDialect, type Eventually, type Run, type Step } from '@ware/core/engine'
import type { Flow } from './channels.js'
import type { Scope } from './hooks.js'

/** One call of an app. */
export interface Call {
  scope: Scope
  flow: Flow
  done: (error: unknown, flow: Flow) => void
}

/** A compiled stage. Its `fn` and `name` are for observers. */
export interface StageStep extends Step {
  execute(run: Run<Call>, flow: Flow): Eventually<Flow>
}

/** A step is a whole stage. It takes the channels and their metas, and continues by returning the next ones. */
export const dialect: Dialect<Call> = /* @__PURE__ */ defineDialect({
  flavour: 'rippleware',
  takesNext: false,
  call: (run, stage) => (stage as StageStep).execute(run, run.state.flow),
  onValue({ state }, flow) {
    state.flow = flow as Flow
  },
  finish: ({ state: { done, flow }, error }) => done(error, flow),
})
