export { instrument } from './adapters/opentelemetry.js'
