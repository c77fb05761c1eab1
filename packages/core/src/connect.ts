export {
  type Exchange,
  fromStep,
  type Handler,
  type Middleware,
  toHandler,
  toStep,
} from './frameworks/connect/handler.js'
export type { ResponseLike } from './frameworks/response.js'
export type { EnvOptions, HandlerOptions, OptionsFor, RequestOptions } from './interop/options.js'
