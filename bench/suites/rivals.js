import { comparePairs } from '../measure.js'
import { rivalCases } from '../rivals/cases.js'

// Some of these peers are slow, so batches are smaller than elsewhere.
console.log(JSON.stringify(await comparePairs(rivalCases, 200)))
