import { pipeline } from '@ware/core'
import { addTitle, countWords, rename } from './new-steps.js'

export const steps = pipeline().use(addTitle).tap(countWords).use(rename)
