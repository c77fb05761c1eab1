// This workspace swaps ware in under the name trough, so it has the original under another.
import { trough } from 'trough-2'
import { addTitle, countWords, rename } from './old-steps.js'

export const build = trough().use(addTitle).use(countWords).use(rename).run
