import { trough } from '@ware/trough-compat'
import { fromStep } from '@ware/trough-compat/interop'
import { rename } from './new-steps.js'
import { addTitle, countWords } from './old-steps.js'

export const build = trough()
  .use(addTitle)
  .use(countWords)
  .use(fromStep(rename, { values: ['tree', 'file'] })).run
