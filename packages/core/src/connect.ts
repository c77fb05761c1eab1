export { type Exchange, fromStep, type Handler, type Middleware, toHandler, toStep } from './adapters/connect.js'
export type { EnvOptions, OptionsFor, RequestOptions } from './adapters/options.js'
export type { ResponseLike } from './adapters/response.js'
