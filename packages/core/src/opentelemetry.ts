export { type InstrumentOptions, instrument } from './adapters/opentelemetry.js'
