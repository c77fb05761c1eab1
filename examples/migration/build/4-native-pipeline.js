import { pipeline } from '@ware/core'
import { toStep } from '@ware/trough-compat/interop'
import { rename } from './new-steps.js'
import { addTitle, countWords } from './old-steps.js'

const values = ['tree', 'file']

export const steps = pipeline().use(toStep(addTitle, { values })).use(toStep(countWords, { values })).use(rename)
