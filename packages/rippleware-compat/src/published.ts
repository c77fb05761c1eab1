import { createCompose } from './app.js'
import type { Compose } from './types.js'

export { noop } from './app.js'
export { pre } from './factories.js'
export { isRippleware } from './nesting.js'
export type { App, Factory, Handler, Hooks, Keygen, Param, Receiver, Route, Stage } from './types.js'

/**
 * Makes an app that behaves as rippleware's published code does: `use([/x/, /y/])` gives one channel.
 *
 * @example
 * await compose().use((count) => count + 1, noop())(1, 'a') // [2, 'a']
 */
const compose: Compose = /* @__PURE__ */ createCompose(false)

export default compose
