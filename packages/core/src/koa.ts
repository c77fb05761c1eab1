export { fromStep } from './frameworks/koa/handler.js'
export { type Middleware, toWrapper } from './frameworks/koa/wrapper.js'
export type { OptionsFor, RequestOptions } from './interop/options.js'
