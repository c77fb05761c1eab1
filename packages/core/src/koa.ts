export { fromStep, type Middleware, toWrapper } from './adapters/koa.js'
