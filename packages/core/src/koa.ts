export { fromStep, type Middleware, toWrapper } from './adapters/koa.js'
export type { OptionsFor, RequestOptions } from './adapters/options.js'
