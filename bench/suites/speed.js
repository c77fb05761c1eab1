import { cases } from '../cases.js'
import { comparePairs } from '../measure.js'

console.log(JSON.stringify(await comparePairs(cases)))
