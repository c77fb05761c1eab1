export { fromStep, type Middleware, toWrapper } from './frameworks/koa/handler.js'
export type { OptionsFor, RequestOptions } from './interop/options.js'
