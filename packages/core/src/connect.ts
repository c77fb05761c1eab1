export { type Exchange, fromStep, type Middleware, type ResponseLike, toStep } from './adapters/connect.js'
