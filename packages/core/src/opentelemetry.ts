export { type InstrumentOptions, instrument } from './observe/opentelemetry/instrument.js'
