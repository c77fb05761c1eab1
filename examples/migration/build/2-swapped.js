import { trough } from '@ware/trough-compat'
import { addTitle, countWords, rename } from './old-steps.js'

export const build = trough().use(addTitle).use(countWords).use(rename).run
