// The CommonJS build makes a pipeline and never runs one. The ESM build runs its steps.
import { createRequire } from 'node:module'
import { pipeline } from '@ware/core'

const require = createRequire(import.meta.url)
const idle = require('@ware/core').pipeline()
const { convertedStep } = require('@ware/core/interop')
const later = (result) => convertedStep((_value, callback) => setTimeout(callback, 1, null, result), { name: 'later' })

const kinds = {
  branch: () => idle.when(() => false, String),
  callback: () => idle.use(later(2)),
  promisedCallback: () => idle.use(later(Promise.resolve(3))),
  timeout: () => idle.use(() => new Promise(() => {}), { timeout: 1 }),
}
const steps = pipeline()
  .use(kinds[process.argv[2]]())
  .catch((error) => error.code)
console.log(await steps.run(1))
